//! The errors of a stream.

extern crate std;

use core::{fmt, mem};
use std::io;

use super::super::super::runtime::stream::Fault;

/// What a [`Stream`](super::Stream) yields in the place of a token.
#[derive(Debug)]
#[non_exhaustive]
pub enum StreamError<E> {
    /// The error that a lexer for the whole input would give.
    Token(E),
    /// The token holds bytes that are not UTF-8. Lexing goes on after it.
    InvalidUtf8,
    /// A token is longer than the limit. Lexing ends.
    TooLong,
    /// The reader failed. Lexing ends, unless the reason is `WouldBlock` or `TimedOut`.
    Read(io::Error),
}

impl<E> StreamError<E> {
    pub(super) fn of(fault: Fault) -> Self {
        match fault {
            Fault::Read(error) => Self::Read(error),
            Fault::TooLong => Self::TooLong,
            Fault::InvalidUtf8 => Self::InvalidUtf8,
        }
    }
}

impl<E: PartialEq> PartialEq for StreamError<E> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Token(a), Self::Token(b)) => a == b,
            (Self::Read(a), Self::Read(b)) => a.kind() == b.kind(),
            _ => mem::discriminant(self) == mem::discriminant(other),
        }
    }
}

// `Debug` is all that it can ask for, since the default error is `()`.
impl<E: fmt::Debug> fmt::Display for StreamError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Token(error) => write!(f, "invalid token: {error:?}"),
            Self::InvalidUtf8 => f.write_str("invalid UTF-8"),
            Self::TooLong => f.write_str("the token is longer than the limit"),
            Self::Read(error) => error.fmt(f),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for StreamError<E> {}
