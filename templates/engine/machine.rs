//! A DFA as flat tables.

/// A state's number.
pub type State = usize;

/// The state that accepts nothing and is never left.
pub const DEAD: State = 0;

/// A state that the automaton was in before reading the byte at `position`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Point {
    pub state: State,
    pub position: usize,
}

/// A table of little-endian numbers, each as wide as the largest needs.
#[derive(Clone, Copy)]
pub struct Cells<'t> {
    /// Bytes to a number: 1, 2 or 4.
    pub width: usize,
    pub bytes: &'t [u8],
}

impl Cells<'_> {
    #[inline(always)]
    pub fn get(&self, index: usize) -> usize {
        if self.width == 1 {
            return self.bytes[index] as usize;
        }
        // Narrow numbers cannot overflow, which leaves one check of the bounds.
        let at = index as u32 as usize * self.width;
        let bytes = &self.bytes[at..at + self.width];
        match (bytes.first_chunk(), bytes.first_chunk()) {
            (Some(&four), _) => u32::from_le_bytes(four) as usize,
            (_, Some(&two)) => u16::from_le_bytes(two) as usize,
            _ => 0,
        }
    }

    /// For a table that holds 0 for nothing and otherwise a number plus one.
    #[inline(always)]
    pub fn get_optional(&self, index: usize) -> Option<usize> {
        self.get(index).checked_sub(1)
    }

    #[inline(always)]
    pub fn count(&self) -> usize {
        self.bytes.len() / self.width
    }
}

/// The transition function. Bytes that no state tells apart share a column.
pub enum Transitions<'t> {
    /// Column after column. A byte's column is found ahead of time, so that each step waits for
    /// only one load.
    Dense { column_start: &'t [u32; 256], target: Cells<'t> },
    /// Each state lists only the columns in which it differs from its `fallback`. These rows are
    /// laid over one another from their `row_start`, and `owner` says whose each slot is.
    #[cfg(not(without = "compact"))]
    Compact {
        column: &'t [u8; 256],
        row_start: Cells<'t>,
        fallback: Cells<'t>,
        owner: Cells<'t>,
        target: Cells<'t>,
    },
}

/// A DFA whose accepting states name a rule.
pub struct Machine<'t> {
    pub transitions: Transitions<'t>,
    /// The start states: one for each condition, or five if `looks_behind`.
    pub starts: Cells<'t>,
    /// Whether the start depends on the byte before the token, as with `^`.
    pub looks_behind: bool,
    /// For each state, the rule that it accepts, if any.
    pub accepts: Cells<'t>,
    /// What is accepted only after a look at the next byte, if any rule does look.
    pub lookahead: Option<Lookahead<'t>>,
}

/// Matches that depend on what follows them. Each table holds an optional rule for each state.
pub struct Lookahead<'t> {
    /// The match that ended before the byte that led to the state.
    pub one_byte_ago: Cells<'t>,
    /// The match that wins if the input ends in the state.
    pub at_end: Cells<'t>,
}

impl Machine<'_> {
    #[inline(always)]
    pub fn step(&self, state: State, byte: u8) -> State {
        #[cfg(test)]
        super::steps::count(1);
        match &self.transitions {
            Transitions::Dense { column_start, target } => {
                target.get(column_start[byte as usize] as usize + state)
            }
            #[cfg(not(without = "compact"))]
            Transitions::Compact { column, row_start, fallback, owner, target } => {
                let mut row = state;
                while row != DEAD {
                    let slot = row_start.get(row) + column[byte as usize] as usize;
                    if owner.get(slot) == row {
                        return target.get(slot);
                    }
                    row = fallback.get(row);
                }
                DEAD
            }
        }
    }

    /// The state after the character at `position`, which is not ASCII, and its length. There is none
    /// near the end of the input.
    #[cfg(not(without = "characters"))]
    #[inline(always)]
    pub fn step_character(
        &self,
        state: State,
        input: &[u8],
        position: usize,
    ) -> Option<(State, usize)> {
        let &[first, second, third, fourth] = input[position..].first_chunk()?;
        let state = self.step(self.step(state, first), second);
        if first < 0xE0 {
            return Some((state, 2));
        }
        let state = self.step(state, third);
        Some(if first < 0xF0 { (state, 3) } else { (self.step(state, fourth), 4) })
    }

    /// The place in `starts` for a token that follows the byte `before`.
    #[inline(always)]
    pub fn start_index(&self, condition: usize, before: Option<u8>) -> usize {
        match self.looks_behind {
            true => condition * 5 + kind_of(before),
            false if self.starts.count() == 1 => 0,
            false => condition,
        }
    }

    /// The state in which such a token starts.
    #[inline(always)]
    pub fn start(&self, condition: usize, before: Option<u8>) -> State {
        self.starts.get(self.start_index(condition, before))
    }
}

/// All that an assertion can tell about a neighbouring byte, as a number below 5.
#[inline(always)]
pub fn kind_of(byte: Option<u8>) -> usize {
    match byte {
        None => 0,
        Some(b'\n') => 1,
        Some(b'\r') => 2,
        Some(b'0'..=b'9' | b'A'..=b'Z' | b'_' | b'a'..=b'z') => 3,
        Some(_) => 4,
    }
}
