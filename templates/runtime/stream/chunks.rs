//! Input that the program pushes, made to look like a reader.

extern crate std;

use std::collections::VecDeque;
use std::io;

/// Chunks that were pushed and are not read yet. When there are none, a read would block.
#[derive(Debug, Default)]
pub struct Chunks {
    bytes: VecDeque<u8>,
    is_finished: bool,
}

impl Chunks {
    pub(crate) fn push(&mut self, chunk: &[u8]) {
        self.bytes.extend(chunk);
    }

    pub(crate) fn finish(&mut self) {
        self.is_finished = true;
    }
}

impl io::Read for Chunks {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        if self.bytes.is_empty() && !self.is_finished {
            return Err(io::ErrorKind::WouldBlock.into());
        }
        self.bytes.read(room)
    }
}
