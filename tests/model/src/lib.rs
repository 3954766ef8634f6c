//! Makes random calls of generated lexers, from outside and from their own callbacks and actions, and
//! compares each answer with that of a naive model that holds the whole text.

#[cfg(test)]
mod costs;
mod derived;
#[path = "../../../src/properties/dice.rs"]
mod dice;
mod feed;
mod rules;
mod script;
mod spec;
#[allow(dead_code, reason = "only the tests of costs read the count")]
#[path = "../../../templates/engine/steps.rs"]
mod steps;
mod text;

use self::dice::Dice;

/// Makes a lexer, its input and its calls from `choices`, and panics if the model disagrees.
pub fn check(choices: &[u8]) {
    let dice = &mut Dice::new(choices);
    let checks = [
        derived::usual::check,
        derived::ruled::check,
        spec::steady::check,
        spec::editing::check,
        spec::including::check,
    ];
    dice.pick(&checks)(dice);
}

/// Checks the case of this number.
pub fn check_case(number: u32) {
    check(&number.to_le_bytes());
}

#[test]
fn random_calls_agree_with_the_model() {
    for number in 0..2500 {
        assert!(std::panic::catch_unwind(|| check_case(number)).is_ok(), "in case {number}");
    }
}
