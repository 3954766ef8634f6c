//! The lanes find the matches that the iterator finds.

use std::ops::Range;

use crate::engine::automaton::Automaton;
use crate::engine::lanes::{Lanes, Match, CHUNK, MAX_STRETCH};
use crate::engine::outcome::Outcome;
use crate::fused::{FusedTables, Reports, MAX_CELLS};
use crate::pipeline;
use crate::properties::dice::Dice;
use crate::properties::walks::BareCursor;
use crate::properties::{languages, random, random_lexer};
use crate::runtime::bare::next_match;
use crate::runtime::scan::Scan;
use crate::tables::LexerTables;

/// What the comparisons have come upon.
#[derive(Debug, Default)]
struct Seen {
    matches: usize,
    errors: usize,
    retries: usize,
    repairs: usize,
}

/// Compares the first stretch of a text. After a retry the lanes go on from the iterator's token.
fn compare(tables: &LexerTables, text: &[u8], seen: &mut Seen) {
    let Some(fused) = FusedTables::new(tables, MAX_CELLS, Reports::Certain) else { return };
    let (fused, stretch) = (fused.view(), &text[..text.len().min(MAX_STRETCH) / CHUNK * CHUNK]);
    let (mut lanes, mut batch) = (Lanes::default(), [Match::default(); 256]);
    tables.load(Default::default(), |automaton| {
        let start = |position| {
            let before = automaton.tables().before(text, position);
            fused.starts[automaton.tables().machine.start_index(0, before)] as u16
        };
        lanes.walk(|entry, byte| fused.step(entry, byte), stretch, start(0));
        let mut cursor = BareCursor::at(0);
        while let Some(matches) = lanes.read(&fused, stretch, &mut batch) {
            for &Match { start: first, end, event } in matches {
                let scan = next_match(automaton, &mut cursor, text, true);
                let expected: Range<usize> = cursor.place.token();
                if event.outcome() == Outcome::RETRY {
                    seen.retries += 1;
                    assert!(usize::from(first) <= expected.start);
                    if expected.is_empty() {
                        return;
                    }
                    lanes.restart(expected.end, start(expected.end));
                    break;
                }
                let found = tables.numbering().number(event.outcome());
                assert_eq!(
                    (found.map_or(Scan::Unmatched, Scan::Token), first.into()..end.into()),
                    (scan, expected),
                    "in {}",
                    text.escape_ascii()
                );
                seen.matches += 1;
                seen.errors += usize::from(found.is_none());
            }
        }
    });
    seen.repairs += lanes.repairs;
}

#[test]
fn lanes_agree_with_the_iterator_across_their_joins() {
    let mut seen = Seen::default();
    for seed in 0..super::rounds(200) {
        let choices = super::choices(seed);
        let dice = &mut Dice::new(&choices);
        if seed % 2 == 0 {
            let rules = languages::rules(dice);
            let tables = pipeline::compile(&rules, 10_000, &mut |_| {}).unwrap().tables;
            let text: Vec<_> = (0..1500).flat_map(|_| languages::piece(dice)).collect();
            compare(&tables, &text, &mut seen);
        } else if let Some((rules, compiled)) = random_lexer(dice) {
            compare(&compiled.tables, &random::input(dice, &rules, 2000), &mut seen);
        }
    }
    let Seen { matches, errors, retries, repairs } = seen;
    assert!(matches > 20_000 && errors.min(retries).min(repairs) > 500, "{seen:?}");
}
