use std::ops::{Deref, Shr};
use std::panic::{catch_unwind, UnwindSafe};

use super::strict::watched;
use super::{notes, Noisy, Pieces};

mod own {
    // Newer compilers frown on the cast of a function.
    #![allow(unknown_lints, function_casts_as_integer)]

    include!(concat!(env!("OUT_DIR"), "/own.rs"));
}

mod renamed {
    include!(concat!(env!("OUT_DIR"), "/renamed.rs"));
}

#[test]
fn auto_traits_need_nothing_of_tokens_and_errors() {
    fn is_movable(_: impl Send + UnwindSafe + Unpin) {}
    is_movable((own::Lexer::new(""), own::Lexer::chunked(), own::Lexer::from_reader(Pieces(&[]))));
    let lexer = own::Lexer::new("a?");
    assert_eq!(catch_unwind(move || lexer.count()).unwrap(), 2);
}

#[test]
fn what_is_dropped_when() {
    let mut lexer = watched::Lexer::with_extra("tq", Noisy("state"));
    assert_eq!(lexer.next().unwrap().unwrap().0, "first");
    assert_eq!(notes(), "entry before local temporary before first");
    drop(lexer);
    assert_eq!(notes(), "state second last");

    // A constant token is made anew for each match, and for nothing else.
    assert_eq!(watched::Lexer::with_extra("121", Noisy("state")).count(), 3);
    assert_eq!(notes(), "entry before one entry before two entry before one entry state");
}

#[test]
fn an_action_runs_once_and_a_stream_yields_what_is_certain() {
    let mut lexer = watched::Lexer::with_extra(" aa", Noisy("state"));
    assert!(lexer.next().is_some());
    assert_eq!(notes(), "entry before before action word");

    let mut read = watched::Lexer::from_reader_with_extra(Pieces(&["a", "a\n", "a"]), Noisy(""));
    assert_eq!(read.by_ref().take(2).count(), 2);
    assert_eq!(notes(), "entry read read before action word entry before line");

    let mut pushed = watched::Lexer::chunked_with_extra(Noisy(""));
    for (chunk, events) in [("a", "entry"), ("a", "entry"), (" ", "entry before action word")] {
        pushed.push(chunk);
        pushed.next();
        assert_eq!(notes(), events);
    }
}

#[test]
fn the_methods_of_a_spec_win() {
    use own::Lines;

    let mut lexer = own::Lexer::new("");
    let names = [lexer.peek(), lexer.checkpoint(), lexer.end_line(), lexer.rewind()];
    assert_eq!((names, lexer.source()), (["peek", "checkpoint", "end_line", "rewind"], "source"));
    assert_eq!(own::Lexer::peek(&lexer), "peek");
    assert_eq!(own::Condition::default(), own::Condition::lower);
}

#[test]
fn actions_mean_what_rust_says() {
    use own::Token::{Plain, Text, Unit};

    let tokens = |text| Vec::from_iter(own::Lexer::new(text).map(Result::unwrap));
    assert_eq!(tokens("abdeghk"), [2, 3, 1, 4, 30, 4, 6].map(Plain));
    assert_eq!(tokens("fij"), [Unit, Text("a\tb\n\n c".into()), Text("3".into())]);
    assert!(matches!(tokens("c")[..], [Plain(1..)]));
    let errors = own::Lexer::new("lm").map(|item| item.unwrap_err().0.to_string());
    assert!(errors.eq(["invalid digit found in string", "refused"]));
}

#[test]
fn a_renamed_output_is_the_lexer_that_it_was() {
    assert!(renamed::Lexer::new("Ab c").eq([Ok("Ab"), Ok("c")]));
}

impl watched::Lexer<'_> {
    fn state(&self) -> &'static str {
        self.extra.0
    }
}

impl watched::Error {
    fn line(&self) -> usize {
        self.span().end
    }
}

impl<'s> From<&'s str> for watched::Lexer<'s> {
    fn from(text: &'s str) -> Self {
        Self::with_extra(text, Noisy("state"))
    }
}

impl Default for watched::Lexer<'_> {
    fn default() -> Self {
        "??".into()
    }
}

impl Deref for watched::Lexer<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        self.remainder()
    }
}

impl<R> Shr<R> for watched::Condition {
    type Output = R;

    fn shr(self, right: R) -> R {
        right
    }
}

#[test]
fn own_impls() {
    let mut lexer = watched::Lexer::default();
    assert_eq!((lexer.state(), lexer.len(), lexer.condition() >> 7), ("state", 2, 7));
    assert_eq!(lexer.nth(1).unwrap().unwrap_err().line(), 2);
}
