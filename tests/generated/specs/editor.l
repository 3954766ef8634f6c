%option token-type="Token" extra-type="Vec<usize>" buffer skip-bom
%x TEXT
%{
#[derive(Clone, Debug, PartialEq)]
pub enum Token { Word(usize), Indent, Dedent, Text, Unclosed }

fn indent(yy: &mut Yy<'_, '_>, width: usize) {
    while yy.extra.last().is_some_and(|&open| open > width) {
        yy.extra.pop();
        yy.queue(Token::Dedent);
    }
    if width > yy.extra.last().copied().unwrap_or(0) {
        yy.extra.push(width);
        yy.queue(Token::Indent);
    }
}
%}
%%
(\n" "*)+      indent(yy, yy.text().rsplit('\n').next().map_or(0, str::len));
[a-z]+         Token::Word(yy.extra.len())
" "+           ;
\"             yy.begin(TEXT);
<TEXT>[^"]+    Token::Text
<TEXT>\"       yy.begin(INITIAL);
<TEXT><<EOF>>  { yy.begin(INITIAL); Token::Unclosed }
<<EOF>>        indent(yy, 0);
%%
#[test]
fn user_state_follows_edits() {
    let mut text = "a ?\n  b \"c\"\n    d\n".repeat(300);
    let mut tokens = Lexer::tokenize(&text);
    for (round, new) in [" ", "\n", "\"", "x", "\"", "?"].iter().cycle().take(60).enumerate() {
        let place = round * 7919 % text.len();
        text.insert_str(place, new);
        tokens.relex(&text, place..place, 1);
        assert!(tokens.iter().eq(Lexer::new(&text).spanned()));
    }
}

#[test]
fn an_error_that_has_only_moved_is_no_change() {
    let mut tokens = Lexer::tokenize("a ? \"b\" c");
    assert_eq!(tokens.relex("ab ? \"b\" c", 1..1, 1).new, 0..1);
    assert!(tokens.relex("ab  ? \"b\" c", 2..2, 1).new.is_empty());
    assert_eq!((tokens.state_at(3).condition(), tokens.state_at(4).mode()), (TEXT, INITIAL));
    assert_eq!(tokens.iter_errors().map(|(error, _)| error.span().start).sum::<usize>(), 4);
}

#[test]
fn a_string_goes_on_in_the_next_line() {
    let mut first = Lexer::resume("\"é", yy::State::default()).text_after(true);
    assert_eq!((first.next(), first.end_column(), first.next()), (Some(Ok(Token::Text)), 3, None));
    let second = Lexer::resume("\u{feff}", first.state()).text_before(true);
    assert!(second.flatten().eq([Token::Text, Token::Unclosed]));
}
