//! Modes, and their stack.

use lexgen_macro::Lexer;

use self::token::Mode;
use crate::support::assert_items;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " ", skip(r"/\*", mode(Initial, Comment), push = Comment))]
#[lexer(skip(r"\*/", mode = Comment, pop), skip("(?s).", mode = Comment))]
#[lexer(modes(Text, Comment), eof(|_| Err::<(), ()>(()), mode = Comment))]
pub enum Token {
    #[regex("[a-z]+")]
    Name,
    #[token("\"", push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[regex(r#"[^"{?]+"#, mode = Text)]
    Text,
    #[token("{", mode(Initial, Text), push = Initial)]
    Open,
    #[token("}", pop)]
    Close,
    #[token("'", |lex| lex.switch_mode(Mode::Text))]
    Raw,
    #[eof(mode = Text, pop)]
    Unclosed,
    #[eof]
    End,
}

#[test]
fn strings_nest_in_their_interpolations() {
    let expected =
        r#"Quote(") Text(a ) Open({) Name(b) Quote(") Text(c) Quote(") Close(}) Quote(") End()"#;
    assert_items!(Token, r#""a {b "c"}""#, expected);
}

#[test]
fn comments_nest_to_any_depth() {
    assert_items!(Token, "a /* b /* c */ d */ e", "Name(a) Name(e) End()");
    for depth in [63, 64, 65, 128, 129, 1000] {
        let text = format!("{}{}", "\"{".repeat(depth), "}\"".repeat(depth));
        assert_eq!(Token::lexer(&text).map(Result::unwrap).count(), 4 * depth + 1);
    }
}

#[test]
fn an_error_leaves_the_mode_as_it_is() {
    assert_items!(Token, r#""?a"b"#, r#"Quote(") ERR(?) Text(a) Quote(") Name(b) End()"#);
}

#[test]
fn popping_an_empty_stack_is_an_error_item() {
    assert_items!(Token, "a}b", "Name(a) ERR(}) Name(b) End()");
    let mut lexer = Token::lexer("a");
    lexer.pop_mode();
    assert_eq!(Vec::from_iter(lexer), [Err(()), Ok(Token::Name), Ok(Token::End)]);
}

#[test]
fn each_mode_has_its_own_end() {
    assert_items!(Token, "/* a", "ERR()");
    assert_items!(Token, "\"a", "Quote(\") Text(a) Unclosed() End()");
    assert_items!(Token, "'a", "Raw(') Text(a) ERR()");
}

#[test]
fn a_parser_can_change_the_mode() {
    let mut lexer = Token::lexer("a b\"c");
    assert_eq!(lexer.next(), Some(Ok(Token::Name)));
    lexer.push_mode(Mode::Text);
    assert_eq!((lexer.mode(), lexer.mode_depth()), (Mode::Text, 1));
    assert_eq!((lexer.next(), lexer.slice()), (Some(Ok(Token::Text)), " b"));
}

#[test]
fn end_rules_that_go_round_in_a_circle_stop() {
    #[derive(Lexer)]
    #[lexer(modes(Other))]
    enum Token {
        #[eof(mode = Initial, switch = Other)]
        #[eof(mode = Other, push = Initial)]
        End,
    }

    assert_eq!(Token::lexer("").count(), 256);
}
