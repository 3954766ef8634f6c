// The start of the program that compares branches with tables. It is no module of this crate.

#[path = "ROOT/templates/engine/mod.rs"]
mod engine;
#[path = "ROOT/templates/runtime/mod.rs"]
mod runtime;

mod sizes {
    pub const CONDITION_BITS: usize = 32;
    pub const SLOTS: usize = 2;
    pub const REGISTERS: usize = 256;
}

use engine::automaton::Automaton;
use engine::outcome::{Found, Outcome};
use engine::tables::Tables;
use runtime::bare::next_match;
use runtime::cursor::Cursor;

/// One type for all lexers, so that the run time is compiled once.
#[derive(Clone, Copy)]
struct Lexer(&'static Tables<'static>, fn(usize, &[u8], usize, bool) -> Found);

#[derive(Clone, Copy)]
struct TablesOnly(&'static Tables<'static>);

impl Automaton for TablesOnly {
    fn tables(&self) -> &Tables<'_> {
        self.0
    }
}

impl Automaton for Lexer {
    fn tables(&self) -> &Tables<'_> {
        self.0
    }

    fn find(&self, condition: usize, input: &[u8], start: usize, is_complete: bool) -> Found {
        self.1(condition, input, start, is_complete)
    }
}

/// Compares the next match from every place, in the whole input and in a part of it. Returns how many
/// places there were, and at how many the branches needed no slower path.
fn check(seed: usize, lexer: Lexer, conditions: usize, inputs: &[&[u8]]) -> [usize; 2] {
    let (tables, mut counts) = (lexer.0, [0; 2]);
    for (input, condition) in
        inputs.iter().flat_map(|input| (0..conditions).map(move |it| (input, it)))
    {
        let boundary = |at: usize| tables.symbol_boundary(input, at.min(input.len()));
        for start in (0..=input.len()).filter(|&at| boundary(at) == at) {
            let part = &input[..boundary(start + (start * 7 + seed) % 23)];
            for (input, is_complete) in [(*input, true), (part, true), (part, false)] {
                let [mut one, mut other] = [(); 2].map(|()| Cursor::<(), ()>::at(start));
                one.place.begin(condition);
                other.place.begin(condition);
                let found = (next_match(lexer, &mut one, input, is_complete), one.place.token());
                let expected = next_match(TablesOnly(tables), &mut other, input, is_complete);
                let text = input[start..].escape_ascii();
                assert_eq!(
                    found,
                    (expected, other.place.token()),
                    "seed {seed}, {condition}: {text}"
                );
            }
            let outcome = lexer.find(condition, input, start, true).outcome;
            counts[0] += 1;
            counts[1] += usize::from(
                outcome != Outcome::RETRY && outcome.0 < tables.numbering().unfinished(0).0,
            );
        }
    }
    counts
}

fn report(counts: &[[usize; 2]]) {
    let [all, settled] = [0, 1].map(|which| counts.iter().map(|it| it[which]).sum::<usize>());
    assert!(4 * settled > 3 * all, "branches settled only {settled} of {all} matches");
}
