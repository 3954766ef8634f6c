//! What a dry run finds.

use std::ops::Range;

use crate::diagnostic::Position;
use crate::rules::{ConditionId, RuleId};

/// A match, or a symbol that no rule matches.
pub struct Token<'w> {
    pub rule: Option<RuleId>,
    pub condition: ConditionId,
    /// The input that is at hand, which starts at least a byte before the token if any does.
    pub window: &'w [u8],
    pub in_window: Range<usize>,
    /// How many bytes of input came before the window.
    pub dropped: usize,
    pub position: Position,
    /// For a rule with groups: the name of each that took part, and its bytes in the input.
    pub groups: Option<Vec<(&'w str, Range<usize>)>>,
}

impl Token<'_> {
    pub fn text(&self) -> &[u8] {
        &self.window[self.in_window.clone()]
    }
}
