//! Runs: stretches of input over which a state loops on itself.

use core::convert::TryInto;

use super::vector::{self, ByteRange, WIDTH};

/// The most ranges that a run may test.
pub const MAX_RANGES: usize = 6;

/// Unoptimized, vector code is slower than a loop over the bytes.
const USES_VECTORS: bool = !cfg!(debug_assertions) || cfg!(test);

/// The set of bytes on which a state loops.
pub struct Run {
    ranges: [ByteRange; MAX_RANGES],
    range_count: usize,
    members: [bool; 256],
    /// Two bytes, if only the first ends the run, and only the second keeps it from starting again.
    closer: Option<[ByteRange; 2]>,
}

impl Run {
    /// The set of these inclusive ranges. One whose end is below its start wraps from 255 to 0.
    pub const fn new(bounds: &[(u8, u8)], closer: Option<[u8; 2]>) -> Run {
        let mut run = Run {
            ranges: [ByteRange::new(0, 0); MAX_RANGES],
            range_count: 0,
            members: [false; 256],
            closer: match closer {
                Some([first, second]) => {
                    Some([ByteRange::all_but(first), ByteRange::all_but(second)])
                }
                None => None,
            },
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

    /// How many members the chunk starts with.
    #[inline(always)]
    pub fn length_in(&self, chunk: &[u8; WIDTH]) -> usize {
        #[cfg(test)]
        super::steps::count(1);
        if USES_VECTORS {
            vector::outside(chunk, &self.ranges[..self.range_count]).first()
        } else {
            self.skip_bytes(chunk, 0)
        }
    }

    /// Where the run that starts at `position` ends.
    #[inline(always)]
    pub fn skip(&self, input: &[u8], mut position: usize) -> usize {
        if USES_VECTORS {
            if let Some(closer) = &self.closer {
                return self.skip_to(closer, input, position);
            }
            while let Some(chunk) = chunk_at(input, position) {
                let length = self.length_in(chunk);
                if length < WIDTH {
                    return position + length;
                }
                position += WIDTH;
            }
        }
        self.skip_bytes(input, position)
    }

    /// Looks for both bytes at once, and so passes the stars within a block comment.
    #[inline(always)]
    fn skip_to(&self, closer: &[ByteRange; 2], input: &[u8], start: usize) -> usize {
        let mut position = start;
        while let (Some(chunk), Some(next)) =
            (chunk_at(input, position), chunk_at(input, position + 1))
        {
            #[cfg(test)]
            super::steps::count(1);
            let both =
                vector::outside(chunk, &closer[..1]).and(vector::outside(next, &closer[1..]));
            if both.first() < WIDTH {
                return position + both.first();
            }
            position += WIDTH;
        }
        // The last byte that was passed may be the first of the two.
        self.skip_bytes(input, position - usize::from(position > start))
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

/// The `N` bytes from `position` on, if there are so many.
#[inline(always)]
pub fn chunk_at<const N: usize>(input: &[u8], position: usize) -> Option<&[u8; N]> {
    input.get(position..position.wrapping_add(N))?.try_into().ok()
}
