%option token-type="&'static str"
%x AGAIN
%%
a           yy.more();
b           "joined"
cd          { yy.less(2); "two" }
\n[x-z]     { yy.less(1); "break" }
^[x-z]+     "first"
[x-z]+      "later"
q           { yy.less(0); yy.begin(AGAIN); }
<AGAIN>^q   { yy.begin(INITIAL); "again-first" }
<AGAIN>q    { yy.begin(INITIAL); "again" }
é           yy.less(1);
f           yy.less(2);
g           yy.less(0);
h*/i
j\n         { yy.less(1); "j" }
^\n         "empty-line"
\n          "line-end"
k/\n        "k"
^""/r       { yy.begin(AGAIN); "nothing" }
<AGAIN>^r   { yy.begin(INITIAL); "r-first" }
" "
<<EOF>>     if !yy.text().is_empty() { return "pending"; }
%%
#[test]
fn more_joins_the_next_match() {
    check!("aab b", "joined<aab> joined<b>");
    check!("a? a b", "Unmatched<a?> joined<b>");
    check!("acd", "two<ac> Unmatched<d>");
    check!("baa", "joined<b> pending<aa>");
}

#[test]
fn less_gives_text_back_and_knows_where_lines_start() {
    check!("xy\nzx x", "first<xy> break<\n> first<zx> later<x>");
    check!("j\nk\n\n", "j<j> line-end<\n> k<k> line-end<\n> empty-line<\n>");
    check!("r", "nothing<> r-first<r>");
    check!("qq", "again-first<q> again<q>");
}

#[test]
fn less_stays_within_the_text() {
    check!("éf", "Misuse<é> Misuse<f>");
}

#[test]
fn rules_that_consume_nothing_are_an_error() {
    check!("gbib", "Stuck<g> joined<b> Stuck<i> joined<b>");
}
