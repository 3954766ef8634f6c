//! Checks of the engine, which is driven here as actions and streams would drive it.

use super::dice::Dice;
use super::naive::{self, Step};
use crate::engine::automaton::Automaton;
use crate::rules::{Effect, InputKind, RuleSet, Unmatched};
use crate::runtime::bare::next_match;
use crate::runtime::cursor::Cursor;
use crate::runtime::scan::Scan;
use crate::tables::Loaded;

/// A cursor with no items of its own.
pub type BareCursor = Cursor<(), ()>;

pub fn is_boundary(rules: &RuleSet, input: &[u8], position: usize) -> bool {
    rules.input == InputKind::Bytes || input.get(position).is_none_or(|byte| byte & 0xC0 != 0x80)
}

/// The cursor reports what `expected` says for each condition and position: left alone, steered by
/// actions, and with input that arrives in pieces.
pub fn check_cursor(
    dice: &mut Dice,
    rules: &RuleSet,
    automaton: Loaded<'_>,
    input: &[u8],
    expected: &dyn Fn(usize, usize) -> Step,
) {
    let case = Case { rules, automaton, input, expected };
    let errors = case.run(dice, None, None);
    let piece = 1 + dice.below(input.len() / 2 + 1);
    assert_eq!(case.run(dice, None, Some(piece)), errors, "errors differ in pieces: {rules:?}");
    let odds = 1 + input.len() / dice.pick(&[20, 200]);
    case.run(dice, Some(odds), None);
    case.run(dice, Some(odds), Some(piece));
}

struct Case<'a> {
    rules: &'a RuleSet,
    automaton: Loaded<'a>,
    input: &'a [u8],
    expected: &'a dyn Fn(usize, usize) -> Step,
}

impl Case<'_> {
    /// Steers after one token in `odds`, and shows up to `piece` more bytes whenever the cursor is
    /// undecided. Returns where errors ended.
    fn run(&self, dice: &mut Dice, odds: Option<usize>, piece: Option<usize>) -> Vec<usize> {
        let Case { rules, automaton, input, .. } = *self;
        let mut cursor = BareCursor::at(0);
        let mut shown = if piece.is_some() { 0 } else { input.len() };
        let (mut is_complete, mut errors) = (piece.is_none(), Vec::new());
        loop {
            let (start, step) =
                self.next_reported(cursor.place.condition(), cursor.place.token().end);
            let found = loop {
                match next_match(automaton, &mut cursor, &input[..shown], is_complete) {
                    Scan::Pause => assert!(!is_complete),
                    found => break found,
                }
                is_complete = shown == input.len();
                shown = self.boundary(shown + 1 + dice.below(piece.unwrap_or(1)));
            };
            let end = cursor.place.token().end;
            let is_right = match step {
                None => found == Scan::End,
                // An empty token would be found for ever.
                Some(Step::Token { end, .. }) if end == start && found == Scan::Stuck => true,
                Some(token @ Step::Token { rule, .. }) => {
                    found == Scan::Token(rule) && token == Step::Token { rule, end }
                }
                Some(Step::Unmatched { symbol_end }) => {
                    let may_go_on = rules.unmatched == Unmatched::UpToDeadEnd;
                    errors.push(end);
                    found == Scan::Unmatched && (end == symbol_end || may_go_on && end > symbol_end)
                }
            };
            assert!(
                is_right && cursor.place.token().start == start && is_boundary(rules, input, end),
                "{found:?} at {:?}, not {step:?} at {start}, in \"{}\" {rules:?}",
                cursor.place.token(),
                input[start..input.len().min(start + 100)].escape_ascii(),
            );
            if found == Scan::End {
                return errors;
            }
            if end == start {
                cursor.place.seek(start..self.boundary(start + 1));
            } else if odds.is_some_and(|odds| dice.one_in(odds)) {
                self.steer(dice, &mut cursor, shown);
            }
        }
    }

    /// The next step that is not a skip, and where it starts.
    fn next_reported(&self, condition: usize, mut start: usize) -> (usize, Option<Step>) {
        while start < self.input.len() {
            match (self.expected)(condition, start) {
                Step::Token { rule, end }
                    if self.rules.rules[rule].effect == Effect::Skip && end > start =>
                {
                    start = end;
                }
                step => return (start, Some(step)),
            }
        }
        (start, None)
    }

    fn steer(&self, dice: &mut Dice, cursor: &mut BareCursor, shown: usize) {
        let span = cursor.place.token();
        match dice.below(5) {
            0 => cursor.give_back(self.boundary(span.start + 1 + dice.below(span.len()))),
            1 => cursor.place.seek(span.start..self.boundary(span.end + dice.below(30)).min(shown)),
            2 => *cursor = cursor.copy(self.automaton, &self.input[..shown], |_| None),
            3 => cursor.place.begin(0),
            _ => cursor.place.begin(dice.below(self.rules.conditions)),
        }
    }

    fn boundary(&self, from: usize) -> usize {
        let mut positions = from..self.input.len();
        positions.find(|&at| is_boundary(self.rules, self.input, at)).unwrap_or(self.input.len())
    }
}

/// Rejecting the first token again and again goes through the naive matcher's candidates in order.
pub fn check_reject(rules: &RuleSet, automaton: Loaded<'_>, input: &[u8]) {
    let candidates = naive::candidates(rules, 0, input, 0);
    let rejects = |rule: usize| rules.rules[rule].effect == Effect::ActOrReject;
    if !candidates.first().is_some_and(|best| rejects(best.rule)) {
        return;
    }
    let (tables, mut cursor) = (automaton.tables(), BareCursor::at(0));
    let mut found = Some(next_match(automaton, &mut cursor, input, true));
    for candidate in candidates.into_iter().map(Some).chain([None]) {
        let (scan, end) = match naive::settle(rules, input, 0, candidate) {
            Step::Token { rule, end } => {
                ((rules.rules[rule].effect != Effect::Skip).then_some(Scan::Token(rule)), end)
            }
            Step::Unmatched { symbol_end } => (Some(Scan::Unmatched), symbol_end),
        };
        assert_eq!(
            (found, cursor.place.token()),
            (scan, 0..end),
            "{} {rules:?}",
            input.escape_ascii()
        );
        let Some(rejected) = candidate.filter(|candidate| rejects(candidate.rule)) else { return };
        let offer = cursor.offer(tables, input, rejected.rule, None);
        found = cursor.reject(tables, input, offer);
    }
}
