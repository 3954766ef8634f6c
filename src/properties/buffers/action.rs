//! What the rules of a random lexer do.

use crate::properties::dice::Dice;
use crate::rules::RuleSet;

/// What a rule does, as a callback might.
#[derive(Clone, Copy, Debug)]
pub enum Action {
    Nothing,
    Begin(usize),
    Push(usize),
    Pop,
    KeepFirstSymbol,
    /// Takes the input up to the next line break, if there is one.
    TakeLine,
    /// Its value is its line.
    TellLine,
    /// It is skipped on every other line.
    SkipByLine,
    /// Yields a second token.
    Repeat,
    /// Adds the length of its text to the user state, a short list, or takes from that. Its value is the sum.
    Remember,
    Forget,
}

impl Action {
    /// One in `odds` does something.
    pub fn random(dice: &mut Dice, rules: &RuleSet, odds: usize) -> Action {
        use Action::*;
        let condition = dice.below(rules.conditions);
        let actions = [
            Begin(condition),
            Push(condition),
            Pop,
            KeepFirstSymbol,
            TakeLine,
            TellLine,
            SkipByLine,
            Repeat,
            Remember,
            Forget,
        ];
        if dice.one_in(odds) {
            dice.pick(&actions)
        } else {
            Nothing
        }
    }
}
