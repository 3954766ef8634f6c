//! Readers and chunks give the items of the whole input, wherever it breaks.

use std::io::{self, ErrorKind, Read};

use fastrand::Rng;

use crate::ahead::token::{Mode, StreamError};
use crate::ahead::{Token, PIECES};
use crate::support::random_texts;

/// A reader that gives these results in turn.
struct Script<I>(I);

impl<'b, I: Iterator<Item = io::Result<&'b [u8]>>> Read for Script<I> {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        self.0.next().unwrap_or(Ok(&[]))?.read(room)
    }
}

#[test]
fn breaks_make_no_difference() {
    let mut rng = Rng::with_seed(3);
    for text in random_texts(&PIECES).take(1501) {
        let mut whole = Token::lexer(&text).spanned();
        let expected = whole.by_ref().map(|(item, span)| (item.map_err(StreamError::Token), span));
        let expected: Vec<_> = expected.collect();
        assert_eq!(Vec::from_iter(Token::lexer_from_reader(text.as_bytes()).spanned()), expected);

        let chunks = text.as_bytes().chunks(rng.usize(1..6));
        let mut reading = Token::lexer_from_reader(Script(chunks.clone().map(Ok))).spanned();
        assert_eq!(Vec::from_iter(&mut reading), expected, "on {text:?}");
        assert_eq!(*reading.extras(), whole.extras);

        let (mut pushed, mut items) = (Token::chunked_lexer().spanned(), Vec::new());
        for chunk in chunks {
            pushed.push(chunk);
            items.extend(&mut pushed);
        }
        pushed.finish();
        items.extend(pushed);
        assert_eq!(items, expected, "on {text:?}");
    }
}

#[test]
fn a_token_comes_as_soon_as_it_is_certain() {
    let mut lexer = Token::chunked_lexer();
    lexer.push("ab");
    assert_eq!(lexer.next(), None);
    lexer.push("(");
    assert_eq!((lexer.next(), lexer.slice()), (Some(Ok(Token::Word)), "ab"));
    assert_eq!((lexer.next(), lexer.line(), lexer.column()), (Some(Ok(Token::Open)), 1, 3));
}

#[test]
fn a_parser_can_steer_a_stream() {
    let mut lexer = Token::lexer_from_reader(&b"abc d"[..]);
    lexer.next();
    lexer.with_lexer(|lexer| {
        lexer.truncate(1);
        lexer.switch_mode(Mode::Inner);
        assert_eq!(lexer.peek(), Some(&Ok(Token::Letter)));
    });
    let spans = lexer.spanned().map(|(_, span)| span);
    assert_eq!(Vec::from_iter(spans), [1..2, 2..3, 4..5, 5..5]);
}

#[test]
fn faults_of_the_input_are_error_items() {
    let script =
        [Ok(&b"a\xFFb "[..]), Err(ErrorKind::Interrupted.into()), Err(ErrorKind::Other.into())];
    let expected = [
        Ok(Token::Word),
        Err(StreamError::InvalidUtf8),
        Ok(Token::Word),
        Err(StreamError::Read(ErrorKind::Other.into())),
    ];
    assert_eq!(Vec::from_iter(Token::lexer_from_reader(Script(script.into_iter()))), expected);

    let endless = Token::lexer_from_reader(io::repeat(b'a')).max_token(5000);
    assert_eq!(Vec::from_iter(endless), [Err(StreamError::TooLong)]);
}

#[test]
fn callbacks_can_be_given_text_beyond_their_token() {
    #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
    enum Token {
        #[regex("[0-9]", |lex| lex.bump(lex.slice().parse().unwrap()))]
        Counted,
    }

    let bytes = Script(b"3abc09abcdefghi1a".chunks(1).map(Ok));
    let spans = Token::lexer_from_reader(bytes).lookahead(9).spanned().map(|(_, span)| span);
    assert_eq!(Vec::from_iter(spans), [0..4, 4..5, 5..15, 15..17]);
}
