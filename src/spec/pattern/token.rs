//! The tokens of a pattern.

use std::rc::Rc;

use crate::diagnostic::Span;
use crate::regex::{Operation, Repeat};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    Symbol(Symbol),
    /// `"…"`
    Quoted(Rc<[(Symbol, Span)]>),
    /// `[…]`
    Bracket(Rc<Bracket>),
    /// `.`
    Dot,
    /// `{name}`
    Name,
    Open(Group),
    Close,
    /// `|`
    Bar,
    /// `*`, `+` or `?`
    Repeat(Repeat),
    /// `{n,m}`
    Count(Repeat),
    /// `{-}`, `{+}` or `{&}`
    Operator(Operation),
    /// `/`
    Slash,
    /// A `^` that starts a rule or a definition.
    Caret,
    /// A `$`, which is an anchor if nothing follows it.
    Dollar,
    /// `<<EOF>>`
    EndOfFile,
}

/// What a parenthesis opens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    /// `(`, or a group with flags such as `(?i:`.
    Plain(Flags),
    /// `(?<name>`. The name is read from the token's span.
    Named,
    /// `(?!`
    NotBefore,
}

/// A character or an escape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    /// A character as it is written, or after a `\` that only quotes it.
    Plain(char),
    /// `\n`, `\x41` or `\101`
    Byte(u8),
    /// `\u{…}`
    CodePoint(char),
    /// `\d`, `\w`, `\s` or their capitals, by the letter.
    Shorthand(char),
    /// `\p{…}` or `\P{…}`. The name is read from the symbol's span.
    Property,
}

/// A class in brackets.
#[derive(Debug, PartialEq, Eq)]
pub struct Bracket {
    pub negated: bool,
    pub members: Vec<(Member, Span)>,
}

/// What stands between brackets. Ranges are formed later: in bytes mode their ends are bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Member {
    Symbol(Symbol),
    /// A `-` that is neither first nor last.
    Dash,
    /// `[:name:]` or `[:^name:]`. The name is read from the member's span.
    Posix,
}

/// The flags that a group turns on or off.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Flags {
    /// `i`
    pub caseless: Option<bool>,
    /// `s`
    pub dot_all: Option<bool>,
    /// `x`
    pub spaced: Option<bool>,
}
