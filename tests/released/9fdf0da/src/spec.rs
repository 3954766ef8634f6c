use std::collections::HashSet;
use std::io::{self, Read};

use crate::{is_error, is_name, is_plain};

mod borrowed {
    include!(concat!(env!("OUT_DIR"), "/borrowed.rs"));
}

mod calls {
    include!(concat!(env!("OUT_DIR"), "/calls.rs"));
}

mod words {
    include!(concat!(env!("OUT_DIR"), "/copied.rs"));
}

#[test]
fn the_calls_of_actions() {
    use calls::{ErrorKind, Lexer, SHARED};

    let mut lexer = Lexer::with_extra("\nww()llmwixurrqp!?s", 100);
    let shown = |item: Result<String, calls::Error>| item.unwrap_or_else(|error| error.to_string());
    let expected =
        "ww@1..3:2:1:2|OWN Some(INITIAL)|less|l|mw@7..9:2:7:2|x|w@11..12:2:11:2|r|r|queued||1|\
                    refused at byte 16|unexpected character '?' at byte 17|end";
    assert_eq!(Vec::from_iter(lexer.by_ref().map(shown)).join("|"), expected);
    assert_eq!((lexer.extra, lexer.condition() == SHARED), (121, false));
    assert_eq!(Lexer::new("tw").max_token(9).count(), 0);

    let error = Lexer::from_reader_with_extra(&b"w!"[..], 0).nth(1).unwrap().unwrap_err();
    assert_eq!((error.kind(), error.span()), (ErrorKind::Action, 1..2));
    assert_eq!(String::from(error.clone()), error.to_string());
    let () = error.into();
}

#[test]
fn the_lexer_over_a_slice() {
    use words::{yy, Condition, Lexer, Token, COMMENT, INITIAL};

    let input: &yy::Input = b"ab#c\n1000";
    let mut lexer: Lexer<'_, yy::Slice<'_>> = Lexer::new(input);
    assert_eq!(
        (lexer.next(), lexer.slice(), lexer.remainder()),
        (Some(Ok(Token::Word)), &input[..2], &input[2..])
    );
    let mut spanned: yy::Spanned<_> = lexer.clone().spanned();
    assert_eq!(
        (spanned.next(), spanned.line(), spanned.column()),
        (Some((Ok(Token::Binary), 5..9)), 2, 1)
    );
    lexer.begin(COMMENT);
    assert_eq!(HashSet::from([lexer.condition(), Condition::COMMENT, INITIAL]).len(), 2);
    let triples: yy::Triples<_> = lexer.triples();
    assert_eq!(triples.clone().next(), Some(Ok((5, Token::Binary, 9))));
}

#[test]
fn streams() {
    use words::{yy, ChunkLexer, Lexer, ReaderLexer};

    fn start<S: yy::Source>(lexer: &mut Lexer<'_, S>) -> Option<usize> {
        lexer.next().map(|_| lexer.span().start)
    }

    let mut read: ReaderLexer<&[u8]> = Lexer::from_reader(&b"#\nab"[..]).max_token(9);
    assert_eq!((start(&mut read), read.slice()), (Some(2), &b"ab"[..]));
    let _: Lexer<'_, yy::Stream<yy::Chunks>> = Lexer::chunked_with_extra(());
    let mut pushed: ChunkLexer = Lexer::chunked();
    pushed.push("ab");
    assert_eq!(start(&mut pushed), None);
    pushed.finish();
    assert_eq!(start(&mut pushed), Some(0));
    assert!(yy::Chunks::default().read(&mut [0]).is_err());
}

#[test]
fn tokens_outlive_their_lexer_and_it_takes_a_shorter_lifetime() {
    fn shorter<'short, 'long: 'short>(lexer: borrowed::Lexer<'long>) -> borrowed::Lexer<'short> {
        lexer
    }

    let text = String::from("ab c");
    let (first, seen) = {
        let mut lexer = shorter(borrowed::Lexer::new(&text));
        (lexer.next(), lexer.extra)
    };
    assert_eq!((first, seen), (Some(Ok("ab")), vec!["ab"]));

    // The lexer is still there when its input goes.
    let mut unfinished = borrowed::Lexer::new(&text);
    assert_eq!(unfinished.next(), Some(Ok("ab")));
    drop(text);
}

#[test]
fn types_and_traits() {
    use words::yy::{self, ErrorKind::*};

    let _: (yy::Symbol, calls::yy::Symbol, &calls::yy::Input) = (b'a', 'a', "");
    let _: fn(words::Yy<'static, 'static>) -> yy::Handle<'static, 'static, _, (), yy::Error> =
        |yy| yy;
    let _: fn(words::Lexer<'static>) -> yy::Lexer<_, _, words::Token, (), words::Error> =
        |lexer| lexer;
    let (read, write) = (Read(io::ErrorKind::Other), Write(io::ErrorKind::Other));
    let kinds = [Unmatched, Action, Misuse, Stuck, InvalidUtf8, TooLong, read, write];
    assert_eq!(HashSet::from(kinds).len(), 8);
    is_name::<(yy::Condition, words::ErrorKind)>();
    is_plain::<(words::Lexer<'_>, yy::Slice<'_>, yy::Error)>();
    is_error::<yy::Error>();

    fn is_sent(_: impl Send + std::fmt::Debug + 'static) {}
    is_sent((
        calls::Lexer::new(""),
        calls::Lexer::chunked(),
        words::Lexer::from_reader(io::empty()),
    ));
}
