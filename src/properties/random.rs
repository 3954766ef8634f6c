//! Random rules, and inputs that come close to matching them.

use super::dice::Dice;
use crate::regex::{Class, Look, Operation, Regex, Repeat};
use crate::rules::{ConditionId, Effect, InputKind, Rule, RuleSet, Unmatched};

/// Few, so that rules overlap, and of every length in UTF-8 and every kind of neighbour.
const CHARS: [char; 11] = ['a', 'b', 'c', 'a', 'b', ' ', '\n', '\r', 'é', '€', '🦀'];
const BYTES: [u8; 11] = [b'a', b'b', b'c', b'a', b'b', b' ', b'\n', b'\r', 0, 0x80, 0xFF];

pub const LOOKS: [Look; 10] = [
    Look::InputStart,
    Look::InputEnd,
    Look::LineStart,
    Look::LineEnd,
    Look::CrlfLineStart,
    Look::CrlfLineEnd,
    Look::WordBoundary,
    Look::NoWordBoundary,
    Look::NoWordBefore,
    Look::NoWordAfter,
];

/// What the patterns of one rule set may hold.
#[derive(Clone, Copy)]
struct Language {
    input: InputKind,
    looks: bool,
    lazy: bool,
}

pub fn rules(dice: &mut Dice) -> RuleSet {
    let input = dice.pick(&[InputKind::Text, InputKind::Bytes]);
    let unmatched = dice.pick(&[Unmatched::OneSymbol, Unmatched::UpToDeadEnd]);
    let (looks, rejects) = (dice.one_in(3), dice.one_in(4));
    let (has_trailing, has_anchors) = (dice.one_in(3), dice.one_in(4));
    // The naive matcher knows only the preferred match of a lazy pattern, not the runners-up.
    let has_lazy = !rejects && dice.one_in(3);
    let conditions = dice.pick(&[1, 1, 2, 3]);
    let rule = |dice: &mut Dice| {
        let language = Language { input, looks, lazy: has_lazy && dice.one_in(2) };
        let mut pattern = regex(dice, language, 3);
        if dice.one_in(3) {
            name_groups(dice, &mut pattern, &mut 0);
        }
        if has_anchors && dice.one_in(3) {
            pattern = Regex::Concat(vec![Regex::Look(Look::LineStart), pattern]);
        }
        let is_cut = has_trailing && dice.one_in(2);
        let mut trailing = is_cut.then(|| regex(dice, language, 2));
        if looks && dice.one_in(2) {
            let class = class(dice, input);
            trailing.as_mut().unwrap_or(&mut pattern).forbid_after(class);
        }
        Rule {
            pattern,
            trailing,
            conditions: (0..conditions).filter(|_| !dice.one_in(4)).map(ConditionId::new).collect(),
            effect: match dice.below(4) {
                0 => Effect::Skip,
                1 | 2 if rejects => Effect::ActOrReject,
                _ => Effect::Act,
            },
        }
    };
    let mut rules: Vec<_> = (0..1 + dice.below(6)).map(|_| rule(dice)).collect();
    if dice.one_in(2) {
        // As in most lexers, there is little that no rule matches.
        let pattern = Regex::Class(negated(class(dice, input)));
        let conditions = (0..conditions).map(ConditionId::new).collect();
        rules.push(Rule { pattern, trailing: None, conditions, effect: Effect::Act });
    }
    RuleSet { rules, conditions, input, unmatched, choice: Default::default() }
}

fn regex(dice: &mut Dice, language: Language, depth: usize) -> Regex {
    let parts = |dice: &mut Dice| {
        (0..2 + dice.below(2)).map(|_| regex(dice, language, depth - 1)).collect()
    };
    match dice.below(if depth == 0 { 2 } else { 8 }) {
        0 if language.looks && dice.one_in(2) => Regex::Look(dice.pick(&LOOKS)),
        0 if dice.one_in(8) => Regex::Empty,
        0 | 1 => Regex::Class(class(dice, language.input)),
        2 if dice.one_in(2) => {
            let operation = dice.pick(&[Operation::Difference, Operation::Intersection]);
            let other = regex(dice, Language { looks: false, ..language }, depth - 1);
            regex(dice, language, depth - 1).combine(operation, other)
        }
        2..=4 => Regex::Concat(parts(dice)),
        5 => Regex::Union(parts(dice)),
        _ => {
            let inner = regex(dice, language, depth - 1);
            // Matchers differ on which match they prefer when a loop can go round on nothing.
            if language.lazy && inner.length().min == 0 {
                return inner;
            }
            let bounds = [(0, None), (1, None), (1, None), (0, Some(1)), (2, None), (1, Some(3))];
            let (min, max) = dice.pick(&bounds);
            inner.repeat(Repeat { min, max, lazy: language.lazy && dice.one_in(2) })
        }
    }
}

/// Puts a named group around some parts, other than those on the right of a combination.
pub fn name_groups(dice: &mut Dice, regex: &mut Regex, count: &mut usize) {
    match regex {
        Regex::Concat(parts) | Regex::Union(parts) => {
            parts.iter_mut().for_each(|part| name_groups(dice, part, count));
        }
        Regex::Repeat(inner, _) => name_groups(dice, inner, count),
        Regex::Combined(_, operands) => name_groups(dice, &mut operands[0], count),
        _ => {}
    }
    if dice.one_in(3) {
        *count += 1;
        *regex = Regex::Capture(format!("g{count}"), Box::new(regex.clone()));
    }
}

pub fn class(dice: &mut Dice, input: InputKind) -> Class {
    fn ranges<T: Copy + Ord>(dice: &mut Dice, symbols: &[T]) -> Vec<std::ops::RangeInclusive<T>> {
        let range = |dice: &mut Dice| {
            let one = dice.pick(symbols);
            let other = if dice.one_in(5) { dice.pick(symbols) } else { one };
            one.min(other)..=one.max(other)
        };
        (0..dice.pick(&[1, 1, 2, 3])).map(|_| range(dice)).collect()
    }
    let class = match input {
        InputKind::Text => Class::chars(ranges(dice, &CHARS)),
        InputKind::Bytes if dice.one_in(10) => {
            Class::bytes((0..9).map(|n| b'O' + 2 * n).map(|b| b..=b))
        }
        InputKind::Bytes => Class::bytes(ranges(dice, &BYTES)),
    };
    if dice.one_in(6) {
        negated(class)
    } else {
        class
    }
}

fn negated(mut class: Class) -> Class {
    match &mut class {
        Class::Chars(set) => set.negate(),
        Class::Bytes(set) => set.negate(),
    }
    class
}

/// At least `length` bytes of matches, stray symbols, and runs longer than a vector.
pub fn input(dice: &mut Dice, rules: &RuleSet, length: usize) -> Vec<u8> {
    let mut input = Vec::new();
    let length = dice.below(length + 1);
    while input.len() < length {
        add_piece(dice, rules, &mut input);
    }
    input
}

/// Enough for failed walks to be remembered and met again.
pub fn long_input(dice: &mut Dice, rules: &RuleSet) -> Vec<u8> {
    let mut input = Vec::new();
    let length = 3000 + dice.below(1000);
    while input.len() < length {
        add_piece(dice, rules, &mut input);
    }
    input
}

fn add_piece(dice: &mut Dice, rules: &RuleSet, input: &mut Vec<u8>) {
    let symbol = match rules.input {
        InputKind::Text => dice.pick(&CHARS).to_string().into_bytes(),
        InputKind::Bytes => vec![dice.pick(&BYTES)],
    };
    match dice.below(24) {
        0 => input.extend(symbol.repeat(dice.below(40))),
        1..=9 => input.extend(symbol),
        _ => {
            let rule = &rules.rules[dice.below(rules.rules.len())];
            rule.regexes().for_each(|regex| add_match(dice, regex, input));
        }
    }
}

pub fn add_match(dice: &mut Dice, regex: &Regex, input: &mut Vec<u8>) {
    match regex {
        Regex::Empty | Regex::Look(_) | Regex::NotBefore(_) | Regex::Lookahead(_) => {}
        Regex::Capture(..) | Regex::Combined(..) => {
            let operands = regex.parts();
            let operand = &operands[dice.below(operands.len())];
            add_match(dice, operand, input);
        }
        Regex::Class(class) => {
            let ranges = class.ranges();
            let Some(range) = ranges.get(dice.below(ranges.len().max(1))) else { return };
            let symbol = dice.pick(&[*range.start(), *range.end()]);
            match class {
                Class::Chars(_) => input.extend(String::from_iter(char::from_u32(symbol)).bytes()),
                Class::Bytes(_) => input.push(symbol as u8),
            }
        }
        Regex::Concat(parts) => parts.iter().for_each(|part| add_match(dice, part, input)),
        Regex::Union(parts) => {
            let part = &parts[dice.below(parts.len())];
            add_match(dice, part, input);
        }
        Regex::Repeat(inner, repeat) => {
            let count = repeat.max.unwrap_or(u32::MAX).min(repeat.min + dice.below(4) as u32);
            (0..count).for_each(|_| add_match(dice, inner, input));
        }
    }
}
