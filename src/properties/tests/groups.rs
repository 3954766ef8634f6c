//! Groups have the values that the `regex` crate gives them.

use super::super::dice::Dice;
use super::super::random::{add_match, class, name_groups, LOOKS};
use crate::engine::steps;
use crate::engine::tagged::UNSET;
use crate::pipeline;
use crate::regex::{Class, Look, Regex, Repeat};
use crate::rules::{ConditionId, Effect, InputKind, Rule, RuleSet, Unmatched};
use crate::tables::TaggedTables;

/// As [`LOOKS`].
const LOOK_TEXTS: &str = r"\A \z (?m:^) (?m:$) (?mR:^) (?mR:$) (?-u:\b) (?-u:\B) (?-u:\b{start-half}) (?-u:\b{end-half})";

/// Unlike the patterns of the other tests, these have loops that can go round on nothing.
fn pattern(dice: &mut Dice, input: InputKind, depth: usize) -> Regex {
    let parts =
        |dice: &mut Dice| (0..2 + dice.below(2)).map(|_| pattern(dice, input, depth - 1)).collect();
    match dice.below(if depth == 0 { 1 } else { 7 }) {
        0 if dice.one_in(12) => Regex::Look(dice.pick(&LOOKS)),
        0 if dice.one_in(12) => Regex::Empty,
        0 => Regex::Class(class(dice, input)),
        1 | 2 => Regex::Concat(parts(dice)),
        3 => Regex::Union(parts(dice)),
        _ => {
            let bounds = [(0, None), (0, None), (1, None), (0, Some(1)), (2, None), (1, Some(3))];
            let ((min, max), lazy) = (dice.pick(&bounds), dice.one_in(3));
            pattern(dice, input, depth - 1).repeat(Repeat { min, max, lazy })
        }
    }
}

fn text(regex: &Regex) -> String {
    let parts: Vec<_> = regex.parts().iter().map(text).collect();
    let look = |look: &Look| LOOK_TEXTS.split(' ').zip(LOOKS).find(|(_, known)| known == look);
    match regex {
        Regex::Look(kind) => look(kind).unwrap().0.to_owned(),
        Regex::Class(class) => {
            let spell = |symbol: &u32| match class {
                Class::Chars(_) => format!(r"\x{{{symbol:x}}}"),
                Class::Bytes(_) => format!(r"\x{symbol:02x}"),
            };
            let ranges =
                class.ranges().into_iter().map(|it| spell(it.start()) + "-" + &spell(it.end()));
            let flag = if matches!(class, Class::Chars(_)) { "u" } else { "-u" };
            format!(
                "(?{flag}:[{}])",
                ranges.reduce(|all, next| all + &next).unwrap_or("a&&b".into())
            )
        }
        Regex::Union(_) => format!("(?:{})", parts.join("|")),
        Regex::Capture(name, _) => format!("(?<{name}>{})", parts[0]),
        Regex::Repeat(_, Repeat { min, max, lazy }) => {
            let max = max.map_or(String::new(), |max| max.to_string());
            format!("(?:{}){{{min},{max}}}{}", parts[0], if *lazy { "?" } else { "" })
        }
        _ => parts.concat(),
    }
}

fn tables(pattern: &Regex, input: InputKind) -> Option<TaggedTables> {
    let conditions = vec![ConditionId::INITIAL];
    let rule = Rule { pattern: pattern.clone(), trailing: None, conditions, effect: Effect::Act };
    let rules = RuleSet {
        rules: vec![rule],
        conditions: 1,
        input,
        unmatched: Unmatched::OneSymbol,
        choice: Default::default(),
    };
    Some(pipeline::compile(&rules, 1000, &mut |_| {}).ok()?.tables.captures.pop()?.tagged)
}

#[test]
fn groups_agree_with_the_regex_crate() {
    let mut compared = 0;
    for seed in 0..super::rounds(600) {
        let choices = super::choices(seed);
        let dice = &mut Dice::new(&choices);
        let input = dice.pick(&[InputKind::Text, InputKind::Bytes]);
        let mut pattern = pattern(dice, input, 3);
        name_groups(dice, &mut pattern, &mut 0);
        let Some(tables) = tables(&pattern, input) else { continue };
        let [before, after] = [0; 2].map(|_| dice.pick(&["", "", "a", " ", "\r", "\n"]));
        let oracle = format!(r"\A{before}(?:{}){after}\z", text(&pattern));
        let oracle = regex::bytes::Regex::new(&oracle).unwrap();
        for _ in 0..20 {
            let mut word = Vec::new();
            add_match(dice, &pattern, &mut word);
            let whole = [before.as_bytes(), &word, after.as_bytes()].concat();
            let Some(expected) = oracle.captures(&whole) else { continue };
            let registers = tables.view().walk(
                &whole,
                before.bytes().next(),
                before.len()..before.len() + word.len(),
            );
            for (name, slots) in pattern.group_names().iter().zip(registers[1..].chunks(2)) {
                let found =
                    (slots[1] != UNSET).then(|| before.len() + slots[0]..before.len() + slots[1]);
                let expected = expected.name(name).map(|group| group.range());
                assert_eq!(found, expected, "{name} of {oracle} in \"{}\"", whole.escape_ascii());
                compared += 1;
            }
        }
    }
    assert!(compared > 10_000, "{compared}");
}

/// Each `a` could end any of the groups, which takes a backtracking matcher polynomial time.
#[test]
fn an_ambiguous_pattern_takes_linear_time() {
    let run = |name: &str| {
        let letters = Regex::Class(Class::chars(['a'..='b'])).repeat(Repeat::STAR);
        Regex::Capture(
            name.into(),
            Box::new(Regex::Concat(vec![letters, Regex::Class(Class::chars(['a'..='a']))])),
        )
    };
    let tables =
        tables(&Regex::Concat(vec![run("x"), run("y"), run("z")]), InputKind::Text).unwrap();
    let word = "ab".repeat(5000) + "a";
    steps::take();
    let registers = tables.view().walk(word.as_bytes(), None, 0..word.len());
    assert!(steps::take() <= 3 * word.len());
    assert_eq!(registers[1..=6], [0, 9997, 9997, 9999, 9999, 10_001]);
}
