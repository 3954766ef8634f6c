/* Its actions tell when they run, and its tokens and its user state when they are dropped. */
%option token-type="Noisy" extra-type="Noisy"
%{
use crate::implied::{note, Noisy};
%}
%before{ note("before"); }
%%
    note("entry");
a+     { note("action"); Some(Noisy("word")) }
q      { yy.queue(Noisy("first")); yy.queue(Noisy("second")); Noisy("last") }
t      { let _local = Noisy("local"); Noisy("temporary").nothing() }
1      Noisy::ONE
2      return Noisy("two");
3      Noisy::ONE
\n     return Noisy("line");
" "    ;
