//! The calls of a derived lexer, and its items in a form that the model shares.

use std::cell::RefCell;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Call {
    Remainder,
    /// All that tells of the current item and mode.
    Look,
    Bump,
    Truncate,
    Emit,
    EmitPrefix,
    SetLine,
    Switch,
    Push,
    Pop,
    Peek,
    Next,
    Checkpoint,
    Rewind,
    Clone,
    /// Morphs into another enum's lexer, takes some items, and morphs back.
    Morph,
}

use Call::*;

pub const CALLS: [Call; 18] = [
    Remainder, Look, Look, Look, Bump, Truncate, Emit, EmitPrefix, SetLine, Switch, Push, Pop,
    Peek, Next, Checkpoint, Rewind, Clone, Morph,
];

/// Those whose answers, made by a parser, do not depend on how much a stream has read.
pub const STREAM_CALLS: [Call; 12] =
    [Look, Look, Truncate, Emit, EmitPrefix, SetLine, Switch, Push, Pop, Clone, Checkpoint, Rewind];

thread_local! {
    /// The whole input, by which a callback knows how far it can bump without looking.
    pub static TEXT: RefCell<String> = const { RefCell::new(String::new()) };
}

/// The name of a token, `Called(what the calls gave)`, or `Error`.
pub type Item = String;

/// Answers nest within answers, so long ones are summed up.
pub fn called(answers: &[String]) -> Item {
    let all = answers.join("; ");
    let sum = |sum: u64, byte: u8| sum.wrapping_mul(1_000_003) ^ u64::from(byte);
    match all.len() {
        0..400 => format!("Called({all})"),
        _ => format!("Called({:x})", all.bytes().fold(0, sum)),
    }
}
