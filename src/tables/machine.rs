//! The tables of a bare automaton: transitions, starts and accepted rules.

use super::byte_dfa::ByteDfa;
use super::compact;
use super::numbers::Numbers;
use super::transitions::TransitionTables;
use crate::automata::When;

/// The most cells of a dense transition table. It has room for a programming language with
/// Unicode identifiers; beyond that, the size of the source and the time in rustc count for more.
const MAX_DENSE_CELLS: usize = 1 << 18;

pub struct MachineTables {
    pub transitions: TransitionTables,
    pub class_count: usize,
    pub starts: Numbers,
    pub looks_behind: bool,
    pub accepts: Numbers,
    pub lookahead: Option<LookaheadTables>,
}

pub struct LookaheadTables {
    pub one_byte_ago: Numbers,
    pub at_end: Numbers,
}

impl MachineTables {
    pub(super) fn new(dfa: &ByteDfa) -> MachineTables {
        let accepted = |when: When| {
            Numbers::optional(dfa.accepts.iter().map(|accepts| {
                let first =
                    |when| accepts.iter().find(|it| it.when == when).map(|it| it.rule.index());
                // A match at the end may be listed only as what follows a rejection.
                let loses = |&rule: &usize| {
                    when == When::AtEnd && first(When::Now).is_some_and(|now| now < rule)
                };
                first(when).filter(|rule| !loses(rule))
            }))
        };
        let looks_ahead = dfa.accepts.iter().flatten().any(|accept| accept.when != When::Now);
        let is_small = dfa.state_count() * dfa.columns.len() <= MAX_DENSE_CELLS;
        let starts = dfa.listed_starts();
        MachineTables {
            transitions: if is_small { dense(dfa) } else { compact::pack(dfa) },
            class_count: dfa.columns.len(),
            starts: Numbers::new(&starts.states),
            looks_behind: starts.looks_behind,
            accepts: accepted(When::Now),
            lookahead: looks_ahead.then(|| LookaheadTables {
                one_byte_ago: accepted(When::OneByteAgo),
                at_end: accepted(When::AtEnd),
            }),
        }
    }

    pub(super) fn bytes(&self) -> usize {
        let (classes, mut lists) = match &self.transitions {
            TransitionTables::Dense { column_start, target } => {
                (size_of_val(&**column_start), vec![target])
            }
            TransitionTables::Compact { column, row_start, fallback, owner, target } => {
                (column.len(), vec![row_start, fallback, owner, target])
            }
        };
        lists.extend([&self.starts, &self.accepts]);
        lists.extend(self.lookahead.iter().flat_map(|ahead| [&ahead.one_byte_ago, &ahead.at_end]));
        classes + lists.iter().map(|numbers| numbers.bytes().len()).sum::<usize>()
    }
}

fn dense(dfa: &ByteDfa) -> TransitionTables {
    let height = dfa.state_count() as u32;
    TransitionTables::Dense {
        column_start: Box::new(dfa.class_of.map(|class| u32::from(class) * height)),
        target: Numbers::new(&dfa.columns.concat()),
    }
}
