%option token-type="&'static str"
%x OTHER
%%
abc       { yy.queue("1"); yy.reject(); }
[a-c]+    { yy.queue("2"); yy.reject(); unreachable!(); }
a         "3"
xy        { yy.begin(OTHER); yy.reject() }
x         "initial"
<OTHER>x  "other-x"
<OTHER>y  "other-y"
p+/q      if yy.text().len() > 1 { yy.reject() } else { "head" }
p+        "ps"
mn        yy.reject();
m
%%
#[test]
fn later_rules_come_first_and_then_shorter_matches() {
    check!("abc", "1<abc> 2<abc> 2<ab> 2<a> 3<a> 2<bc> 2<b> Unmatched<b> 2<c> Unmatched<c>");
    check!("mn", "Unmatched<n>");
}

#[test]
fn begin_does_not_change_the_candidates() {
    check!("xy", "initial<x> other-y<y>");
}

#[test]
fn trailing_context_counts_in_the_length() {
    check!("pqppq", "head<p> Unmatched<q> ps<pp> Unmatched<q>");
}
