//! Works out how each rule's trailing context is cut off again.

use super::byte_dfa::ByteDfa;
use super::machine::MachineTables;
use super::tagged::TaggedTables;
use crate::automata::dfa::Dfa;
use crate::automata::subset::TooLarge;
use crate::regex::Regex;
use crate::rules::{Choice, ConditionId, Effect, Rule, RuleSet};

pub enum CutTables {
    Whole,
    Head(usize),
    Tail(usize),
    Search { head: Box<MachineTables>, tail: Box<MachineTables> },
    Preferred(TaggedTables),
}

impl CutTables {
    /// The automata that this cut needs.
    pub fn machines(&self) -> Vec<&MachineTables> {
        match self {
            CutTables::Search { head, tail } => vec![head, tail],
            _ => Vec::new(),
        }
    }
}

/// The cut of each rule. `recognizer` gives the minimal automaton of a rule set, and `tagged`
/// the one that finds the groups of a regex.
pub fn cuts(
    rules: &RuleSet,
    recognizer: impl Fn(&RuleSet) -> Result<Dfa, TooLarge>,
    tagged: impl Fn(&Regex) -> Result<TaggedTables, TooLarge>,
) -> Result<Vec<CutTables>, TooLarge> {
    let machine = |regex: &Regex| {
        let rule = Rule {
            pattern: regex.clone(),
            trailing: None,
            conditions: vec![ConditionId::INITIAL],
            effect: Effect::Act,
        };
        let dfa = recognizer(&RuleSet {
            rules: vec![rule],
            conditions: 1,
            choice: Choice::Longest,
            ..*rules
        })?;
        Ok(Box::new(MachineTables::new(&ByteDfa::new(&dfa))))
    };
    let cut = |rule: &Rule| {
        let Some(tail) = &rule.trailing else { return Ok(CutTables::Whole) };
        Ok(match (rule.pattern.length().fixed(), tail.length().fixed()) {
            (_, Some(length)) => CutTables::Tail(length),
            (Some(length), _) => CutTables::Head(length),
            _ if rule.is_lazy() || rules.choice == Choice::First => {
                let tail = Regex::Capture(String::new(), Box::new(tail.clone()));
                let whole = Regex::Concat(vec![rule.pattern.clone().without_groups(), tail]);
                CutTables::Preferred(tagged(&whole)?)
            }
            _ => CutTables::Search { head: machine(&rule.pattern)?, tail: machine(tail)? },
        })
    };
    let blame = |id| move |error: TooLarge| TooLarge { culprit: Some(id), ..error };
    rules.iter().map(|(id, rule)| cut(rule).map_err(blame(id))).collect()
}
