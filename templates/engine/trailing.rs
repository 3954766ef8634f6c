//! Trailing context: where the head of a match ends.

use core::ops::Range;

use super::list::{List, STATE_SLOTS};
use super::machine::{Machine, State, DEAD};
#[cfg(not(without = "tagged"))]
use super::tagged::Tagged;

/// How to find the end of a rule's head.
#[allow(clippy::large_enum_variant, reason = "the tables are constants, which cannot be boxed")]
pub enum Cut<'t> {
    /// The rule has no trailing context.
    Whole,
    /// The head always has this many bytes.
    Head(usize),
    /// The tail always has this many bytes.
    Tail(usize),
    /// Both vary. Each has an automaton of its own.
    Search { head: Machine<'t>, tail: Machine<'t> },
    /// Both vary, and a lazy repeat has a say. The tail is the only group of this automaton.
    #[cfg(not(without = "tagged"))]
    Preferred(Tagged<'t>),
}

impl Cut<'_> {
    /// The end of the longest or the preferred head that leaves a valid tail, in a match that
    /// follows `before`.
    pub fn head_end(&self, input: &[u8], before: Option<u8>, matched: Range<usize>) -> usize {
        match self {
            Cut::Whole => matched.end,
            Cut::Head(length) => matched.start + length,
            Cut::Tail(length) => matched.end - length,
            Cut::Search { head, tail } => search(head, tail, input, before, matched),
            #[cfg(not(without = "tagged"))]
            Cut::Preferred(tagged) => matched.start + tagged.walk(input, before, matched)[1],
        }
    }
}

/// Walks the head, and starts a walk of the tail wherever the head could end. Of tail walks that
/// meet in one state only the youngest matters, so there are never more of them than states.
fn search(
    head: &Machine<'_>,
    tail: &Machine<'_>,
    input: &[u8],
    mut before: Option<u8>,
    Range { start, end }: Range<usize>,
) -> usize {
    let mut head_state = head.start(0, before);
    let mut tails: List<(State, usize), STATE_SLOTS> = List::new();
    for position in start..=end {
        if accepts(head, head_state, input, position) {
            tails.try_push((tail.start(0, before), position));
        }
        tails.sort_unstable_by_key(|&(state, head_end)| (state, core::cmp::Reverse(head_end)));
        let mut previous = DEAD;
        tails.retain_mut(|(state, _)| core::mem::replace(&mut previous, *state) != *state);
        if position < end {
            before = Some(input[position]);
            head_state = head.step(head_state, input[position]);
            tails.iter_mut().for_each(|(state, _)| *state = tail.step(*state, input[position]));
        }
    }
    let valid = tails.iter().filter(|&&(state, _)| accepts(tail, state, input, end));
    valid.map(|&(_, head_end)| head_end).max().unwrap_or(end)
}

/// Whether a walk that is in `state` at `position` has a match that ends there.
fn accepts(machine: &Machine<'_>, state: State, input: &[u8], position: usize) -> bool {
    let after_looking =
        machine.lookahead.as_ref().and_then(|lookahead| match input.get(position) {
            Some(&byte) => lookahead.one_byte_ago.get_optional(machine.step(state, byte)),
            None => lookahead.at_end.get_optional(state),
        });
    machine.accepts.get_optional(state).or(after_looking).is_some()
}
