//! Transition tables: as plain text, as Markdown and as CSV.
//!
//! A text is cut into `cells`, a `header` is looked for, and the `rows` below it become moves between
//! the states that their `names` refer to. `read` tries each way of cutting until one gives a table.

mod asides;
mod cells;
mod header;
mod names;
mod read;
mod rows;
mod write;

pub use names::starts_with_mark;
pub use read::read;
pub use write::{cells, csv, markdown, text};
