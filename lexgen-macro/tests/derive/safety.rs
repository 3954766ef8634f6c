//! Calls in unusual orders, invalid bytes, panics and threads.

use std::panic::{catch_unwind, AssertUnwindSafe, RefUnwindSafe, UnwindSafe};

use lexgen_macro::Lexer;

use self::token::{Mode, StreamError};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(modes(Inner), error(bool, |lex| lex.peek().is_some()), extras = usize)]
#[lexer(skip "[ \n]+", skip "#.*", skip r"/\*(?s:.)*?\*/")]
enum Token {
    #[regex("é+;")]
    Accents,
    #[regex("[a-z]+")]
    Word,
    #[regex(r#""[^"]*""#)]
    String,
    #[token("!", |lex| -> () { lex.extras += 1; panic!("the user's own") })]
    #[token("?", |lex| lex.peek().is_some())]
    #[token("<<", |lex| { lex.emit_prefix(Token::Mark, 1); token::Skip })]
    #[token("+", |lex| { lex.emit(Token::String) })]
    #[token("=", |lex| lex.next().is_some())]
    Mark,
    #[eof]
    End,
}

#[test]
fn a_search_that_was_suspended_does_not_outlive_its_text() {
    let mut stream = Token::chunked_lexer();
    stream.push("éééé;");
    assert_eq!(stream.next(), Some(Ok(Token::Accents)));
    stream.with_lexer(|lexer| lexer.pop_mode());
    stream.push("é");
    assert_eq!(stream.next(), Some(Err(StreamError::Token(false))));
    assert_eq!(stream.next(), None);
    assert_eq!(stream.with_lexer(|lexer| lexer.remainder().to_owned()), "é");
}

#[test]
fn invalid_bytes_are_not_the_end() {
    let mut stream = Token::lexer_from_reader(&b"ab\xFFcd"[..]);
    assert_eq!(stream.next(), Some(Ok(Token::Word)));
    assert_eq!(stream.with_lexer(|lexer| lexer.peek().cloned()), None);
    let rest =
        [(Err(StreamError::InvalidUtf8), 2..3), (Ok(Token::Word), 3..5), (Ok(Token::End), 5..5)];
    assert_eq!(Vec::from_iter(stream.spanned()), rest);
}

#[test]
fn one_error_covers_a_comment_or_a_string_with_invalid_bytes() {
    let middles: [&[u8]; 4] =
        [b"# caf\xE9 drop table", b"\"caf\xE9 drop\"", b"/* \xFF\xFE a \xE2\x82*/", b"#\xC3"];
    for middle in middles {
        let (input, end) = ([b"a ", middle, b"\nb"].concat(), 2 + middle.len());
        let items = Vec::from_iter(Token::lexer_from_reader(&input[..]).spanned());
        let expected =
            [(Err(StreamError::InvalidUtf8), 2..end), (Ok(Token::Word), end + 1..end + 2)];
        assert_eq!(items[1..3], expected, "{}", middle.escape_ascii());
    }
}

#[test]
fn a_checkpoint_of_other_input_is_refused() {
    let (text, copy) = ("ab cd", String::from("ab cd"));
    for other in ["xy", &copy, &text[..2], &text[3..]] {
        let (mut lexer, checkpoint) = (Token::lexer(text), Token::lexer(other).checkpoint());
        let panic = catch_unwind(AssertUnwindSafe(|| lexer.rewind(checkpoint))).unwrap_err();
        assert_eq!(panic.downcast_ref(), Some(&"the checkpoint was taken in other input"));
        assert_eq!((lexer.source(), lexer.next()), (text, Some(Ok(Token::Word))));
    }
    let (mut lexer, mut twin) = (Token::lexer(text), Token::lexer(text));
    twin.next();
    lexer.rewind(twin.checkpoint());
    assert_eq!(lexer.remainder(), " cd");
}

#[test]
fn dropping_a_peek_keeps_what_was_skipped_skipped() {
    let mut lexer = Token::lexer("<<a");
    assert_eq!((lexer.next(), lexer.span()), (Some(Ok(Token::Mark)), 0..1));
    lexer.peek();
    lexer.switch_mode(Mode::Initial);
    assert_eq!((lexer.next(), lexer.span()), (Some(Ok(Token::Word)), 2..3));
}

#[test]
fn a_callback_that_takes_an_item_loses_none_of_the_others() {
    assert_eq!(Vec::from_iter(Token::lexer("=+")), [Token::Mark, Token::Mark, Token::End].map(Ok));
}

#[test]
fn lexing_can_go_on_after_a_callback_has_panicked() {
    let text = format!("{}? a", "?!".repeat(20));
    let mut lexer = Token::lexer(&text);
    (0..20).for_each(|_| assert!(catch_unwind(AssertUnwindSafe(|| lexer.next())).is_err()));
    assert_eq!(Vec::from_iter(lexer), [Token::Mark, Token::Word, Token::End].map(Ok));

    let mut stream = Token::lexer_from_reader(&b"a ! b c"[..]);
    stream.next();
    let panic = catch_unwind(AssertUnwindSafe(|| stream.next())).unwrap_err();
    assert_eq!((panic.downcast_ref(), stream.span()), (Some(&"the user's own"), 2..3));
    assert!(catch_unwind(AssertUnwindSafe(|| stream.with_lexer(|lexer| lexer.bump(99)))).is_err());
    assert_eq!((stream.next(), stream.span(), *stream.extras()), (Some(Ok(Token::Word)), 4..5, 1));
}

#[test]
fn a_lexer_can_be_shared() {
    fn is_shared<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>(_: T) {}
    is_shared((Token::lexer("").spanned(), Token::lexer("").checkpoint()));
    is_shared((Token::lexer_from_reader(&b""[..]), Token::chunked_lexer()));

    let text = "a\n".repeat(2000);
    let mut lexer = Token::lexer(&text);
    for line in (100..=2000).step_by(100) {
        lexer.nth(99);
        std::thread::scope(|scope| {
            (0..3).for_each(|_| {
                _ = scope.spawn(|| assert_eq!((lexer.line(), lexer.column()), (line, 1)))
            });
        });
    }
}

#[test]
fn a_callback_that_puts_other_input_under_a_peek_leaves_a_valid_token() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Swapping {
        #[regex("[a-z]+")]
        Word,
        #[token("!", |lex| *lex = Swapping::lexer("é"))]
        Swap,
    }

    let mut lexer = Swapping::lexer("abcdef!");
    assert_eq!(lexer.next(), Some(Ok(Swapping::Word)));
    assert_eq!(lexer.peek(), Some(&Ok(Swapping::Swap)));
    assert_eq!((lexer.slice(), lexer.remainder()), ("", "é"));
}

#[test]
#[should_panic(expected = "no part of its input")]
fn a_forged_handover_is_refused() {
    #[derive(Lexer)]
    enum Forged {
        #[token("a")]
        A,
    }

    let handover = ("é", (0, None), 0, 1..2, ([0; 3], 0, None));
    let _ = forged::Lexer::<Forged>::from((handover, &[][..], ()));
}
