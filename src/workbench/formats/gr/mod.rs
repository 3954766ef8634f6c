//! The `.gr` format: lines such as `X := Z0 | Y0 | 0 | 1`.

mod read;
mod write;

pub use read::read;
pub use write::Writer;
