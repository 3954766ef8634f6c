//! Choices that follow from a string of bytes, so that a fuzzer can steer them.

/// Reads the bytes one by one, and goes on with a generator that they have seeded.
pub struct Dice<'c> {
    choices: std::slice::Iter<'c, u8>,
    state: u64,
}

impl<'c> Dice<'c> {
    pub fn new(choices: &'c [u8]) -> Self {
        Dice { choices: choices.iter(), state: 1 }
    }

    /// A number from 0 up to, but not including, `bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        let choice = self.choices.next().copied();
        self.state = (self.state ^ u64::from(choice.unwrap_or(0)))
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        match choice {
            Some(choice) if bound <= 256 => usize::from(choice) % bound,
            _ => (self.state >> 33) as usize % bound,
        }
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == odds - 1
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }
}
