use std::io::{self, Read};

use lexgen_macro::Lexer;

use self::token::{skip, Checkpoint, Chunks, Filter, FilterResult, Mode, Rules, Skip, Span};
use self::token::{Input, Spanned, SpannedIter, Stream, StreamError, Triples};
use crate::{is_error, is_name, is_plain};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(extras = u8, error(String, |lex| lex.slice().to_owned()), modes(Inner), max_states = 1000)]
#[lexer(subpattern digit = "[0-9]", skip " ", skip("_", |_| Skip, priority = 9), eof(mode = Inner, pop))]
#[lexer(allow(unreachable_rule, lazy_end), warn(unused_definition), deny(ignored_text))]
#[lexer(allow(unmatched_input, warnings))]
enum Token {
    #[token("if", ignore(case))]
    #[token("-", skip)]
    If,
    #[regex("(?&digit)+", callback = |lex| lex.slice().parse().ok(), followed_by = ";?")]
    #[regex("f", |_| Filter::Emit(1))]
    #[regex("r", |_| FilterResult::<u8, String>::Error("refused".into()))]
    Number(u8),
    #[token("(", mode(*), push = Inner)]
    #[token(")", mode(Inner), switch = Initial)]
    Bracket,
    #[regex(">+?>", calls)]
    Angle,
    #[eof]
    End,
}

fn calls(lexer: &mut token::Lexer<'_, Token>) -> Result<(), String> {
    lexer.extras += 1;
    lexer.bump(1);
    lexer.truncate(2);
    lexer.emit_prefix(Token::Angle, 1);
    lexer.emit(Token::If);
    Ok(())
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(module = other, lifetime = 'a, type T = &'a str, extras = u16, no_std, forbid_unsafe)]
enum Other<'a, T> {
    #[regex("[a-z]+")]
    Word(T),
    #[token("!")]
    Mark(&'a str),
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false, lifetime = none, crate = anything, export_dir = "anywhere")]
enum Byte {
    #[token(b"\xFF")]
    Last,
}

#[test]
fn attributes_and_callbacks() {
    use Token::*;

    let mut lexer: SpannedIter<'_, Token> = Token::lexer("IF_-12 fr?>>(").spanned();
    let expected = [
        (Ok(If), 0..2),
        (Ok(Number(12)), 4..6),
        (Ok(Number(1)), 7..8),
        (Err("refused".into()), 8..9),
        (Err("?".into()), 9..10),
        (Ok(Angle), 10..11),
        (Ok(If), 11..12),
        (Ok(Angle), 11..12),
        (Ok(Bracket), 12..13),
        (Ok(End), 13..13),
    ];
    assert_eq!((Vec::from_iter(&mut lexer), lexer.extras), (expected.to_vec(), 1));
    let errors: [Result<Byte, byte::Error>; 2] = [Err(()), Ok(Byte::Last)];
    assert!(Byte::lexer(b"a\xFF").eq(errors));
}

#[test]
fn the_lexer() {
    let source: &Input = "1 2";
    let extras: <Token as Rules<'_>>::Extras = 7;
    let mut lexer = Token::lexer_with_extras(source, extras);
    let start: Checkpoint<'_, Token> = lexer.checkpoint();
    assert_eq!(lexer.peek(), Some(&Ok::<_, <Token as Rules<'_>>::Error>(Token::Number(1))));
    lexer.nth(1);
    #[allow(deprecated)]
    let spans: [Span; 2] = [lexer.span(), lexer.range()];
    assert_eq!((spans, lexer.line(), lexer.column()), ([2..3, 2..3], 1, 3));
    assert_eq!((lexer.slice(), lexer.remainder(), lexer.source()), ("2", "", source));
    lexer.rewind(start.clone());
    lexer.push_mode(Mode::Inner);
    lexer.switch_mode(Mode::Inner);
    assert_eq!((lexer.mode(), lexer.mode_depth()), (Mode::Inner, 1));
    lexer.pop_mode();
    let mut triples: Triples<_> = lexer.triples();
    assert_eq!(triples.next(), Some(Ok((0, Token::Number(1), 1))));

    type Own<'s> = token::Lexer<'s, Token>;
    let lexers = [
        Own::new("1"),
        Own::with_extras("1", 0),
        Own::new_partial("1"),
        Own::partial_with_extras("1", 0),
    ];
    assert_eq!(lexers.map(Iterator::count), [2, 2, 0, 0]);
}

#[test]
fn morphs() {
    let mut other: other::Lexer<'_, Other<'_, &str>> = Token::lexer_with_extras("ab!", 7).morph();
    assert_eq!((other.next(), other.extras), (Some(Ok(Other::Word("ab"))), 7));
    let lexer = other.morph_map_extras::<Token, _>(|extras| extras as u8 + 1);
    assert_eq!(lexer.extras, 8);
    let mut other = lexer.morph_with_extras::<Token>(1).morph_default_extras::<Other<'_, &str>>();
    assert_eq!((other.next(), other.extras), (Some(Ok(Other::Mark("!"))), 0));
}

#[test]
fn streams() {
    let read: Stream<&[u8], Token> = Token::lexer_from_reader::<&[u8]>(b"1?");
    let mut read: Spanned<_> = read.max_token(9).lookahead(1).spanned();
    assert_eq!(read.nth(1), Some((Err(StreamError::Token("?".into())), 1..2)));
    assert_eq!((read.span(), read.slice(), read.line(), read.column()), (1..2, "?", 1, 2));
    *read.extras_mut() += 1;
    assert_eq!((read.with_lexer(|lexer| lexer.extras), *read.extras()), (1, 1));
    assert_eq!(Stream::<_, Token>::with_extras(io::empty(), 0).triples().count(), 1);

    let lexers: [Stream<Chunks, Token>; 2] =
        [Token::chunked_lexer(), Stream::chunked_with_extras(0)];
    for mut pushed in lexers {
        pushed.push(b"\xFF");
        pushed.finish();
        assert_eq!(pushed.next(), Some(Err(StreamError::InvalidUtf8)));
    }
    assert_ne!(StreamError::<()>::TooLong, StreamError::Read(io::ErrorKind::Other.into()));
}

#[test]
fn traits() {
    is_name::<(Mode, Skip, Filter<u8>, FilterResult<u8, u8>)>();
    is_plain::<(token::Lexer<'_, Token>, Checkpoint<'_, Token>, SpannedIter<'_, Token>)>();
    is_error::<StreamError<String>>();
    fn is_sent<
        T: Send + std::fmt::Debug,
        R: Read + std::fmt::Debug,
        D: Default,
        H: std::hash::Hash,
    >() {
    }
    is_sent::<Stream<Chunks, Token>, Chunks, Skip, Mode>();
    assert_eq!(Filter::<u8>::Skip, Filter::Skip);
    assert_ne!(FilterResult::<u8, u8>::Skip, FilterResult::Emit(0));
}
