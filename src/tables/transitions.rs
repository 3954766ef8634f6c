//! The two forms of a transition table.

use super::numbers::Numbers;

pub enum TransitionTables {
    Dense {
        column_start: Box<[u32; 256]>,
        target: Numbers,
    },
    Compact {
        column: Box<[u8; 256]>,
        row_start: Numbers,
        fallback: Numbers,
        owner: Numbers,
        target: Numbers,
    },
}
