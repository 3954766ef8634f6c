//! A second walk over a token, which finds where the groups of its rule open and close.

use super::super::sizes::REGISTERS;
use super::machine::kind_of;

/// What a slot holds while its group has taken no part.
pub const UNSET: usize = usize::MAX;

/// A DFA that copies positions between registers as it goes. The text must be known to match.
///
/// Register 0 is the current position. The next ones are the *slots*: the start and the end of each
/// group. Any others hold what is not decided yet.
pub struct Tagged<'t> {
    /// Where the cell of each byte lies in a row.
    pub columns: &'t [u8; 256],
    /// The first row, for each kind of byte before the text.
    pub starts: [u32; 5],
    /// The rows. A cell leads to a row, or past them all and so to a place in `programs`. Before each
    /// row lie the programs that finish, for each kind of byte after the text, backwards.
    pub steps: &'t [u32],
    /// Each is the next row, the number of its copies, and the target and the source of each.
    pub programs: &'t [u32],
}

/// The groups of one rule.
#[cfg(not(without = "groups"))]
pub struct Captures<'t> {
    pub names: &'t [&'t str],
    pub tagged: Tagged<'t>,
}

impl Tagged<'_> {
    /// The registers after `text`, between these two bytes.
    #[inline]
    pub fn walk(&self, before: Option<u8>, text: &[u8], after: Option<u8>) -> [usize; REGISTERS] {
        let mut registers = [UNSET; REGISTERS];
        let (mut row, mut position) = (self.starts[kind_of(before)] as usize, 0);
        while let Some(&byte) = text.get(position) {
            let cell = self.cell(row, byte);
            if cell == row {
                // Most bytes change nothing. In a loop of their own, no step waits for the last.
                let rest = &text[position + 1..];
                position += rest.iter().take_while(|&&byte| self.cell(row, byte) == row).count();
            } else if let Some(program) = cell.checked_sub(self.steps.len()) {
                row = self.run(program, position, &mut registers);
            } else {
                row = cell;
            }
            position += 1;
        }
        self.run(self.steps[row - 1 - kind_of(after)] as usize, position, &mut registers);
        registers
    }

    #[inline(always)]
    fn cell(&self, row: usize, byte: u8) -> usize {
        #[cfg(test)]
        super::steps::count(1);
        self.steps[row + self.columns[byte as usize] as usize] as usize
    }

    /// Returns the next row.
    #[inline(always)]
    fn run(&self, program: usize, position: usize, registers: &mut [usize; REGISTERS]) -> usize {
        let (head, rest) = self.programs[program..].split_at(2);
        registers[0] = position;
        for copy in rest[..2 * head[1] as usize].chunks_exact(2) {
            registers[copy[0] as usize] = registers[copy[1] as usize];
        }
        head[0] as usize
    }
}
