//! Lets a method of the user's win over a generated one of the same name.
//!
//! A lexer and a handle end in a marker, and each method that may meet one of the user's is defined for
//! one of the two markers. Those for `Last` are reached through `Deref`, which Rust tries only after all
//! inherent and trait methods. The markers are an array and a slice because the one coerces to the other.

/// The marker of every lexer and handle that is made.
pub type First = [(); 0];

/// The marker of what they dereference to.
#[cfg(not(without = "yielding"))]
pub type Last = [()];
