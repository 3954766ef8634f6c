//! The calls of a spec's lexer, and what they give in a form that the model shares.

use crate::script::Scripts;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Call {
    /// All that tells of the current token and condition.
    Look,
    SetLine,
    Begin,
    // In actions.
    Push,
    Pop,
    Less,
    More,
    Input,
    Queue,
    Terminate,
    Unput,
    PushInput,
    PopInput,
    // From outside, over a slice.
    Remainder,
    Clone,
    Peek,
    Checkpoint,
    Rewind,
}

use Call::*;

pub const CALLS: [Call; 17] = [
    Look, Look, Look, SetLine, Begin, Push, Pop, Less, More, Input, Input, Queue, Terminate, Unput,
    Unput, PushInput, PopInput,
];

pub const OUTSIDE_CALLS: [Call; 9] =
    [Look, Look, SetLine, Begin, Remainder, Clone, Peek, Checkpoint, Rewind];

/// What is put back, and what is pushed.
pub const SYMBOLS: [char; 7] = ['@', 'a', 'é', '\n', '#', '*', '🦀'];
pub const INPUTS: [&str; 7] = ["", "a", "@", "#\n é @b", "(", "/* a", "1..@\n"];

/// The name of a token or of a kind of error.
pub type Item = &'static str;

/// An answer, with a line and column and an end line. The model leaves those open for text that was
/// put back.
#[derive(Clone, Debug, PartialEq)]
pub struct Seen(pub String, pub Option<(usize, usize)>, pub Option<usize>);

impl Seen {
    pub fn text(text: impl Into<String>) -> Seen {
        Seen(text.into(), None, None)
    }

    pub fn allows(&self, found: &Seen) -> bool {
        *found == Seen(self.0.clone(), self.1.or(found.1), self.2.or(found.2))
    }
}

#[derive(Clone, Default)]
pub struct State {
    pub scripts: Scripts,
    /// How many actions have run.
    pub matches: usize,
    /// Whether `input` has found nothing in the outermost input.
    pub is_starved: bool,
    pub log: Vec<Seen>,
}
