//! Runs: stretches of input over which a state loops on itself.

use super::cold;
use super::vector::{self, ByteRange, Marks, WIDTH};

/// The most ranges that a run may test.
pub const MAX_RANGES: usize = 6;

/// Unoptimized, vector code is slower than a loop over the bytes.
const USES_VECTORS: bool = !cfg!(debug_assertions) || cfg!(test);

/// The set of bytes on which a state loops.
pub struct Run {
    /// Those beyond `range_count` repeat the first.
    ranges: [ByteRange; MAX_RANGES],
    range_count: usize,
    members: [bool; 256],
    /// Two bytes, if only the first ends the run, and only the second keeps it from starting again.
    closer: Option<[u8; 2]>,
}

/// The last chunk that was looked at: where it ends, and its bytes outside a run.
#[derive(Default)]
pub struct Seen {
    end: usize,
    marks: Marks,
}

impl Run {
    /// The set of these inclusive ranges. One whose end is below its start wraps from 255 to 0.
    pub const fn new(bounds: &[(u8, u8)], closer: Option<[u8; 2]>) -> Run {
        let mut run = Run {
            ranges: [ByteRange::new(bounds[0].0, bounds[0].1); MAX_RANGES],
            range_count: 0,
            members: [false; 256],
            closer,
        };
        while run.range_count < bounds.len() {
            let (mut byte, last) = bounds[run.range_count];
            run.ranges[run.range_count] = ByteRange::new(byte, last);
            run.range_count += 1;
            run.members[last as usize] = true;
            while byte != last {
                run.members[byte as usize] = true;
                byte = byte.wrapping_add(1);
            }
        }
        run
    }

    #[inline(always)]
    pub fn contains(&self, byte: u8) -> bool {
        self.members[byte as usize]
    }

    /// The length of the word that is a chunk's first byte and the members after it, unless all are.
    #[cfg(not(without = "words"))]
    #[inline(always)]
    pub fn word_length(&self, chunk: &[u8; WIDTH]) -> Option<usize> {
        if USES_VECTORS {
            return outside(chunk, &self.ranges[..self.range_count])
                .after(1)
                .first()
                .map(|rest| 1 + rest);
        }
        Some(self.skip_bytes(chunk, 1)).filter(|&length| length < WIDTH)
    }

    /// Where the run that starts at `position` ends.
    #[inline(always)]
    pub fn skip(&self, input: &[u8], position: usize) -> usize {
        match self.closer {
            Some(closer) if USES_VECTORS => {
                self.skip_bytes(input, skip_to(closer, input, position))
            }
            _ => self.skip_by(self.range_count, input, position, &mut Seen::default()),
        }
    }

    /// The same where most runs end at once, as after the blank between two words. A branch finds
    /// that sooner.
    #[inline(always)]
    pub fn skip_any(&self, input: &[u8], position: usize) -> usize {
        if position < input.len() && self.contains(input[position]) {
            return self.skip(input, position + 1);
        }
        position
    }

    /// The same for a run that comes up again and again, as between the escapes of a string. Looking at
    /// the same chunk anew each time would make each wait for the one before.
    #[inline(always)]
    pub fn skip_again(&self, input: &[u8], mut position: usize, seen: &mut Seen) -> usize {
        if position < seen.end {
            match seen.marks.after(position + WIDTH - seen.end).first() {
                Some(length) => return position + length,
                None => position = seen.end,
            }
        }
        self.skip_by(self.range_count, input, position, seen)
    }

    /// The same for a run that is not known until run time. A loop over its ranges would cost more
    /// than testing some twice.
    #[cfg(not(without = "tagged"))]
    #[inline(always)]
    pub fn skip_unknown(&self, input: &[u8], position: usize) -> usize {
        match self.range_count {
            ..=2 => self.skip_by(2, input, position, &mut Seen::default()),
            _ => self.skip_by(MAX_RANGES, input, position, &mut Seen::default()),
        }
    }

    #[inline(always)]
    fn skip_by(&self, ranges: usize, input: &[u8], mut position: usize, seen: &mut Seen) -> usize {
        if USES_VECTORS {
            while let Some(chunk) = chunk_at(input, position) {
                let marks = outside(chunk, &self.ranges[..ranges]);
                if let Some(length) = marks.first() {
                    *seen = Seen { end: position + WIDTH, marks };
                    return position + length;
                }
                position += WIDTH;
            }
            cold();
        }
        self.skip_bytes(input, position)
    }

    #[inline(always)]
    fn skip_bytes(&self, input: &[u8], mut position: usize) -> usize {
        while position < input.len() && self.members[input[position] as usize] {
            #[cfg(test)]
            super::steps::count(1);
            position += 1;
        }
        position
    }
}

#[inline(always)]
fn outside(chunk: &[u8; WIDTH], ranges: &[ByteRange]) -> Marks {
    #[cfg(test)]
    super::steps::count(1);
    vector::outside(chunk, ranges)
}

/// Moves towards the two bytes of a closer, and so passes the stars within a block comment.
#[inline(always)]
fn skip_to([first, second]: [u8; 2], input: &[u8], start: usize) -> usize {
    let closer = [ByteRange::all_but(first), ByteRange::all_but(second)];
    let mut position = start;
    while let (Some(chunk), Some(next)) = (chunk_at(input, position), chunk_at(input, position + 1))
    {
        let both = outside(chunk, &closer[..1]).and(outside(next, &closer[1..]));
        match both.first() {
            Some(length) => return position + length,
            None => position += WIDTH,
        }
    }
    // The last byte that was passed may be the first of the two.
    position - usize::from(position > start)
}

#[inline(always)]
fn chunk_at(input: &[u8], position: usize) -> Option<&[u8; WIDTH]> {
    input.get(position..position.wrapping_add(WIDTH))?.first_chunk()
}
