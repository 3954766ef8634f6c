use std::error::Error;
use std::ops::Deref;
use std::panic::{RefUnwindSafe, UnwindSafe};

use super::strict::watched::{self, Lexer};
use super::{notes, Fragile, Noisy, Pieces};

mod own {
    include!(concat!(env!("OUT_DIR"), "/own.rs"));
}

#[test]
fn auto_traits() {
    fn is_shared(_: impl Send + Sync + UnwindSafe + RefUnwindSafe + Unpin) {}
    is_shared((Lexer::new(""), Lexer::chunked(), Lexer::from_reader(Pieces(&[]))));
    is_shared((Lexer::new("").checkpoint(), Lexer::new("").state(), Lexer::tokenize("")));

    // These need nothing of tokens and errors, or of the user state.
    fn is_unpin(_: impl Unpin) {}
    is_unpin((own::Lexer::new(""), own::Lexer::new("").checkpoint()));
    crate::is_plain::<watched::yy::Buffer<u8, (), Fragile>>();
}

#[test]
fn peek_runs_an_action_once_unless_its_token_is_dropped() {
    let mut lexer = Lexer::with_extra("a a q", Some(Noisy("state")));
    assert!(lexer.peek().is_some() && lexer.peek().is_some() && lexer.next().is_some());
    assert_eq!(notes(), "action word");

    let place = lexer.checkpoint();
    assert!(lexer.peek().is_some());
    lexer.begin(watched::INITIAL);
    assert_eq!(notes(), "action word");
    assert!(lexer.peek().is_some());
    lexer.set_line(7);
    assert_eq!(notes(), "action word");
    assert!(lexer.peek().is_some());
    lexer.rewind(place);
    assert_eq!(notes(), "action word");

    assert!(lexer.next().is_some() && lexer.peek().is_some());
    drop(lexer);
    assert_eq!(notes(), "action word state first last");
}

#[test]
fn a_buffer_runs_each_action_once_and_keeps_its_tokens() {
    let text = String::from("a22");
    let tokens = Lexer::tokenize(&text);
    drop(text);
    assert_eq!((tokens.len(), notes()), (3, "action made made".into()));
    assert_eq!((tokens.get(1).unwrap().0.unwrap().0, notes()), ("two", String::new()));
    assert_eq!(notes(), "two");
    drop(tokens);
    assert_eq!(notes(), "word two two");
}

#[test]
fn a_stream_yields_what_is_certain() {
    let mut read = Lexer::from_reader(Pieces(&["a", "a\n", "a"]));
    assert_eq!(read.by_ref().take(2).count(), 2);
    assert_eq!(notes(), "read read action word line");

    let mut pushed = Lexer::chunked();
    for (chunk, events) in [("a", ""), ("a", ""), ("1", "action word one")] {
        pushed.push(chunk);
        assert_eq!((pushed.by_ref().count() > 0, notes()), (chunk == "1", events.into()));
    }
}

#[test]
fn a_peeked_token_does_not_hold_the_input_back() {
    let text = String::from("ab");
    let mut unfinished = own::Lexer::new(&text);
    assert_eq!(unfinished.peek(), Some(&Ok(own::Token::Word("a"))));
    drop(text);
}

#[test]
fn the_methods_of_a_spec_leave_those_of_the_lexer() {
    use own::{Lexer, Parser, Token, Tokens};

    let mut parser = Parser(Lexer::new("ab\n?"));
    assert_eq!(parser.peek(), Some(&Token::Word("a")));
    assert_eq!((parser.checkpoint(), parser.first()), (0, Some('a')));

    let Parser(mut lexer) = parser;
    let start = Lexer::checkpoint(&lexer);
    assert!(Tokens::peek(&mut lexer) && Lexer::peek(&mut lexer).is_some());
    assert!(lexer.nth(1).unwrap().unwrap_err().source().is_some());
    assert_eq!(([&lexer].map(Lexer::end_line), Tokens::end_line(&lexer)), ([2usize], 2u64));
    Lexer::rewind(&mut lexer, start);
    Lexer::set_line(&mut lexer, 7);
    assert_eq!((Lexer::source(&lexer), lexer.end_line()), ("ab\n?", 7usize));
    assert_eq!(lexer.extra.outer, own::INITIAL);
}

impl own::Lexer<'_> {
    fn state(&self) -> own::Condition {
        self.extra.outer
    }
}

impl<'s> From<&'s str> for own::Lexer<'s> {
    fn from(text: &'s str) -> Self {
        Self::new(text)
    }
}

impl Default for own::Lexer<'_> {
    fn default() -> Self {
        "ab".into()
    }
}

impl Deref for own::Lexer<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        self.source()
    }
}

#[test]
fn own_impls() {
    let lexer = own::Lexer::default();
    assert_eq!((lexer.state(), lexer.len()), (own::INITIAL, 2));
}
