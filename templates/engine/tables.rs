//! All that the engine knows about one lexer.

#[cfg(not(without = "candidates"))]
use super::candidates::Candidates;
#[cfg(not(without = "guards"))]
use super::guards::Guards;
use super::machine::{Cells, Machine, State};
use super::run::Run;
#[cfg(not(without = "groups"))]
use super::tagged::Captures;
#[cfg(not(without = "trailing"))]
use super::trailing::Cut;
#[cfg(not(without = "words"))]
use super::words::Words;

/// The byte order mark, in UTF-8.
#[cfg(not(without = "bom"))]
pub const BOM: &[u8] = b"\xEF\xBB\xBF";

/// A lexer's automaton, and what the generator worked out to run it fast.
///
/// Special states are numbered first, so that one comparison finds them: the dead state, those
/// with no way out, those with only a run, those with a run and other ways out, and then the rest.
pub struct Tables<'t> {
    pub machine: Machine<'t>,
    /// The first state that has only a run.
    pub first_sole_run: State,
    /// The first state that has a run and other ways out.
    pub first_open_run: State,
    /// The first state that is not special.
    pub first_plain: State,
    /// For each state, the [`Outcome`] of getting no further than it.
    pub outcomes: Cells<'t>,
    /// For each state before `first_plain`, its place in `runs`.
    pub run_of: Cells<'t>,
    pub runs: &'t [Run],
    /// For each start, where its 256 entries begin in `shortcut_of` and `first_steps`. If there are
    /// few starts this is empty, and each has a row of its own, among a power of two.
    pub shortcut_rows: Cells<'t>,
    /// For each start and first byte, a place in `shortcuts`.
    pub shortcut_of: &'t [u8],
    /// For each start and first byte, the next state. Where the shortcut is `Byte`, its outcome.
    pub first_steps: Cells<'t>,
    pub shortcuts: &'t [Shortcut],
    #[cfg(not(without = "words"))]
    pub words: &'t [Words<'t>],
    /// For each state, 1 if a walk can go on from it for ever and never accept.
    #[cfg(not(without = "dead-ends"))]
    pub endless: Cells<'t>,
    /// For each rule, how its trailing context is cut off.
    #[cfg(not(without = "trailing"))]
    pub cuts: &'t [Cut<'t>],
    #[cfg(not(without = "candidates"))]
    pub candidates: Candidates<'t>,
    #[cfg(not(without = "guards"))]
    pub guards: Guards<'t>,
    /// For each rule, its place in `captures` if it has groups.
    #[cfg(not(without = "groups"))]
    pub captures_of: Cells<'t>,
    #[cfg(not(without = "groups"))]
    pub captures: &'t [Captures<'t>],
    /// For each rule, the [`Outcome`] of a match once it is cut.
    pub rule_outcomes: Cells<'t>,
    /// Whether the input is UTF-8, so that no token may end inside a character.
    pub is_text: bool,
    /// Whether an error covers all that was read before the dead end, and not just one symbol.
    pub long_errors: bool,
    /// The ASCII character that the rules take most like U+FFFD. In a stream it stands in for each
    /// byte that is not UTF-8.
    #[cfg(not(without = "streams"))]
    pub stand_in: u8,
    /// Whether a byte order mark at the start is no part of the input.
    #[cfg(not(without = "bom"))]
    pub skips_bom: bool,
}

impl Tables<'_> {
    /// Where the first token starts.
    #[inline(always)]
    pub fn first_position(&self, input: &[u8]) -> usize {
        #[cfg(not(without = "bom"))]
        if self.skips_bom && input.starts_with(BOM) {
            return BOM.len();
        }
        0
    }

    /// The byte before a token at `position`, unless that is the first.
    #[inline(always)]
    pub fn before(&self, input: &[u8], position: usize) -> Option<u8> {
        #[cfg(not(without = "bom"))]
        if position == self.first_position(input) {
            return None;
        }
        if position.wrapping_sub(1) < input.len() {
            Some(input[position - 1])
        } else {
            None
        }
    }

    /// The first position from `position` on that is not inside a symbol.
    pub fn symbol_boundary(&self, input: &[u8], position: usize) -> usize {
        let is_inside = |byte: &&u8| self.is_text && **byte & 0xC0 == 0x80;
        position + input[position..].iter().take_while(is_inside).count()
    }
}

/// What the generator knows about all tokens that start with a certain byte.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shortcut {
    /// They are that byte alone.
    Byte,
    /// They are that byte and a run.
    Run { run: usize, outcome: Outcome },
    /// They are that byte, the run of the state `body`, and mostly `closer`, as strings are.
    Enclosed { run: usize, body: State, closer: u8, outcome: Outcome },
    /// They are names and keywords, which this entry of `words` tells apart.
    #[cfg(not(without = "words"))]
    Word { words: usize },
    /// They need the table, but any run in them is this one.
    WalkWith { run: usize },
    /// Nothing.
    Walk,
}

/// What to do with the text that the quick path has walked over.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Outcome(pub usize);

impl Outcome {
    /// Leave it to the careful path: it needs backing up or a cut, or is an error.
    pub const UNSURE: Outcome = Outcome(0);
    /// Give its last byte back, and do what the state before that says.
    pub const BACK_UP: Outcome = Outcome(1);
    /// Report it as an error: it is one symbol, with which no rule starts.
    pub const UNMATCHED: Outcome = Outcome(2);
    /// Drop it.
    pub const SKIP: Outcome = Outcome(3);

    /// Report it as a match of this rule.
    pub const fn token(rule: usize) -> Outcome {
        Outcome(rule + 4)
    }

    /// The rule to report, if there is one. Comparing it with the number of rules tells the compiler
    /// that tables of rules need no check.
    #[inline(always)]
    pub fn rule(self, rule_count: usize) -> Option<usize> {
        let rule = self.0.wrapping_sub(4);
        if rule < rule_count {
            Some(rule)
        } else {
            None
        }
    }
}

/// A handle on the tables. In generated code it is empty and they are constants, which the compiler
/// folds into the engine.
pub trait Automaton: Copy {
    fn tables(&self) -> &Tables<'_>;
}
