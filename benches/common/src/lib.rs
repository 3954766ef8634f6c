//! What the lexers of every generator share.
//!
//! All that runs for a token is generic or `#[inline]`. So it is compiled in the crate of the lexer
//! that it serves, as a user's own code would be.

pub mod callbacks;
pub mod checksum;
pub mod consumers;
pub mod dispatch;
pub mod edits;
pub mod lines;
pub mod parsers;
pub mod tokens;
pub mod words;

/// A set of rules, from which each generator makes a lexer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    C,
    CWithConditions,
    CWithInnerLexer,
    CWithOwnedText,
    Json,
    JsonWithConditions,
    Prose,
    Rescan,
    Rust,
    RustWithTrivia,
    RustWithValues,
    Sql,
    TomlWithBump,
    TomlWithMorph,
    // The token shapes.
    Dates,
    Fields,
    Floats,
    HexPairs,
    Ledger,
    Strings,
    Words,
    WordsWithBoundary,
    WordsWithBump,
    WordsWithLines,
    WordsWithLookAhead,
    WordsWithOwnedText,
    XidNames,
}

/// What is done with a lexer's tokens. [`consumers`] has the loops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Sum,
    Fill,
    Peek,
    /// Matches on the kind of each token, behind a call: see [`dispatch`].
    Dispatch,
    /// Sums, while the lexer takes its input through `io::Read`.
    Read,
    /// Makes a token buffer, and drops it.
    Tokenize,
    /// Makes a token buffer, and sums what its `iter` gives.
    SumFromBuffer,
    /// Fills the list from a token buffer, to check that.
    FillFromBuffer,
    ParseC,
    ParseJson,
}

/// One lexer at one task. It starts anew on each piece of text, and returns a digest of its work.
/// Only the tasks that fill use the list.
pub type Pass = fn(&[&str], &mut tokens::List) -> u64;
