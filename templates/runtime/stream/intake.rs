//! Bytes that were read, and are not yet known to be text.

extern crate std;

use core::ops::Range;
use std::collections::VecDeque;
use std::io::{self, Read};
use std::vec::Vec;

/// The room for a read starts small, and doubles whenever a read fills it.
const FIRST_READ: usize = 1 << 10;
const LARGEST_READ: usize = 128 << 10;

#[derive(Clone, Default)]
pub struct Intake {
    room: Vec<u8>,
    start: usize,
    end: usize,
    has_ended: bool,
    /// The offset of `bytes` in the stream.
    offset: i64,
    /// The offsets of the invalid sequences that were replaced and are not reported yet.
    pub flaws: VecDeque<Range<i64>>,
}

impl Intake {
    #[inline(always)]
    pub fn bytes(&self) -> &[u8] {
        &self.room[self.start..self.end]
    }

    pub fn consume(&mut self, count: usize) {
        self.start += count;
        self.offset += count as i64;
    }

    /// Replaces each byte of an invalid sequence in `bytes`, and notes where it was.
    pub fn mend(&mut self, flaw: Range<usize>, stand_in: u8) {
        self.room[self.start..][flaw.clone()].fill(stand_in);
        self.flaws.push_back(self.offset + flaw.start as i64..self.offset + flaw.end as i64);
    }

    /// Whether the reader has said that nothing follows these bytes.
    pub fn has_ended(&self) -> bool {
        self.has_ended
    }

    /// Reads once, so that an interactive program waits for no more than it needs.
    pub fn read(&mut self, reader: &mut dyn Read) -> io::Result<()> {
        let was_full = self.end == self.room.len();
        if self.start > 0 {
            self.room.copy_within(self.start..self.end, 0);
            (self.start, self.end) = (0, self.end - self.start);
        }
        if was_full && (self.room.len() < LARGEST_READ || self.end == self.room.len()) {
            let most = LARGEST_READ.max(2 * self.end);
            self.room.resize((2 * self.room.len()).clamp(FIRST_READ, most), 0);
        }
        let room = &mut self.room[self.end..];
        let count = loop {
            match reader.read(room) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => break result?.min(room.len()),
            }
        };
        self.end += count;
        self.has_ended = count == 0;
        Ok(())
    }
}
