use std::collections::HashSet;

use self::sizes::{yy, Lexer, Token, INITIAL, NOTE};
use crate::is_plain;

mod sizes {
    include!(concat!(env!("OUT_DIR"), "/sizes.rs"));
}

#[test]
fn patterns_and_included_files() {
    use Token::*;

    let tokens = |text| Vec::from_iter(Lexer::new(text).map(Result::ok));
    assert_eq!(tokens("12em 7"), [Size(12, Some(2..4)), Size(7, None)].map(Some));
    assert_eq!(tokens("if do (doif)"), [Keyword(0), Keyword(2), Keyword(0)].map(Some));
    assert_eq!(tokens("if?"), [Some(Name('i')), Some(Name('f')), None]);
    assert_eq!(tokens("AXB A"), [Some(Crossed), None]);
    assert_eq!(tokens(".!1!;;"), [Some(Mark), Some(Mark), None, Some(Last)]);
}

#[test]
fn groups_and_positions() {
    let text = "\u{FEFF}🦀1a\t2\r3#40\n4";
    let mut lexer = Lexer::new(text);
    lexer.next();
    assert_eq!((lexer.group("unit"), lexer.group_span("size")), (Some("a"), Some(7..8)));
    assert_eq!((lexer.column(), lexer.source()), (3, text));
    let places = std::iter::from_fn(|| lexer.next().map(|_| (lexer.line(), lexer.column())));
    assert!(places.eq([(1, 9), (2, 1), (40, 1)]));

    let mut read = Lexer::from_reader(&b"1a\n2"[..]);
    read.next();
    read.set_line(7);
    assert_eq!((read.group("size"), read.end_line()), (Some("1"), 7));
    assert_eq!((read.next().is_some(), read.line(), read.group("unit")), (true, 8, None));
}

#[test]
fn going_ahead_and_back() {
    let mut lexer = Lexer::new("(if) a");
    let start: yy::Checkpoint<'_, Token, yy::Error> = lexer.checkpoint();
    assert_eq!(lexer.peek(), Some(&Ok(Token::Keyword(0))));
    assert_eq!((lexer.condition(), lexer.span()), (INITIAL, 0..0));
    lexer.next();
    assert_eq!(lexer.condition(), NOTE);
    lexer.rewind(start.clone());
    assert_eq!((lexer.condition(), lexer.count()), (yy::Condition::default(), 2));
}

#[test]
fn the_buffer() {
    let mut tokens: yy::Buffer<Token, yy::Error> = Lexer::tokenize("a b c d");
    let yy::Change { old, new } = tokens.relex("a b c 1 ? d", 6..6, 4);
    assert_eq!((old.start, old.len() + 2), (new.start, new.len()));
    let items: yy::Iter<'_, Token, yy::Error, ()> = tokens.iter();
    assert!(items.eq(Lexer::new("a b c 1 ? d").spanned()));
    assert_eq!((tokens.len(), tokens.is_empty(), (&tokens).into_iter().len()), (6, false, 6));
    assert_eq!(tokens.get(5), Some((Ok(Token::Name('d')), 10..11)));
    assert_eq!([6, 7].map(|offset| tokens.index_at(offset)), [Some(3), None]);

    let mut first = Lexer::new("(if");
    first.next();
    let state: yy::State = first.state();
    assert_eq!(HashSet::from([state.clone(), yy::State::default()]).len(), 2);
    assert!(Lexer::resume("do) do", state).eq([Ok(Token::Keyword(2))]));
}

#[test]
fn traits() {
    is_plain::<(Lexer<'_>, yy::Checkpoint<'_, Token, yy::Error>, yy::State, yy::Change)>();
    is_plain::<(yy::Buffer<Token, yy::Error>, yy::Iter<'_, Token, yy::Error, ()>)>();
}
