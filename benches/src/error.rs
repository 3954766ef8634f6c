//! Every failure is a message for the terminal.

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;
