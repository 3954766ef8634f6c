//! `*`, `+`, `?` and counts.

/// How often an expression repeats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Repeat {
    /// The least count.
    pub min: u32,
    /// The greatest count, if there is one. It is never below `min`.
    pub max: Option<u32>,
    /// Whether fewer rounds are preferred, as in `*?`.
    pub lazy: bool,
}

impl Repeat {
    /// `*`
    pub const STAR: Repeat = Repeat::greedy(0, None);
    /// `+`
    pub const PLUS: Repeat = Repeat::greedy(1, None);
    /// `?`
    pub const OPTIONAL: Repeat = Repeat::greedy(0, Some(1));

    /// `{min,max}`
    pub const fn greedy(min: u32, max: Option<u32>) -> Repeat {
        Repeat { min, max, lazy: false }
    }

    /// How many copies of the expression an automaton needs.
    pub fn copies(self) -> u32 {
        self.max.unwrap_or(self.min.max(1))
    }
}
