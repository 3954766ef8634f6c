//! Bounds on how long a match is.

/// The least and greatest length of a match, in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Length {
    /// No match is shorter.
    pub min: usize,
    /// No match is longer. `None` stands for no bound.
    pub max: Option<usize>,
}

impl Length {
    pub(super) const ZERO: Length = Length { min: 0, max: Some(0) };

    /// The length of every match, if they all have the same.
    pub fn fixed(self) -> Option<usize> {
        self.max.filter(|&max| max == self.min)
    }
}
