//! Runs: stretches of input over which a state loops on itself.

use super::vector::{self, ByteRange, WIDTH};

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
    closer: Option<[ByteRange; 2]>,
}

impl Run {
    /// The set of these inclusive ranges. One whose end is below its start wraps from 255 to 0.
    pub const fn new(bounds: &[(u8, u8)], closer: Option<[u8; 2]>) -> Run {
        let mut run = Run {
            ranges: [ByteRange::new(bounds[0].0, bounds[0].1); MAX_RANGES],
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

    /// How many members the chunk starts with, unless all are.
    #[inline(always)]
    pub fn length_in(&self, chunk: &[u8; WIDTH]) -> Option<usize> {
        if USES_VECTORS {
            return first_outside(chunk, &self.ranges[..self.range_count]);
        }
        Some(self.skip_bytes(chunk, 0)).filter(|&length| length < WIDTH)
    }

    /// Where the run that starts at `position` ends.
    #[inline(always)]
    pub fn skip(&self, input: &[u8], position: usize) -> usize {
        self.skip_by(self.range_count, input, position)
    }

    /// The same for a run that is not known until run time. A loop over its ranges would cost more
    /// than testing some twice.
    #[inline(always)]
    pub fn skip_unknown(&self, input: &[u8], position: usize) -> usize {
        if self.range_count <= 2 {
            self.skip_by(2, input, position)
        } else {
            self.skip_by(MAX_RANGES, input, position)
        }
    }

    #[inline(always)]
    fn skip_by(&self, range_count: usize, input: &[u8], mut position: usize) -> usize {
        if let (true, Some(closer), 0..=2) = (USES_VECTORS, &self.closer, range_count) {
            position = skip_to(closer, input, position);
        } else if USES_VECTORS && input.len() >= WIDTH {
            while position <= input.len() - WIDTH {
                let Some(chunk) = input[position..].first_chunk() else { break };
                match first_outside(chunk, &self.ranges[..range_count]) {
                    Some(length) => return position + length,
                    None => position += WIDTH,
                }
            }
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
fn first_outside(chunk: &[u8; WIDTH], ranges: &[ByteRange]) -> Option<usize> {
    #[cfg(test)]
    super::steps::count(1);
    vector::outside(chunk, ranges).first()
}

/// Moves towards the two bytes of a closer, and so passes the stars within a block comment.
#[inline(always)]
fn skip_to(closer: &[ByteRange; 2], input: &[u8], start: usize) -> usize {
    let mut position = start;
    while let Some((chunk, next)) = two_chunks(input, position) {
        #[cfg(test)]
        super::steps::count(1);
        let both = vector::outside(chunk, &closer[..1]).and(vector::outside(next, &closer[1..]));
        match both.first() {
            Some(length) => return position + length,
            None => position += WIDTH,
        }
    }
    // The last byte that was passed may be the first of the two.
    position - usize::from(position > start)
}

/// The chunks at `position` and one byte further on.
#[inline(always)]
pub fn two_chunks(input: &[u8], position: usize) -> Option<(&[u8; WIDTH], &[u8; WIDTH])> {
    let both: &[u8; WIDTH + 1] = input.get(position..)?.first_chunk()?;
    Some((both.first_chunk()?, both.last_chunk()?))
}
