//! Assertions such as `^`, `$` and `\b`, which test the byte on either side of a position.

use super::class::Class;

/// All that an assertion can tell about the byte before or after a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Neighbour {
    /// There is none: the input starts or ends here.
    Edge,
    /// `\n`
    LineFeed,
    /// `\r`
    Return,
    /// An ASCII letter, digit or underscore.
    Word,
    /// Any other byte.
    Other,
}

impl Neighbour {
    /// Every kind, in the order of their discriminants.
    pub const ALL: [Neighbour; 5] = [
        Neighbour::Edge,
        Neighbour::LineFeed,
        Neighbour::Return,
        Neighbour::Word,
        Neighbour::Other,
    ];

    /// The kind of this byte.
    pub fn of(byte: u8) -> Neighbour {
        match byte {
            b'\n' => Neighbour::LineFeed,
            b'\r' => Neighbour::Return,
            _ if byte == b'_' || byte.is_ascii_alphanumeric() => Neighbour::Word,
            _ => Neighbour::Other,
        }
    }
}

/// An assertion. The names in the descriptions are those of the `regex` crate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    /// `\A`
    InputStart,
    /// `\z`
    InputEnd,
    /// `(?m:^)`, which is lex's `^`.
    LineStart,
    /// `(?m:$)`. Lex's `$` is not this but the trailing context `\n`.
    LineEnd,
    /// `(?mR:^)`
    CrlfLineStart,
    /// `(?mR:$)`
    CrlfLineEnd,
    /// `(?-u:\b)`
    WordBoundary,
    /// `(?-u:\B)`
    NoWordBoundary,
    /// `(?-u:\b{start-half})`
    NoWordBefore,
    /// `(?-u:\b{end-half})`
    NoWordAfter,
}

impl Look {
    /// Whether the assertion holds between these two neighbours.
    pub fn holds(self, before: Neighbour, after: Neighbour) -> bool {
        use Neighbour::{Edge, LineFeed, Return, Word};
        let inside_crlf = (before, after) == (Return, LineFeed);
        match self {
            Look::InputStart => before == Edge,
            Look::InputEnd => after == Edge,
            Look::LineStart => matches!(before, Edge | LineFeed),
            Look::LineEnd => matches!(after, Edge | LineFeed),
            Look::CrlfLineStart => matches!(before, Edge | LineFeed | Return) && !inside_crlf,
            Look::CrlfLineEnd => matches!(after, Edge | LineFeed | Return) && !inside_crlf,
            Look::WordBoundary => (before == Word) != (after == Word),
            Look::NoWordBoundary => (before == Word) == (after == Word),
            Look::NoWordBefore => before != Word,
            Look::NoWordAfter => after != Word,
        }
    }

    /// Whether the assertion depends on what follows.
    pub fn looks_ahead(self) -> bool {
        !matches!(self, Look::InputStart | Look::LineStart | Look::NoWordBefore)
    }
}

/// A test of the next symbol, which consumes nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lookahead {
    /// The symbols that it is about.
    pub class: Class,
    /// Whether none of them may come. It then holds at the end of the input too.
    pub is_negated: bool,
}
