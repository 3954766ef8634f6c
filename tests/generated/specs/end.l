%option token-type="&'static str" extra-type="usize"
%x CHAIN COUNT FOREVER NESTED SILENT
%%
c                 yy.begin(CHAIN);
n                 { *yy.extra = 2; yy.begin(COUNT); }
f                 yy.begin(FOREVER);
s                 yy.begin(SILENT);
<INITIAL,NESTED>"(" yy.push(NESTED);
"."               { yy.queue("last"); return yy.terminate(); }
a                 "a"
<CHAIN><<EOF>>    { yy.begin(INITIAL); "chain" }
<COUNT><<EOF>>    { if *yy.extra == 0 { return yy.terminate(); } *yy.extra -= 1; "count" }
<FOREVER><<EOF>>  if *yy.extra > 0 { yy.terminate(); }
<NESTED><<EOF>>   { yy.pop(); return Err("unclosed"); }
<INITIAL><<EOF>>  "end"
%%
#[test]
fn a_rule_runs_once_in_each_situation() {
    check!("", "end<>");
    check!("ac", "a<a> chain<> end<>");
    check!("((", "Action<> Action<> end<>");
    check!("s", "");
}

#[test]
fn a_rule_that_can_terminate_runs_until_it_does() {
    check!("n", "count<> count<>");
    check!("f", "Stuck<>");
}

#[test]
fn terminate_ends_it_all() {
    check!("a.a", "a<a> last<.>");
}
