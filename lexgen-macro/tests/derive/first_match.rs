//! `first_match` gives an enum the tokens that a scanner finds with the same patterns.

use lexgen_macro::Lexer;

use crate::support::{assert_items, random_texts};

const PIECES: [&str; 14] =
    ["a", "b", "é", "語", "'s", "'", "1", "234", " ", "  ", "\u{2003}", "\n", "!", "😀"];

macro_rules! check {
    ($test:ident, [$($setting:ident),*], $($variant:ident = $pattern:tt),*) => {
        #[test]
        fn $test() {
            #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
            #[lexer(first_match, buffer $(, $setting)*)]
            enum Token { $(#[regex($pattern)] $variant,)* #[regex("(?s).")] Other }

            let scanner = lexgen::Scanner::first_match([$($pattern,)* "(?s)."]).unwrap();
            let tokens = [$(Token::$variant,)* Token::Other];
            for text in random_texts(&PIECES).take(1501) {
                let expected = scanner.scan(&text).map(|(rule, span)| (Ok(tokens[rule.unwrap()]), span));
                let expected = Vec::from_iter(expected);
                assert_eq!(Vec::from_iter(Token::lexer(&text).spanned()), expected, "on {text:?}");
                assert!(Token::tokenize(&text).iter().eq(expected.clone()), "on {text:?}");

                let (mut lexer, mut pushed) = (Token::chunked_lexer().spanned(), Vec::new());
                for byte in text.as_bytes().chunks(1) {
                    lexer.push(byte);
                    pushed.extend(&mut lexer);
                }
                lexer.finish();
                let pushed = pushed.into_iter().chain(lexer).map(|(item, span)| (item.map_err(drop), span));
                assert_eq!(Vec::from_iter(pushed), expected, "on {text:?}");
            }
        }
    };
}

check!(
    pieces_of_prose,
    [],
    Ending = "'(?i:s|ll)",
    Word = r"[^\r\n\p{Ll}0-9]?+\p{Ll}++",
    Number = "[0-9]{1,3}+",
    Blanks = r"\s++$|\s*\n|\s+(?!\S)"
);
check!(
    look_aheads_within_and_at_the_end,
    [],
    Early = "a|ab",
    Late = "b+(?=[語😀])",
    Inner = "(?:(?!')[^a ])+?!"
);
check!(by_tables, [tables_only], Early = "a|ab", Late = r"[bé]+(?=\s)", Kept = "[0-9]++[0-9a]");

#[test]
fn the_order_of_variants_decides() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(first_match, skip " ")]
    enum Token<'s> {
        #[token("if")]
        If,
        #[regex(r"(?<name>[a-z]++)(?=\()")]
        Call { name: &'s str },
        #[regex("[a-z]+", not_followed_by = "[0-9]")]
        Name,
    }
    assert_items!(Token, "iffy ab1", "If(if) Name(fy) Name(a) ERR(b) ERR(1)");
    assert_eq!(Token::lexer("fn(").next(), Some(Ok(Token::Call { name: "fn" })));
}
