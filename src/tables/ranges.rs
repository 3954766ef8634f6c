//! Sets of bytes as ranges, from which the engine makes a `Run`.

use crate::engine::run::MAX_RANGES;

/// What the engine's `Run` is made from.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RunSet {
    /// Inclusive ranges. One whose end is below its start wraps from 255 to 0.
    pub ranges: Vec<(u8, u8)>,
    pub closer: Option<[u8; 2]>,
}

impl RunSet {
    pub fn of(is_member: impl Fn(u8) -> bool) -> RunSet {
        let mut ranges: Vec<(u8, u8)> = Vec::new();
        for byte in (0..=u8::MAX).filter(|&byte| is_member(byte)) {
            match ranges.last_mut() {
                Some((_, last)) if *last + 1 == byte => *last = byte,
                _ => ranges.push((byte, byte)),
            }
        }
        if let [(0, low_end), .., (_, high_end @ u8::MAX)] = &mut ranges[..] {
            *high_end = *low_end;
            ranges.remove(0);
        }
        RunSet { ranges, closer: None }
    }

    /// Keeps as many of the widest ranges as a run may test.
    pub fn narrow(&mut self) {
        self.ranges.sort_by_key(|&(first, last)| std::cmp::Reverse(last.wrapping_sub(first)));
        self.ranges.truncate(MAX_RANGES);
        self.ranges.sort_unstable();
    }

    pub fn contains(&self, byte: u8) -> bool {
        self.ranges
            .iter()
            .any(|&(first, last)| byte.wrapping_sub(first) <= last.wrapping_sub(first))
    }
}
