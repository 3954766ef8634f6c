//! A stream whose input the program pushes.

extern crate std;

use std::io::{self, Read};

use super::super::super::runtime::stream::{self, Flow};
use super::super::lexer::Rules;
use super::lexer::Stream;

/// The reader of a [`Stream`] that is given its input by [`push`](Stream::push).
#[derive(Debug)]
pub struct Chunks(stream::Chunks);

impl Read for Chunks {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        self.0.read(room)
    }
}

impl<T: Rules<'static>> Stream<Chunks, T> {
    /// A lexer that is given its input by [`push`](Self::push). Until [`finish`](Self::finish),
    /// `None` means that it needs more.
    pub fn chunked_with_extras(extras: T::Extras) -> Self {
        Stream { flow: Flow::new(true), ..Stream::with_extras(Chunks(Default::default()), extras) }
    }

    /// Adds input. A chunk may end anywhere, even inside a character.
    pub fn push(&mut self, chunk: impl AsRef<[u8]>) {
        self.reader.0.push(chunk.as_ref());
    }

    /// Says that no more input will come.
    pub fn finish(&mut self) {
        self.reader.0.finish();
    }
}
