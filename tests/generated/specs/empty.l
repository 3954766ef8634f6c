%%
%%
#[test]
fn with_no_rules_nothing_matches() {
    check!("añ", "Unmatched<a> Unmatched<ñ>");
}
