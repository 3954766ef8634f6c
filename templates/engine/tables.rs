//! All that the engine knows about one lexer.

#[cfg(not(without = "std"))]
use super::lanes::LaneCache;
use super::machine::{Cells, Machine, State};
use super::quick::Shortcut;
use super::run::Run;
#[cfg(not(without = "trailing"))]
use super::trailing::Cut;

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
    /// For each start, where its 256 entries begin in `shortcut_of` and `first_steps`.
    pub shortcut_rows: Cells<'t>,
    /// For each start and first byte, a place in `shortcuts`.
    pub shortcut_of: &'t [u8],
    /// For each start and first byte, the next state. Where the shortcut is `Byte`, its outcome.
    pub first_steps: Cells<'t>,
    pub shortcuts: &'t [Shortcut],
    /// For each state, 1 if a walk can go on from it for ever and never accept.
    #[cfg(not(without = "dead-ends"))]
    pub endless: Cells<'t>,
    /// For each rule, how its trailing context is cut off.
    #[cfg(not(without = "trailing"))]
    pub cuts: &'t [Cut<'t>],
    /// For each state, and one more, where its list begins in `candidates`.
    #[cfg(not(without = "reject"))]
    pub candidate_lists: Cells<'t>,
    /// The rules that each state accepts, strongest first.
    #[cfg(not(without = "reject"))]
    pub candidates: Cells<'t>,
    /// For each rule, the [`Outcome`] of a match once it is cut.
    pub rule_outcomes: Cells<'t>,
    /// Whether the input is UTF-8, so that no token may end inside a character.
    pub is_text: bool,
    /// Whether an error covers all that was read before the dead end, and not just one symbol.
    pub long_errors: bool,
}

impl Tables<'_> {
    /// The first position from `position` on that is not inside a symbol.
    pub fn symbol_boundary(&self, input: &[u8], position: usize) -> usize {
        let is_inside = |byte: &&u8| self.is_text && **byte & 0xC0 == 0x80;
        position + input[position..].iter().take_while(is_inside).count()
    }

    #[cfg(not(without = "reject"))]
    #[inline(always)]
    pub fn has_trailing_context(&self, rule: usize) -> bool {
        #[cfg(not(without = "trailing"))]
        if !matches!(self.cuts[rule], Cut::Whole) {
            return true;
        }
        false
    }
}

/// What to do with the text that a fast path has walked over.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Outcome(pub usize);

impl Outcome {
    /// Drop it.
    pub const SKIP: Outcome = Outcome(1);
    /// Leave it to the careful path: it needs backing up or a cut, or is an error.
    pub const UNSURE: Outcome = Outcome(2);

    /// Report it as a match of this rule.
    pub const fn token(rule: usize) -> Outcome {
        Outcome(rule + 3)
    }

    /// The rule to report, if there is one.
    #[inline(always)]
    pub fn rule(self) -> Option<usize> {
        self.0.checked_sub(Outcome::token(0).0)
    }
}

/// A handle on the tables. In generated code it is empty and they are constants, which the compiler
/// folds into the engine.
pub trait Automaton: Copy {
    fn tables(&self) -> &Tables<'_>;

    /// Where the lanes keep their table, once they have built it.
    #[cfg(not(without = "std"))]
    fn lane_cache(&self) -> &LaneCache;
}
