//! Text or bytes.

/// What the lexer reads.
#[cfg(not(without = "text"))]
pub type Input = str;
/// What the lexer reads.
#[cfg(without = "text")]
pub type Input = [u8];

/// One step of input.
#[cfg(not(without = "text"))]
pub type Symbol = char;
/// One step of input.
#[cfg(without = "text")]
pub type Symbol = u8;
