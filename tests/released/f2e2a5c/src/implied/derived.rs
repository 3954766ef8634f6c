use std::ops::{Add, Deref};
use std::panic::{RefUnwindSafe, UnwindSafe};

use super::strict::derived::{token, word, Token, Word};
use super::{notes, Fragile, Noisy, Pieces};

#[test]
fn auto_traits() {
    fn is_shared(_: impl Send + Sync + UnwindSafe + RefUnwindSafe + Unpin) {}
    is_shared((Token::lexer(""), Token::chunked_lexer(), Token::lexer_from_reader(Pieces(&[]))));
    is_shared((Token::lexer("").checkpoint(), Token::lexer("").state(), Token::tokenize("")));

    // These need nothing of the tokens, or of the user state.
    fn is_unpin<T: Unpin>() {}
    is_unpin::<(word::Lexer<'_, Word<'_>>, word::Checkpoint<'_, Word<'_>>)>();
    crate::is_plain::<token::Buffer<u8, (), Fragile>>();
}

#[test]
fn a_buffer_runs_each_callback_once_and_keeps_its_tokens() {
    let text = String::from("a a 7");
    let tokens = Token::tokenize(&text);
    drop(text);
    assert_eq!(notes(), "callback callback");
    assert!(matches!(tokens.get(0), Some((Ok(Token::Word(Noisy("word"))), _))));
    assert!(matches!(tokens.get(2), Some((Ok(Token::Number { digits: 7 }), _))));
    assert_eq!(notes(), "word");
    drop(tokens);
    assert_eq!(notes(), "word word");
}

#[test]
fn a_group_outlives_its_lexer() {
    let text = String::from("ab c");
    let group = {
        let mut lexer = Word::lexer(&text);
        lexer.next().and(lexer.group("text"))
    };
    assert_eq!(group, Some("ab"));

    // The lexer is still there when its input goes.
    let mut unfinished = Word::lexer(&text);
    assert_eq!(unfinished.peek(), Some(&Ok(Word::Text { text: "ab" })));
    drop(text);
}

#[test]
fn set_line_drops_a_peeked_token() {
    let mut lexer = Token::lexer("a");
    assert!(lexer.peek().is_some());
    lexer.set_line(7);
    assert_eq!(notes(), "callback word");
    assert_eq!((lexer.count(), notes()), (1, "callback word".into()));
}

#[test]
fn a_callback_that_reads_ahead_changes_plain_extras_once() {
    let mut read = Token::lexer_from_reader(Pieces(&["b", "?", "p", "\n", "f", "(", "f", "("]));
    assert_eq!((read.by_ref().map(Result::unwrap).count(), *read.extras()), (5, 4));

    let mut pushed = Token::chunked_lexer();
    for (chunk, count, runs) in [("b", 0, 0), ("?", 1, 1), ("p", 0, 1), ("\n", 2, 2), ("f(", 0, 2)]
    {
        pushed.push(chunk);
        assert_eq!((pushed.by_ref().count(), *pushed.extras()), (count, runs), "{chunk}");
    }
    pushed.finish();
    assert_eq!((pushed.by_ref().flatten().count(), *pushed.extras()), (1, 3));
}

#[test]
fn a_stream_waits_only_where_a_callback_does_read_ahead() {
    let mut pushed = Token::chunked_lexer();
    for (chunk, count) in [("s\n", 2), ("v\n", 2), ("y\n", 2), ("r(\n", 0)] {
        pushed.push(chunk);
        assert_eq!(pushed.by_ref().count(), count, "{chunk}");
    }
    let read = Token::lexer_from_reader(Pieces(&["svy\n", "s"]));
    assert_eq!((read.take(4).count(), notes()), (4, "read".into()));
}

trait Lines {
    fn end_line(&self) -> u64;
}

impl Lines for token::Lexer<'_, Token> {
    fn end_line(&self) -> u64 {
        self.end_line() as u64
    }
}

type Buffer = token::Buffer<Token, (), u8>;

impl Buffer {
    fn first(&self) -> Option<String> {
        Some(self.get(0)?.0.ok()?.to_string())
    }
}

impl From<&str> for Buffer {
    fn from(text: &str) -> Buffer {
        Token::tokenize(text)
    }
}

impl Default for Buffer {
    fn default() -> Buffer {
        "1".into()
    }
}

impl Deref for token::Change {
    type Target = std::ops::Range<usize>;

    fn deref(&self) -> &Self::Target {
        &self.new
    }
}

impl Add<&str> for token::State {
    type Output = usize;

    fn add(self, text: &str) -> usize {
        Token::resume(text, self).count()
    }
}

#[test]
fn own_impls() {
    assert_eq!(token::State::default() + "1 2", 2);
    let mut lexer = Token::lexer("\n");
    lexer.next();
    assert_eq!((Lines::end_line(&lexer), token::Lexer::end_line(&lexer)), (2u64, 2usize));
    assert_eq!(Buffer::default().first().as_deref(), Some("number"));
    assert_eq!(token::Change { old: 0..1, new: 0..3 }.end, 3);
}
