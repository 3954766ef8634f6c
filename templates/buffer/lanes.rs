//! The sweep by the engine's lanes, which takes one stretch of the input.

use super::super::engine::lanes::{Batch, Lanes, Match, MAX_STRETCH, MIN_STRETCH};
use super::super::engine::outcome::{Found, Outcome};
use super::job::Job;
use super::sink::Sink;
use super::step::Buffered;
use super::swept::Swept;

/// In ASCII bytes that the lanes could walk in the same time: what they save on a token, and the cost of
/// a step that is taken again and of a match that was not the one that they had found.
const ITEM: usize = 6;
const REPAIR: usize = 4;
const MISS: usize = 50;

/// One byte in so many is looked at, to tell how much of a stretch is ASCII.
const SAMPLE: usize = 31;

/// How a sweep went.
#[derive(Default)]
struct Tally {
    items: usize,
    misses: usize,
}

/// Where some matches have brought the lexer.
enum Reached {
    /// The end of the last of them.
    Last,
    /// Some other position, in some condition.
    Other(usize, usize),
}

/// Returns whether finding the tokens one by one would have taken longer.
#[inline(never)]
pub fn sweep(automaton: impl Swept, lanes: &mut Lanes, job: &mut Job<'_, impl Buffered>) -> bool {
    let ((origin, condition), input, tables) = (job.place(), job.input, automaton.tables());
    let stretch = &input[origin..input.len().min(origin + MAX_STRETCH)];
    let Some(fused) = automaton.fused().filter(|_| stretch.len() >= MIN_STRETCH) else {
        return false;
    };
    let start = |position, condition| {
        fused.starts[tables.machine.start_index(condition, tables.before(input, position))] as u16
    };
    walk(automaton, lanes, stretch, start(origin, condition));
    let (mut tally, mut batch) = (Tally::default(), [Match::default(); 256]);
    job.sweep(tables.numbering(), |sink| {
        let mut position = origin;
        while let Some(matches) = read(automaton, lanes, stretch, &mut batch) {
            match take(sink, origin, matches, &mut tally)? {
                Reached::Last => {
                    position = matches.last().map_or(position, |it| origin + usize::from(it.end));
                }
                Reached::Other(..) if MISS * tally.misses > MAX_STRETCH => return None,
                Reached::Other(reached, condition) => {
                    position = reached;
                    lanes.restart(position - origin, start(position, condition));
                }
            }
        }
        Some(position)
    });
    // Other bytes take as long either way.
    let ascii = SAMPLE * stretch.iter().step_by(SAMPLE).filter(|byte| byte.is_ascii()).count();
    ascii + REPAIR * lanes.repairs + MISS * tally.misses <= ITEM * tally.items
}

// These two are kept apart, so that each loop has the registers to itself.
#[inline(never)]
fn walk(automaton: impl Swept, lanes: &mut Lanes, stretch: &[u8], entry: u16) {
    if let Some(fused) = automaton.fused() {
        lanes.walk(|entry, byte| fused.step(entry, byte), stretch, entry);
    }
}

#[inline(never)]
fn read<'b>(
    automaton: impl Swept,
    lanes: &mut Lanes,
    stretch: &[u8],
    batch: &'b mut Batch,
) -> Option<&'b [Match]> {
    lanes.read(automaton.fused()?, stretch, batch)
}

/// Takes matches that count from `origin`, as long as the lexer keeps to them and is free.
#[inline(always)]
fn take(
    sink: &mut Sink<'_, '_, impl Buffered>,
    origin: usize,
    matches: &[Match],
    tally: &mut Tally,
) -> Option<Reached> {
    let mut rest = matches.iter();
    tally.items += matches.len();
    while let Some(&Match { start, end, event }) = rest.next() {
        let (start, end, outcome) = (usize::from(start), usize::from(end), event.outcome());
        if sink.push(outcome, origin, start..end) {
            continue;
        }
        let Some((position, condition)) =
            sink.run(Found { start: origin + start, end: origin + end, outcome })
        else {
            tally.items -= rest.len();
            return None;
        };
        let leads_there = |it: &Match| {
            (origin + usize::from(it.end), it.event.condition()) == (position, condition)
                && it.event.outcome() != Outcome::RETRY
        };
        if leads_there(&matches[matches.len() - rest.len() - 1]) {
            continue;
        }
        // If the lexer is now at the end of a later match, those after that one hold.
        let left = rest.len();
        let is_joined =
            rest.find(|it| origin + usize::from(it.end) >= position).is_some_and(leads_there);
        tally.misses += 1;
        if !is_joined {
            tally.items -= left;
            return Some(Reached::Other(position, condition));
        }
    }
    Some(Reached::Last)
}
