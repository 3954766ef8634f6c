//! The errors that a lexer yields.

#[cfg(not(without = "std"))]
extern crate std;

use core::fmt;
use core::ops::Range;

use super::Symbol;

/// What went wrong, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    span: Range<usize>,
    detail: Detail,
}

/// The kinds of [`Error`]. Lexing goes on after each, unless its description says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// No rule matches this character, or this byte in bytes mode.
    Unmatched,
    /// An action failed, by `?` or `return Err(..)`.
    Action,
    /// An action asked for the impossible, such as popping an empty stack.
    Misuse,
    /// The rules went round and round here without consuming anything.
    Stuck,
    /// These bytes of a stream are not UTF-8.
    InvalidUtf8,
    /// A token of a stream is longer than the limit. Lexing ends.
    TooLong,
    /// The reader failed. Lexing ends, unless the reason is `WouldBlock` or `TimedOut`.
    #[cfg(not(without = "std"))]
    Read(std::io::ErrorKind),
    /// Echoing to standard output failed. Lexing ends.
    #[cfg(not(without = "std"))]
    Write(std::io::ErrorKind),
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Detail {
    Symbol(Symbol),
    Fixed(&'static str),
    #[cfg(not(without = "std"))]
    Message(std::boxed::Box<str>),
}

impl Error {
    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The bytes of the input at which it went wrong.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    pub(super) fn new(kind: ErrorKind, message: &'static str) -> Error {
        Error { kind, span: 0..0, detail: Detail::Fixed(message) }
    }

    pub(super) fn unmatched(symbol: Symbol) -> Error {
        Error { kind: ErrorKind::Unmatched, span: 0..0, detail: Detail::Symbol(symbol) }
    }

    #[cfg(not(without = "std"))]
    pub(super) fn caused_by(kind: ErrorKind, cause: &dyn fmt::Display) -> Error {
        Error { kind, span: 0..0, detail: Detail::Message(std::format!("{cause}").into()) }
    }

    /// There is nowhere to keep the message.
    #[cfg(without = "std")]
    pub(super) fn caused_by(kind: ErrorKind, _: &dyn fmt::Display) -> Error {
        Error::new(kind, "an action failed")
    }

    pub(super) fn at(self, span: Range<usize>) -> Error {
        Error { span, ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.detail {
            #[cfg(not(without = "text"))]
            Detail::Symbol(symbol) => write!(f, "unexpected character {symbol:?}")?,
            #[cfg(without = "text")]
            Detail::Symbol(symbol) => write!(f, "unexpected byte '{}'", symbol.escape_ascii())?,
            Detail::Fixed(message) => f.write_str(message)?,
            #[cfg(not(without = "std"))]
            Detail::Message(message) => f.write_str(message)?,
        }
        write!(f, " at byte {}", self.span.start)
    }
}

impl core::error::Error for Error {}

#[cfg(not(without = "std"))]
impl From<Error> for std::string::String {
    fn from(error: Error) -> Self {
        std::format!("{error}")
    }
}

impl From<Error> for () {
    fn from(_: Error) {}
}
