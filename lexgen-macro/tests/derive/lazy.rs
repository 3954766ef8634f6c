//! A pattern with a lazy repeat takes what the `regex` crate would match at that place.

use regex::Regex;

use crate::support::{assert_items, random_texts};

macro_rules! compare {
    ($($test:ident: $pattern:literal,)*) => {$(
        #[test]
        fn $test() {
            #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
            #[lexer(skip("(?s).", priority = 0), allow(lazy_end))]
            enum Token {
                #[regex($pattern, priority = 1)]
                Match,
            }

            let regex = Regex::new($pattern).unwrap();
            for text in random_texts(&["a", "b", "c", "/*", "*/", "*", "\n", "é"]).take(1501) {
                let ours: Vec<_> = Token::lexer(&text).spanned().map(|(_, span)| span).collect();
                let theirs: Vec<_> = regex.find_iter(&text).map(|found| found.range()).collect();
                assert_eq!(ours, theirs, "on {text:?}");
            }
        }
    )*};
}

compare! {
    comment: r"/\*(?s:.)*?\*/",
    within_a_line: "a.+?b",
    counted: "a[abc]{1,3}?c",
    optional: "ab??[bc]",
    lazy_then_greedy: "a.*?b+c?",
    order_of_alternatives: "(a|ab)(b|c)*?(c|ca)",
    nested: "((a.*?b)+?c|é)+",
    before_an_assertion: r"(?m)a.*?$",
    at_the_end: "ab*?|c+?",
}

#[test]
fn a_lazy_match_competes_by_length() {
    #[derive(lexgen_macro::Lexer, Debug)]
    enum Token {
        #[regex("<.*?>")]
        Tag,
        #[regex("<[a-z]*>=")]
        Setter,
        #[regex("[a-z]+")]
        Word,
    }

    assert_items!(Token, "<a>b<c>=<d>", "Tag(<a>) Word(b) Setter(<c>=) Tag(<d>)");
}
