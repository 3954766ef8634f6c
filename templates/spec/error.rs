//! The errors that a lexer yields.

#[cfg(not(without = "std"))]
extern crate std;

use core::fmt;
use core::ops::Range;

use super::input::{Input, Symbol};
#[cfg(not(without = "streams"))]
use super::runtime::stream;
use super::runtime::text::Text;

/// What went wrong, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    span: Range<usize>,
    detail: Detail,
    #[cfg(not(without = "error-lines"))]
    pub(super) line_and_column: (usize, usize),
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
    /// This token of a stream holds bytes that are not UTF-8.
    InvalidUtf8,
    /// A token of a stream is longer than the limit. Lexing ends.
    TooLong,
    /// The reader failed. Lexing ends, unless the reason is `WouldBlock` or `TimedOut` and no
    /// action was reading.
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

    /// The line on which its span starts, from 1.
    #[cfg(not(without = "error-lines"))]
    pub fn line(&self) -> usize {
        self.line_and_column.0
    }

    /// The column in which its span starts, from 1.
    #[cfg(not(without = "error-lines"))]
    pub fn column(&self) -> usize {
        self.line_and_column.1
    }

    fn yy_with_detail(kind: ErrorKind, detail: Detail) -> Error {
        Error {
            kind,
            span: 0..0,
            detail,
            #[cfg(not(without = "error-lines"))]
            line_and_column: (0, 0),
        }
    }

    fn new(kind: ErrorKind, message: &'static str) -> Error {
        Error::yy_with_detail(kind, Detail::Fixed(message))
    }

    #[cfg(not(without = "std"))]
    pub(super) fn caused_by(kind: ErrorKind, cause: &dyn fmt::Display) -> Error {
        Error::yy_with_detail(kind, Detail::Message(std::format!("{cause}").into()))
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

/// An error of the lexer's own, small enough to be kept in the cursor until it is delivered.
#[derive(Clone, Copy)]
pub enum Fault {
    Unmatched,
    #[cfg(not(without = "give-back"))]
    Stuck,
    #[cfg(not(without = "eof"))]
    EndlessEnd,
    #[cfg(not(without = "stack"))]
    StackFull,
    #[cfg(not(without = "stack"))]
    StackEmpty,
    #[cfg(not(without = "queue"))]
    QueueFull,
    #[cfg(not(without = "less"))]
    BadLength,
    #[cfg(not(without = "unput"))]
    BadUnput,
    #[cfg(not(without = "reject"))]
    NoMatch,
    #[cfg(not(without = "supply"))]
    NoChunk,
    #[cfg(not(without = "includes"))]
    NoInput,
    #[cfg(not(without = "includes"))]
    InputsTooDeep,
    #[cfg(not(without = "streams"))]
    InvalidUtf8,
    #[cfg(not(without = "streams"))]
    TooLong,
    /// The source has the error.
    Read,
    #[cfg(not(without = "echo"))]
    Write(std::io::ErrorKind, Option<i32>),
}

impl Fault {
    #[cfg(not(without = "streams"))]
    pub fn of_stream(fault: stream::Fault, cause: &mut Option<Error>) -> Fault {
        match fault {
            stream::Fault::InvalidUtf8 => Fault::InvalidUtf8,
            stream::Fault::TooLong => Fault::TooLong,
            stream::Fault::Read(error) => {
                *cause = Some(Error::caused_by(ErrorKind::Read(error.kind()), &error));
                Fault::Read
            }
        }
    }

    #[cold]
    pub fn error(self, matched: &[u8], cause: Option<Error>) -> Error {
        let misuse = |message| Error::new(ErrorKind::Misuse, message);
        match self {
            Fault::Unmatched => {
                let symbol = Input::decode(matched).map(|(symbol, _)| symbol).unwrap_or_default();
                Error::yy_with_detail(ErrorKind::Unmatched, Detail::Symbol(symbol))
            }
            #[cfg(not(without = "give-back"))]
            Fault::Stuck => Error::new(ErrorKind::Stuck, "the rules consume nothing"),
            #[cfg(not(without = "eof"))]
            Fault::EndlessEnd => Error::new(ErrorKind::Stuck, "the `<<EOF>>` rules never finish"),
            #[cfg(not(without = "stack"))]
            Fault::StackFull => misuse("the stack of start conditions is full"),
            #[cfg(not(without = "stack"))]
            Fault::StackEmpty => misuse("there is no start condition to pop"),
            #[cfg(not(without = "queue"))]
            Fault::QueueFull => misuse("the queue of tokens is full"),
            #[cfg(not(without = "less"))]
            Fault::BadLength => misuse("`less` would cut outside the text or inside a character"),
            #[cfg(not(without = "unput"))]
            Fault::BadUnput => misuse("this lexer can only `unput` what it has just read"),
            #[cfg(not(without = "reject"))]
            Fault::NoMatch => misuse("there is no match to reject"),
            #[cfg(not(without = "supply"))]
            Fault::NoChunk => misuse("`input` needs a chunk that has not been pushed yet"),
            #[cfg(not(without = "includes"))]
            Fault::NoInput => misuse("there is no input to pop"),
            #[cfg(not(without = "includes"))]
            Fault::InputsTooDeep => misuse("inputs nest too deeply"),
            #[cfg(not(without = "streams"))]
            Fault::InvalidUtf8 => Error::new(ErrorKind::InvalidUtf8, "invalid UTF-8"),
            #[cfg(not(without = "streams"))]
            Fault::TooLong => Error::new(ErrorKind::TooLong, "the token is longer than the limit"),
            Fault::Read => cause.unwrap_or(misuse("the input cannot be read")),
            #[cfg(not(without = "echo"))]
            Fault::Write(kind, code) => {
                let cause = code.map_or(kind.into(), std::io::Error::from_raw_os_error);
                Error::caused_by(ErrorKind::Write(kind), &cause)
            }
        }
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
        #[cfg(not(without = "error-lines"))]
        return write!(f, " at line {}, column {}", self.line(), self.column());
        #[cfg(without = "error-lines")]
        return write!(f, " at byte {}", self.span.start);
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
