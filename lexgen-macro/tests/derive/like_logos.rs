//! The same enums, derived with logos and with this crate, give the same items and spans.

use crate::support::random_texts;

/// Makes a test of an enum and the pieces of its input.
macro_rules! compare {
    (
        $test:ident, $pieces:expr, $as_input:ident,
        $(#[both $setting:tt])* enum Token $(<$lifetime:lifetime>)? { $($variants:tt)* } $($helper:item)*
    ) => {
        mod $test {
            mod ours {
                #[allow(unused_imports)]
                pub use self::token::{skip, Filter, FilterResult, Lexer, Skip};

                #[derive(lexgen_macro::Lexer, Clone, Debug, PartialEq)]
                $(#[lexer $setting])*
                pub enum Token $(<$lifetime>)? { $($variants)* }
                $($helper)*
            }

            mod theirs {
                #[allow(unused_imports)]
                pub use logos::{skip, Filter, FilterResult, Lexer, Skip};

                #[derive(logos::Logos, Clone, Debug, PartialEq)]
                $(#[logos $setting])*
                pub enum Token $(<$lifetime>)? { $($variants)* }
                $($helper)*
            }

            #[test]
            fn same_items() {
                for text in super::random_texts(&$pieces) {
                    let ours = trace!(ours::Lexer::<ours::Token>::new(text.$as_input()));
                    let theirs = trace!(theirs::Lexer::<theirs::Token>::new(text.$as_input()));
                    assert_eq!(ours, theirs, "on {text:?}");
                }
            }
        }
    };
}

/// Each item with its span, and then the span and extras that the lexer ends with.
macro_rules! trace {
    ($lexer:expr) => {{
        let mut items = $lexer.spanned();
        let mut lines: Vec<_> = items.by_ref().map(|item| format!("{item:?}")).collect();
        lines.push(format!("{:?} {:?}", items.span(), items.extras));
        lines
    }};
}

compare! {
    a_small_language,
    ["if", "in", "int", "x", "é", "_", "0", "12", ".", "e", "-", "=", ">", "\"", "\\", "/", "*", " ", "\n", "€"],
    as_str,
    #[both(skip r"[ \n]+")]
    #[both(skip(r"//[^\n]*", allow_greedy = true))]
    #[both(skip r"/\*([^*]|\*+[^*/])*\*+/")]
    #[both(subpattern digits = "[0-9]+")]
    #[both(subpattern exponent = "e-?(?&digits)")]
    enum Token<'s> {
        #[token("if")] If,
        #[token("in")] In,
        #[token("int")] Int,
        #[regex(r"[\p{Latin}_][\p{Latin}0-9_]*")] Name(&'s str),
        #[regex("(?&digits)", |lex| lex.slice().parse::<u8>().ok())] Byte(u8),
        #[regex(r"(?&digits)\.(?&digits)(?&exponent)?")] Real(&'s str),
        #[regex(r#""([^"\\\n]|\\.)*""#)] Text,
        #[token("=")] #[token("==")] #[token("=>")] #[token("->")] #[token("...")] Sign(&'s str),
        #[regex("[-/*.]")] Operator,
    }
}

compare! {
    error_spans,
    ["w", "wx", "wxy", "z", "q", "x", "é", "è", "'", " ", "?", "😀"],
    as_str,
    enum Token {
        #[token("wxyz")] Long,
        #[token("q")] Q,
        #[token("x")] X,
        #[token("é")] Accent,
        #[regex("'[a-z ]*'")] Quoted,
    }
}

compare! {
    priorities_and_case,
    ["a", "b", "ab", "c", "é", "ü", "o", "O", "k", "K", "\u{212A}", "ß", "S", "ſ", ".", " "],
    as_str,
    #[both(skip(" ", priority = 9))]
    enum Token {
        #[regex("[a-c ]", priority = 1)] Letter,
        #[regex("[a-c]{2,}")] Word,
        #[regex("(a|bc)b+c")] Mixed,
        #[regex("ab", priority = 5)] Ab,
        #[regex("é|ü")] Vowel,
        #[token("é")] Acute,
        #[token("ok.", ignore(case))] Ok,
        #[regex("s+", ignore(case))] Hiss,
        #[regex("(?i)k")] K,
    }
}

compare! {
    assertions_at_the_end,
    ["a", "b", "ab", "_", "-", "\n", "\r", " "],
    as_str,
    enum Token {
        #[regex("a$", priority = 9)] Last,
        #[regex("(?m)b+$", priority = 8)] LineEnd,
        #[regex(r"ab(?-u:\b)", priority = 7)] Word,
        #[regex("[ab]")] Letter,
        #[regex(r"[-_ \r\n]")] Other,
    }
}

compare! {
    bytes,
    ["a", "é", "è", "\0", "\x7F", "€", "A", " "],
    as_bytes,
    #[both(utf8 = false, subpattern high = b"[\x80-\xBF]", subpattern wide = "[€é]")]
    enum Token<'s> {
        #[token(b"\0\x7F")] Magic,
        #[regex(b"\xC3(?&high)", priority = 1)] Pair(&'s [u8]),
        #[regex(b"(?&wide) ")] Wide,
        #[regex(r"a\p{Sc}")] Price,
        #[token(b"a ", ignore(case))] Folded,
        #[regex(b"\xE2.")] Part,
    }
}

compare! {
    every_callback_result,
    ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n", "o", "p", "q", "r", "+", "++", "?"],
    as_str,
    #[both(extras = usize)]
    #[both(error(Fault, callback = |lex| Fault::At(lex.span().start)))]
    #[both(skip(r"n\+*", |lex| lex.extras += 1))]
    #[both(skip(r"o\+*", callback = skip))]
    #[both(skip(r"p\+*", |lex| result(lex, ())))]
    #[both(skip(r"q\+*", |lex| result(lex, Skip)))]
    enum Token {
        #[regex(r"a\+*", |lex| lex.slice().len())]
        #[regex(r"b\+*", |lex| lex.slice().len().checked_sub(2))]
        #[regex(r"c\+*", |lex| result(lex, 3))]
        #[regex(r"d\+*", |lex| filter(lex, 4))]
        #[regex(r"e\+*", |lex| filter_result(lex, 5))]
        Field(usize),
        #[regex(r"f\+*", |lex| lex.slice().len() == 1)]
        #[regex(r"g\+*", skip)]
        #[regex(r"h\+*", |lex| result(lex, Skip))]
        #[regex(r"i\+*", |_| Token::Field(9))]
        #[regex(r"j\+*", |lex| result(lex, Token::Field(10)))]
        #[regex(r"k\+*", |lex| filter(lex, Token::Field(11)))]
        #[regex(r"l\+*", |lex| filter_result(lex, Token::Field(12)))]
        #[regex(r"m\+*", |lex| filter_result(lex, ()))]
        #[token("r", take_one_more)]
        Unit,
    }

    #[derive(Clone, Debug, Default, PartialEq)]
    pub enum Fault {
        #[default]
        Never,
        At(usize),
        Length(usize),
    }

    impl From<usize> for Fault {
        fn from(length: usize) -> Fault {
            Fault::Length(length)
        }
    }

    fn result<T>(lex: &Lexer<Token>, value: T) -> Result<T, usize> {
        if lex.slice().len() == 1 { Ok(value) } else { Err(lex.slice().len()) }
    }

    fn filter<T>(lex: &Lexer<Token>, value: T) -> Filter<T> {
        if lex.slice().len() == 1 { Filter::Emit(value) } else { Filter::Skip }
    }

    fn filter_result<T>(lex: &Lexer<Token>, value: T) -> FilterResult<T, usize> {
        match lex.slice().len() {
            1 => FilterResult::Emit(value),
            2 => FilterResult::Skip,
            length => FilterResult::Error(length),
        }
    }

    fn take_one_more(lex: &mut Lexer<Token>) {
        lex.bump(lex.remainder().len().min(1));
    }
}

#[test]
fn partial_input_stops_where_logos_does() {
    use logos::Logos;

    #[derive(Logos, lexgen_macro::Lexer, Debug, PartialEq)]
    #[logos(skip " +")]
    #[lexer(skip " +")]
    enum Token {
        #[regex("[a-z]+")]
        Word,
        #[token(".")]
        Dot,
        #[token("...")]
        Dots,
        #[token(";")]
        Semicolon,
        #[regex("'[a-z]*'")]
        Quoted,
    }

    for text in random_texts(&["a", ".", ";", "'", " ", "?", "é"]) {
        let mut ours = token::Lexer::<Token>::new_partial(&text).spanned();
        let mut theirs = logos::Lexer::<Token>::new_partial(&text).spanned();
        assert_eq!(Vec::from_iter(&mut ours), Vec::from_iter(&mut theirs), "on {text:?}");
        assert_eq!(ours.remainder(), theirs.remainder(), "on {text:?}");
    }
}
