use std::collections::HashSet;
use std::num::ParseIntError;

use lexgen_macro::Lexer;

use self::token::{Buffer, Change, Iter, State};
use crate::is_plain;

lexgen_macro::lexer_traits!();

#[derive(Clone, Debug, Default, PartialEq)]
struct Fault(Option<ParseIntError>);

impl From<ParseIntError> for Fault {
    fn from(cause: ParseIntError) -> Fault {
        Fault(Some(cause))
    }
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(buffer, display, error = Fault, modes(Inner), skip "[ \t\r\n🦀]")]
#[lexer(columns = utf16, tab = 4, newline = any, skip_bom, subpattern digit = "[0-9]")]
#[lexer(allow(overlapping_rules), deny(empty_result))]
enum Token {
    #[regex("(?<size>[(?&digit)]+)(?<unit>[a-z]+)?")]
    WholeSize { size: u8, unit: Option<String> },
    #[regex("<(?<tag>[a-z]+)>", |lex| lex.group("tag").map(str::len), name = "a tag")]
    Tag(usize),
    #[token("ok", ignore(ascii_case), not_followed_by = "[?]")]
    Okay,
    #[regex("[x-z]+", except = "xyz", mode(*))]
    Name,
    #[token(concat!("(", stringify!(*)), push = Inner)]
    #[token(")", mode = Inner, pop)]
    Bracket,
    #[token("#", |lex| lex.set_line(40))]
    Renumber,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false, display, extras = u8, columns = chars, newline = lf)]
enum Pair<'s> {
    #[regex("(?<key>[a-zñ]+)=(?<value>[a-z])?")]
    Pair { key: &'s [u8], value: Option<&'s [u8]> },
    #[eof(name = "the end")]
    End,
}

fn size(size: u8, unit: Option<&str>) -> Token {
    Token::WholeSize { size, unit: unit.map(String::from) }
}

#[test]
fn attributes() {
    use Token::*;

    let tokens = |text| Vec::from_iter(Token::lexer(text).map(Result::ok));
    assert_eq!(tokens("12em 7 <ab>"), [size(12, Some("em")), size(7, None), Tag(2)].map(Some));
    assert_eq!(tokens("OK xyz (*"), [Okay, Name, Name, Bracket].map(Some));
    assert!(tokens("ok? o\u{212A}").iter().all(Option::is_none));
    assert!(Token::lexer("256").eq([Err(Fault("256".parse::<u8>().err()))]));
    assert_eq!(Pair::lexer(b"a=").next(), Some(Ok(Pair::Pair { key: b"a", value: None })));

    let names = [size(1, None), Tag(1), Okay, Bracket].map(|token| token.to_string());
    assert_eq!(names, ["whole size", "a tag", "`ok`", "`(*`"]);
    assert_eq!(Pair::End.to_string(), "the end");
}

#[test]
fn groups_and_positions() {
    let mut lexer = Token::lexer("\u{FEFF}🦀1a\t2\r3#\n4");
    lexer.next();
    assert_eq!((lexer.group("unit"), lexer.group_span("size")), (Some("a"), Some(7..8)));
    assert_eq!((lexer.column(), lexer.end_line()), (3, 1));
    let places = std::iter::from_fn(|| lexer.next().map(|_| (lexer.line(), lexer.column())));
    assert!(places.eq([(1, 9), (2, 1), (40, 2), (41, 1)]));
    let mut bytes = Pair::lexer("ñ=".as_bytes());
    assert_eq!((bytes.nth(1), bytes.column()), (Some(Ok(Pair::End)), 3));

    let mut read = Token::lexer_from_reader(&b"1a\n2"[..]);
    read.next();
    read.set_line(7);
    assert_eq!((read.group("size"), read.group_span("unit")), (Some("1"), Some(1..2)));
    assert_eq!((read.end_line(), read.next().is_some(), read.line()), (7, true, 8));
}

#[test]
fn the_buffer() {
    let mut tokens: Buffer<Token, Fault> = Token::tokenize("x y z x");
    let Change { old, new } = tokens.relex("x y z 1 ? x", 6..6, 4);
    assert_eq!((old.start, old.len() + 2), (new.start, new.len()));
    let items: Iter<'_, Token, Fault, ()> = tokens.iter();
    assert!(items.eq(Token::lexer("x y z 1 ? x").spanned()));
    assert_eq!((tokens.len(), tokens.is_empty(), (&tokens).into_iter().len()), (6, false, 6));
    assert_eq!(tokens.get(5), Some((Ok(Token::Name), 10..11)));
    assert_eq!([6, 7].map(|offset| tokens.index_at(offset)), [Some(3), None]);
    assert_eq!(token::Lexer::<Token>::tokenize("x y").len(), 2);

    let mut first = Token::lexer("(*");
    first.next();
    let state: State = first.state();
    assert_eq!(HashSet::from([state.clone(), State::default()]).len(), 2);
    assert_eq!(token::Lexer::<Token>::resume("", state.clone()).mode(), token::Mode::Inner);
    assert!(Token::resume(")ok", state).eq([Ok(Token::Bracket), Ok(Token::Okay)]));
}

#[test]
fn code_for_any_enum() {
    fn texts<'s, T: Tokens<'s, Extras: Default>>(source: &'s str) -> [&'s str; 3] {
        let mut lexer: T::Lexer = T::lexer(source);
        let _: Option<Result<T, T::Error>> = lexer.next();
        lexer.bump(1);
        assert_eq!((lexer.span(), lexer.line(), lexer.column()), (1..3, 2, 1));
        assert!(lexer.peek().is_some());
        [lexer.slice(), lexer.remainder(), lexer.source()]
    }

    fn ends<'s>(mut lexer: impl TokenLexer<'s, [u8], Extras = u8>) -> Vec<usize> {
        *lexer.extras_mut() += 1;
        assert_eq!(*lexer.extras(), 8);
        lexer.spanned().map(|(_, span)| span.end).collect()
    }

    assert_eq!(texts::<Token>("\nx y"), ["x ", "y", "\nx y"]);
    assert_eq!(ends(<Pair<'_> as Tokens<'_, [u8]>>::lexer_with_extras(b"a=b", 7)), [3, 3]);
}

#[test]
fn traits() {
    is_plain::<(token::Lexer<'_, Token>, token::Checkpoint<'_, Token>, State, Change)>();
    is_plain::<(Buffer<Token, Fault>, Iter<'_, Token, Fault, ()>)>();
}
