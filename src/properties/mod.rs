//! Properties that must hold for any rules and any input. The tests try them on seeded random
//! cases, and the fuzzer on its own.

mod buffers;
mod dice;
mod groups;
#[cfg(all(test, feature = "build"))]
mod keywords;
#[cfg(feature = "build")]
mod languages;
mod naive;
mod random;
mod stages;
#[cfg(test)]
mod tests;
mod walks;

use self::dice::Dice;
use crate::pipeline::{self, Compiled};
use crate::positions::Positions;
use crate::rules::RuleSet;

/// Random rules now and then need a huge automaton. Those are passed over.
const MAX_STATES: usize = 400;

/// Makes rules and short inputs from `choices`, and panics if any stage of the pipeline or any
/// path of the engine disagrees with the naive matcher.
pub fn check_against_naive(choices: &[u8]) {
    let dice = &mut Dice::new(choices);
    let Some((rules, compiled)) = random_lexer(dice) else { return };
    stages::check_hopcroft(&compiled);
    // Only the last is long enough for failed walks to be remembered when the input is complete.
    for length in [40, 40, 40, 250] {
        let input = random::input(dice, &rules, length);
        if length < 100 {
            stages::check_automata(&rules, &compiled, &input);
        }
        let expected = |condition, position| naive::step(&rules, condition, &input, position);
        compiled.tables.load(Positions::default(), |automaton| {
            walks::check_cursor(dice, &rules, automaton, &input, &expected);
            walks::check_reject(&rules, automaton, &input);
            if length < 100 && !compiled.tables.captures.is_empty() {
                groups::check_groups(&rules, automaton, &input);
            }
        });
    }
}

/// Makes rules and a long input from `choices`, and panics if the fast paths disagree
/// with a plain walk of the minimal automaton.
pub fn check_long_input(choices: &[u8]) {
    let dice = &mut Dice::new(choices);
    let Some((rules, compiled)) = random_lexer(dice) else { return };
    let input = random::long_input(dice, &rules);
    let plain = stages::PlainLexer::new(&rules, &compiled.minimal, &input);
    if plain.is_affordable() {
        compiled.tables.load(Positions::default(), |automaton| {
            let expected = |condition, position| plain.step(condition, position);
            walks::check_cursor(dice, &rules, automaton, &input, &expected);
        });
    }
}

/// Makes rules, a text and edits from `choices`, and panics if the token buffer disagrees with
/// the iterator.
pub fn check_buffer(choices: &[u8]) {
    let dice = &mut Dice::new(choices);
    let mut positions = Positions::default();
    positions.skips_bom = dice.one_in(4);
    #[cfg(feature = "build")]
    if !dice.one_in(3) {
        let rules = languages::rules(dice);
        let Ok(compiled) = pipeline::compile(&rules, 10 * MAX_STATES, &mut |_| {}) else { return };
        // Most texts are long enough for all lanes, and the longest fills several blocks.
        let pieces = dice.pick(&[5, 100, 400, 800, 800, 800, 800, 4000]);
        let text = (0..dice.below(pieces)).flat_map(|_| languages::piece(dice)).collect();
        return buffers::check_buffer(
            dice,
            (&rules, compiled.tables, positions),
            text,
            languages::piece,
        );
    }
    let Some((rules, compiled)) = random_lexer(dice) else { return };
    let length = dice.pick(&[300, 1500]);
    let text = random::input(dice, &rules, length);
    let piece = |dice: &mut Dice| random::input(dice, &rules, 4);
    buffers::check_buffer(dice, (&rules, compiled.tables, positions), text, piece);
}

fn random_lexer(dice: &mut Dice) -> Option<(RuleSet, Compiled)> {
    let rules = random::rules(dice);
    let compiled = pipeline::compile(&rules, MAX_STATES, &mut |_| {}).ok()?;
    Some((rules, compiled))
}
