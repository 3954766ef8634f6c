%option token-type="u8" error-lines buffer
%%
[0-9]+  return yy.text().parse()?;
[ \n]   ;
%%
#[test]
fn errors_tell_their_line_and_column() {
    let errors: Vec<_> = Lexer::from_reader("1\n 300\n\n?".as_bytes()).filter_map(Result::err).collect();
    assert_eq!(Vec::from_iter(errors.iter().map(|it| (it.line(), it.column()))), [(2, 2), (4, 1)]);
    assert_eq!(errors[1].to_string(), "unexpected character '?' at line 4, column 1");
}

#[test]
fn they_follow_an_edit() {
    let mut tokens = Lexer::tokenize("1 2 3 4 5 6 7 8 9 1 2 3 4 5 6 7 8 9 ?");
    tokens.relex("1\n2 3 4 5 6 7 8 9 1 2 3 4 5 6 7 8 9 ?", 1..2, 1);
    let error = tokens.get(18).unwrap().0.unwrap_err();
    assert_eq!((error.line(), error.column()), (2, 35));
}
