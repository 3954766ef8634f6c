//! Finds the *run* of a state: the bytes on which it loops, which the engine skips many at a time.

use super::edges::Edges;
use crate::engine::machine::State;
use crate::engine::run::MAX_RANGES;
use crate::tables::RunSet;

/// What to expect of a run, going by its bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Length {
    /// Like blanks, of which there is mostly one, or the ASCII letters in a name of another script.
    OftenEmpty,
    /// Like digits or the letters of a name.
    Short,
    /// Like the body of a string, which takes most bytes.
    Long,
}

/// A run with no more bytes than this and the space among them is one of blanks.
const MAX_BLANKS: usize = 16;

impl Length {
    /// `has_characters` says that the state loops on some characters of several bytes too.
    pub fn of(run: &RunSet, has_characters: bool) -> Length {
        match (0..=u8::MAX).filter(|&byte| run.contains(byte)).count() {
            _ if has_characters && !run.contains(0x80) => Length::OftenEmpty,
            ..=MAX_BLANKS if run.contains(b' ') => Length::OftenEmpty,
            129.. if run.closer.is_none() => Length::Long,
            _ => Length::Short,
        }
    }
}

pub fn find(edges: &Edges<'_>, state: State) -> Option<RunSet> {
    // A run passes over matches, so it may hold only those that a later one is sure to beat.
    let always_accepts = edges.always_accepts(state);
    let loops = |byte: u8| {
        let is_back = match edges.is_lead(byte) {
            true => edges.characters(state, byte).keys().eq([&state]),
            false => edges.step(state, byte) == state,
        };
        is_back && (always_accepts || edges.edge(state, byte).verdict.is_none())
    };
    let mut members = [false; 256];
    edges.first_bytes().for_each(|byte| members[usize::from(byte)] = loops(byte));

    // Text is valid UTF-8, so a run that takes a character's first byte may take the rest unseen.
    if edges.tables.is_text && members[0x80..].contains(&true) {
        let is_inner = |byte| matches!(byte, 0x80..0xC2 | 0xF5..);
        let wide = RunSet::of(|byte| members[usize::from(byte)] || is_inner(byte));
        if wide.ranges.len() <= MAX_RANGES {
            return Some(RunSet { closer: closer(edges, state, &wide), ..wide });
        }
        members[0x80..].fill(false);
    }
    let mut run = RunSet::of(|byte| members[usize::from(byte)]);
    run.closer = closer(edges, state, &run);
    run.narrow();
    (!run.ranges.is_empty()).then_some(run)
}

/// The two bytes that end the run, if it is like the body of a block comment: one byte leaves it, for
/// a state that differs only in where the second leads, and neither state accepts.
fn closer(edges: &Edges<'_>, state: State, run: &RunSet) -> Option<[u8; 2]> {
    let &[(start, end)] = &run.ranges[..] else { return None };
    let first = Some(end.wrapping_add(1)).filter(|&first| first == start.wrapping_sub(1))?;
    let next = edges.step(state, first);
    let mut differing =
        (0..=u8::MAX).filter(|&byte| edges.step(next, byte) != edges.step(state, byte));
    let second = differing.next().filter(|&second| second != first && second.is_ascii())?;
    let is_idle = [state, next].iter().all(|&state| edges.tables.dfa.accepts[state].is_empty());
    (is_idle && differing.next().is_none()).then_some([first, second])
}
