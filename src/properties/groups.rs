//! Checks of named groups that hold for any rule. The tests also compare with the `regex` crate.

use super::naive::{self, Step};
use crate::engine::automaton::Automaton;
use crate::engine::tables::Tables;
use crate::regex::Regex;
use crate::rules::RuleSet;
use crate::runtime::groups::Groups;
use crate::tables::Loaded;

/// At each position, each group of the winner lies within its token and matches its own pattern,
/// and none is missing that every match must have.
pub fn check_groups(rules: &RuleSet, automaton: Loaded<'_>, input: &[u8]) {
    let tables: &Tables<'_> = automaton.tables();
    for start in (0..input.len()).filter(|&start| super::walks::is_boundary(rules, input, start)) {
        let Step::Token { rule, end } = naive::step(rules, 0, input, start) else { continue };
        let (pattern, mut groups) = (&rules.rules[rule].pattern, Groups::default());
        groups.find(tables, rule, input, start..end, 0);
        for (number, name) in groups.names(tables).iter().enumerate() {
            let is_right = match groups.span(number, 0) {
                None => !pattern.always_captures(name),
                Some(span) => {
                    let fits = |node: &Regex| match node {
                        Regex::Capture(own, inner) if own == name => {
                            naive::matches(inner, input, span.clone())
                        }
                        _ => false,
                    };
                    start <= span.start && span.end <= end && pattern.contains(&fits)
                }
            };
            assert!(
                is_right,
                "{name} in {start}..{end} of \"{}\" {pattern:?}",
                input.escape_ascii()
            );
        }
    }
}
