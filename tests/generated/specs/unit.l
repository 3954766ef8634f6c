%option token-type="()" error-type="String"
%%
a  return ();
b  yy.begin(INITIAL)
%%
#[test]
fn a_value_scans_on_even_where_tokens_are_alike() {
    let unmatched = Err("unexpected character 'c' at byte 2".to_owned());
    assert_eq!(Lexer::new("abc").collect::<Vec<_>>(), [Ok(()), unmatched]);
}
