//! The shortest, and then the most readable, input that leads to each state.

use crate::automata::alphabet::ColumnId;
use crate::automata::dfa::Dfa;
use crate::automata::StateId;
use crate::diagnostic::quoted_start;

/// How many bytes of an example are shown.
const MAX_SHOWN: usize = 60;

/// Input that proves a finding. It is shown in quotes, and cut short if it is long.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example(Vec<u8>);

impl std::fmt::Display for Example {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&quoted_start(&self.0, MAX_SHOWN))
    }
}

/// A breadth-first search from all starts.
pub struct Paths {
    /// The states that some input of at least one byte leads to, nearest first.
    pub order: Vec<StateId>,
    /// For each state but the starts, the state and the byte before it.
    previous: Vec<Option<(StateId, u8)>>,
}

impl Paths {
    /// `dfa` must be a subset automaton, in which nothing leads back to a start.
    pub fn search(dfa: &Dfa) -> Paths {
        let mut bytes: Vec<u8> = (0..=u8::MAX).collect();
        bytes.sort_by_key(|&byte| awkwardness(byte));
        let mut is_taken = vec![false; dfa.alphabet.width()];
        let columns: Vec<(ColumnId, u8)> = (bytes.into_iter())
            .map(|byte| (dfa.alphabet.column(byte.into()), byte))
            .filter(|(column, _)| !std::mem::replace(&mut is_taken[column.index()], true))
            .collect();

        let mut is_seen = vec![false; dfa.state_count()];
        is_seen[Dfa::DEAD.index()] = true;
        let mut see = |state: StateId| !std::mem::replace(&mut is_seen[state.index()], true);
        let mut order: Vec<_> = dfa.starts.iter().copied().filter(|&start| see(start)).collect();
        let start_count = order.len();
        let mut previous = vec![None; dfa.state_count()];
        let mut done = 0;
        while let Some(&state) = order.get(done) {
            for &(column, byte) in &columns {
                let target = dfa.next(state, column);
                if see(target) {
                    previous[target.index()] = Some((state, byte));
                    order.push(target);
                }
            }
            done += 1;
        }
        Paths { order: order.split_off(start_count), previous }
    }

    /// The input that leads to `state`, less its last byte if that was only looked at.
    pub fn example(&self, mut state: StateId, is_late: bool) -> Example {
        let mut input = Vec::new();
        while let Some((before, byte)) = self.previous[state.index()] {
            input.push(byte);
            state = before;
        }
        input.reverse();
        input.truncate(input.len() - usize::from(is_late));
        Example(input)
    }
}

/// Low for a byte that reads well in an example.
pub fn awkwardness(byte: u8) -> u8 {
    match byte {
        b'a'..=b'z' => 0,
        b'A'..=b'Z' | b'0'..=b'9' => 1,
        b'"' | b'\\' | b'`' => 3,
        b'!'..=b'~' => 2,
        b' ' | b'\n' => 4,
        b'\t' | b'\r' => 5,
        // Latin letters start with this byte in UTF-8, where the one before gives controls.
        0xc3 => 6,
        _ => 7,
    }
}
