//! Runs: stretches of input over which a state loops on itself.

use super::access::array;
use super::vector::{self, ByteRange, WIDTH};

/// The most ranges that a run may test.
pub const MAX_RANGES: usize = 6;

/// The set of bytes on which a state loops.
pub struct Run {
    ranges: [ByteRange; MAX_RANGES],
    range_count: usize,
    members: [bool; 256],
}

impl Run {
    /// The set of these inclusive ranges. One whose end is below its start wraps from 255 to 0.
    pub const fn new(bounds: &[(u8, u8)]) -> Run {
        let mut run = Run {
            ranges: [ByteRange::new(0, 0); MAX_RANGES],
            range_count: 0,
            members: [false; 256],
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

    /// The first position from `position` on that does not hold a member.
    #[inline(always)]
    pub fn skip(&self, input: &[u8], mut position: usize) -> usize {
        if vector::IS_NATIVE && input.len() >= WIDTH {
            let (ranges, last) = (&self.ranges[..self.range_count], input.len() - WIDTH);
            while position <= last {
                #[cfg(test)]
                super::steps::count(1);
                if let Some(length) = vector::first_outside(array(input, position), 0, ranges) {
                    return position + length;
                }
                position += WIDTH;
            }
            // Near the end the vector reaches back, which spares a short line its loop of bytes.
            let tail = || vector::first_outside(array(input, last), position - last, ranges);
            let length = if position < input.len() { tail() } else { None };
            return length.map_or(input.len(), |length| position + length);
        }
        while input.get(position).is_some_and(|&byte| self.contains(byte)) {
            #[cfg(test)]
            super::steps::count(1);
            position += 1;
        }
        position
    }
}
