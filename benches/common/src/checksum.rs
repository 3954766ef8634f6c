//! A number that depends on every token and on their order.

use crate::tokens::Token;

/// The same sum as in `flex_driver.c`.
#[derive(Default)]
pub struct Checksum(pub u64);

impl Checksum {
    #[inline(always)]
    pub fn add(&mut self, (kind, start, end): Token) {
        let token = kind as u64 ^ (start as u64) << 16 ^ (end as u64) << 40;
        self.0 = self.0.rotate_left(1).wrapping_add(token);
    }
}
