//! A second walk over a token, which finds where the groups of its rule open and close.

use core::ops::Range;

use super::super::sizes::REGISTERS;
use super::machine::kind_of;
use super::run::Run;
use super::vector::WIDTH;

/// What a slot holds while its group has taken no part.
pub const UNSET: usize = usize::MAX;

/// A DFA that copies positions between registers as it goes. The text must be known to match.
///
/// Register 0 is the current position. The next ones are the *slots*: the start and the end of each
/// group. Any others hold what is not decided yet.
pub struct Tagged<'t> {
    /// Where the cell of each byte lies in a row.
    pub columns: &'t [u8; 256],
    /// The first program, for each kind of byte before the text.
    pub starts: [u32; 5],
    /// The rows, each after its [`HEAD`]. A cell leads to a row, or past them all and so to a place
    /// in `programs`.
    pub steps: &'t [u32],
    /// Each is the next row, how many bytes it passes over, and how many copies it makes. Then come
    /// the target, the source and an addend for each copy.
    pub programs: &'t [u32],
    pub runs: &'t [Run],
}

/// The cells before a row: the program that finishes, for each kind of byte after the text, and then
/// what to do on entering the state.
pub const HEAD: usize = 6;

/// Take the next byte.
pub const NO_RUN: usize = 0;
/// Go to the end, since nothing can change any more.
pub const FINISHED: usize = 1;
/// Skip a run. Greater numbers stand for later ones.
pub const FIRST_RUN: usize = 2;

/// The groups of one rule.
#[cfg(not(without = "groups"))]
pub struct Captures<'t> {
    pub names: &'t [&'t str],
    pub tagged: Tagged<'t>,
}

impl Tagged<'_> {
    /// The registers after a part of the input that follows `before`. They count from its start.
    #[inline]
    pub fn walk(&self, input: &[u8], before: Option<u8>, part: Range<usize>) -> [usize; REGISTERS] {
        // With some bytes to spare, a run near the end is still skipped by vectors.
        let (text, length) = (&input[part.start..input.len().min(part.end + WIDTH)], part.len());
        let mut registers = [UNSET; REGISTERS];
        let (mut row, mut position) =
            self.run(self.starts[kind_of(before)] as usize, 0, &mut registers);
        loop {
            match self.steps[row - 1] as usize {
                NO_RUN => {}
                FINISHED => break,
                run => position = self.runs[run - FIRST_RUN].skip_unknown(text, position),
            }
            if position >= length {
                break;
            }
            #[cfg(test)]
            super::steps::count(1);
            let cell = self.steps[row + self.columns[text[position] as usize] as usize] as usize;
            (row, position) = match cell.checked_sub(self.steps.len()) {
                Some(program) => self.run(program, position, &mut registers),
                None => (cell, position + 1),
            };
        }
        let ending = self.steps[row - HEAD + kind_of(text.get(length).copied())];
        self.run(ending as usize, length, &mut registers);
        registers
    }

    /// Returns the next row and position.
    #[inline(always)]
    fn run(
        &self,
        program: usize,
        position: usize,
        registers: &mut [usize; REGISTERS],
    ) -> (usize, usize) {
        let (head, rest) = self.programs[program..].split_at(3);
        registers[0] = position;
        for copy in rest[..3 * head[2] as usize].chunks_exact(3) {
            registers[copy[0] as usize] = registers[copy[1] as usize] + copy[2] as usize;
        }
        (head[0] as usize, position + head[1] as usize)
    }
}
