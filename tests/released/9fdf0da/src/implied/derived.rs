use std::ops::{Add, Deref, Shl};
use std::panic::UnwindSafe;

use super::strict::derived::{word, State, Token, Word, LOCK};
use super::{notes, Noisy, Pieces};

#[test]
fn auto_traits() {
    fn is_movable(_: impl Send + UnwindSafe + Unpin) {}
    is_movable((Token::lexer(""), Token::chunked_lexer(), Token::lexer_from_reader(Pieces(&[]))));
    is_movable((Word::lexer("").checkpoint(), Word::lexer("").spanned()));
    let lexer = Word::lexer("a b");
    assert_eq!(std::thread::spawn(move || lexer.count()).join().unwrap(), 3);
}

#[test]
fn waiting_tokens_are_dropped_with_the_lexer_or_when_it_moves() {
    let state = || State { runs: 0, _noisy: Some(Noisy("state")) };
    let mut lexer = Token::lexer_with_extras("a", state());
    assert!(lexer.peek().is_some());
    lexer.bump(0);
    assert_eq!(notes(), "callback word");
    assert!(lexer.peek().is_some());
    drop(lexer);
    assert_eq!(notes(), "callback state word");

    let mut lexer = Token::lexer_with_extras("q", state());
    assert!(matches!(lexer.next(), Some(Ok(Token::Word(Noisy("first"))))));
    drop(lexer);
    assert_eq!(notes(), "first state last");
}

#[test]
fn a_token_outlives_its_lexer() {
    let text = String::from("ab c");
    let first = Word::lexer(&text).next();
    assert_eq!(first, Some(Ok(Word::Text("ab"))));

    // The lexer is still there when its input goes.
    let mut unfinished = Word::lexer(&text);
    assert_eq!(unfinished.peek(), Some(&Ok(Word::Text("ab"))));
    drop(text);
}

#[test]
fn a_callback_runs_once() {
    let mut lexer = Token::lexer("a a");
    assert!(lexer.peek().is_some() && lexer.peek().is_some());
    assert_eq!((lexer.count(), notes()), (2, "callback word callback word".into()));

    // That holds for those that read ahead too, whatever they change first.
    for pieces in [&["f(l(f(l("][..], &["f(", "l(", "f(", "l("]] {
        let mut lexer = Token::lexer_from_reader(Pieces(pieces));
        assert_eq!((lexer.by_ref().flatten().count(), lexer.extras().runs), (4, 2));
        assert_eq!(std::mem::take(&mut *LOCK.lock().unwrap()), 2);
    }
}

#[test]
fn a_stream_yields_what_is_certain() {
    let mut read = Token::lexer_from_reader(Pieces(&["a", "a\n", "a"]));
    assert_eq!(read.by_ref().take(2).count(), 2);
    assert_eq!(notes(), "read read callback word");

    let mut pushed = Token::chunked_lexer();
    for (chunk, count, events) in [("a", 0, ""), ("a", 0, ""), ("\n", 2, "callback word")] {
        pushed.push(chunk);
        assert_eq!((pushed.by_ref().count(), notes()), (count, events.into()));
    }

    let mut pushed = Token::chunked_lexer().lookahead(1);
    for (chunk, count) in [("f", 0), ("(", 1)] {
        pushed.push(chunk);
        assert_eq!((pushed.by_ref().flatten().count(), pushed.extras().runs), (count, count));
    }
}

type Lexer<'s> = word::Lexer<'s, Word<'s>>;

impl Word<'_> {
    fn tokenize(text: &str) -> usize {
        Word::lexer(text).count()
    }
}

impl Lexer<'_> {
    fn state(&self) -> usize {
        self.mode_depth()
    }

    fn group(&self) -> &str {
        self.slice()
    }
}

impl<R> Shl<R> for Word<'_> {
    type Output = R;

    fn shl(self, right: R) -> R {
        right
    }
}

impl Add<usize> for Lexer<'_> {
    type Output = Self;

    fn add(mut self, bytes: usize) -> Self {
        self.bump(bytes);
        self
    }
}

impl<'s> From<(&'s str, ())> for Lexer<'s> {
    fn from((text, extras): (&'s str, ())) -> Self {
        Word::lexer_with_extras(text, extras)
    }
}

impl Deref for Lexer<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        self.remainder()
    }
}

impl Default for Lexer<'_> {
    fn default() -> Self {
        Word::lexer("(")
    }
}

#[allow(clippy::derivable_impls, reason = "the enum is generated")]
impl Default for word::Mode {
    fn default() -> Self {
        word::Mode::Inner
    }
}

#[test]
fn own_impls() {
    let lexer = Lexer::from(("ab c", ())) + 1;
    assert_eq!((lexer.group(), lexer.len(), Word::Open << 7), ("a", 3, 7));
    let mut lexer = Lexer::default();
    lexer.next();
    assert_eq!((lexer.mode(), lexer.state(), Word::tokenize("a b")), (Default::default(), 1, 3));
}
