/* Its actions tell when they run, and its tokens and its user state when they are dropped. */
%option token-type="Noisy" extra-type="Option<Noisy>"
%{
use crate::implied::{note, Noisy};
%}
%%
(?<word>a+)  { note("action"); yy.group("word").map(|_| Noisy("word")) }
q            { yy.queue(Noisy("first")); Noisy("last") }
1            Noisy::ONE
2            Noisy::new(made("two"))
\n           return Noisy("line");
" "          ;
%%
fn made(name: &'static str) -> &'static str {
    note("made");
    name
}
