//! A guess at a token's rule, and the bytes after which it is wrong.

use super::bytes::Bytes;

/// How many sets of such bytes are told apart. The last bit is that of [`Guess::WRONG`].
const MAX_SETS: usize = 15;

/// An outcome in the low half, and in the high half the bit of the bytes that spoil it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Guess(pub u32);

impl Guess {
    /// The guess that every byte spoils.
    pub const WRONG: Guess = Guess(1 << 31);
}

/// For each bit of a guess, the bytes that spoil it when they follow the token.
#[derive(Default)]
pub struct Spoilers(Vec<Bytes>);

impl Spoilers {
    /// The guess that a token has this outcome unless one of these bytes follows, if there is room for it.
    pub fn guess(&mut self, outcome: u16, bytes: Bytes) -> Guess {
        let set = self.0.iter().position(|known| *known == bytes).unwrap_or(self.0.len());
        if set == MAX_SETS {
            return Guess::WRONG;
        }
        if set == self.0.len() {
            self.0.push(bytes);
        }
        Guess(bit(set) | u32::from(outcome))
    }

    /// For each byte, the bits of all the guesses that it spoils.
    pub fn table(&self) -> [u32; 256] {
        let mut table = [Guess::WRONG.0; 256];
        for (set, bytes) in self.0.iter().enumerate() {
            bytes.iter().for_each(|&byte| table[usize::from(byte)] |= bit(set));
        }
        table
    }
}

fn bit(set: usize) -> u32 {
    1 << (16 + set)
}
