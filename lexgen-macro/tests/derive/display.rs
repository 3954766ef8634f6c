//! `#[lexer(display)]`

use lexgen_macro::Lexer;

#[test]
fn each_variant_has_a_name_for_messages() {
    #[derive(Lexer)]
    #[lexer(display)]
    enum Token<'s, T: Default> {
        #[token("{")]
        #[token("<%")]
        Open,
        #[token("\n")]
        Break,
        #[regex("[a-z]+", |_| T::default())]
        HTMLTagName(T),
        #[token("0")]
        #[regex("[1-9]+")]
        WholeNumber(&'s str),
        #[regex("'(?<text>.)'", name = "a {character}")]
        Quoted {
            text: char,
        },
        #[eof(name = "the end")]
        End,
        NeverLexed,
    }

    let tokens = Token::<u8>::lexer("<%\nab0'c'").map(Result::unwrap).chain([Token::NeverLexed]);
    let tokens: Vec<_> = tokens.collect();
    assert!(matches!(
        tokens[2..5],
        [Token::HTMLTagName(0), Token::WholeNumber("0"), Token::Quoted { text: 'c' }]
    ));
    let expected = [
        "`{`",
        r"`\n`",
        "html tag name",
        "whole number",
        "a {character}",
        "the end",
        "never lexed",
    ];
    assert_eq!(Vec::from_iter(tokens.iter().map(Token::to_string)), expected);
    assert_eq!(format!("{:>5}", tokens[0]), "  `{`");
}
