//! From patterns to a scanner.

use std::collections::HashMap;

use super::error::Error;
use super::handle::Scanner;
use super::lexer::Lexer;
use super::modes::Action;
use super::rule::{Change, Rule};
use crate::automata::subset::TooLarge;
use crate::diagnostic::{quoted, Diagnostic};
use crate::patterns::{self, Context, Flags, Folding};
use crate::pipeline;
use crate::positions::Positions;
use crate::regex::Regex;
use crate::rules::{self, Choice, ConditionId, Effect, InputKind, RuleSet, Switch, Unmatched};

const DEFAULT_MAX_STATES: usize = 100_000;

/// How large all patterns together may be for each state that is allowed, and under any limit.
const SIZE_PER_STATE: usize = 10;
const LEAST_SIZE: usize = 100_000;

/// Builds a [`Scanner`] with more than patterns. [`Scanner::builder`] makes one.
///
/// ```
/// let scanner = lexgen::Scanner::builder().first_match(true).rule("a").rule("ab").build()?;
/// assert!(scanner.scan("ab").eq([(Some(0), 0..1), (None, 1..2)]));
/// # Ok::<(), lexgen::scanner::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "there is no scanner until `build` is called"]
pub struct Builder {
    rules: Vec<Rule>,
    choice: Choice,
    input: InputKind,
    has_groups: bool,
    max_states: usize,
}

impl Default for Builder {
    fn default() -> Builder {
        let (choice, input) = (Choice::Longest, InputKind::Text);
        Builder {
            rules: Vec::new(),
            choice,
            input,
            has_groups: false,
            max_states: DEFAULT_MAX_STATES,
        }
    }
}

impl Builder {
    /// Adds a pattern or a [`Rule`]. Rules are numbered from 0, in this order.
    ///
    /// ```
    /// let builder = lexgen::Scanner::builder().rule("[a-z]+").rule(format!("[0-9]{{{}}}", 4));
    /// ```
    pub fn rule(mut self, rule: impl Into<Rule>) -> Builder {
        self.rules.push(rule.into());
        self
    }

    /// Chooses as [`Scanner::first_match`] does, and not by the longest match.
    ///
    /// ```
    /// let builder = lexgen::Scanner::builder().first_match(true).rule(r"\s+(?!\S)");
    /// ```
    pub fn first_match(self, is_on: bool) -> Builder {
        Builder { choice: if is_on { Choice::First } else { Choice::Longest }, ..self }
    }

    /// Lets patterns match any bytes, as with `(?-u:\xFF)`. A token with no rule is then one byte, and a
    /// span may end inside a character.
    ///
    /// ```
    /// let scanner = lexgen::Scanner::builder().bytes(true).rule(r"(?-u)\xFF+").build()?;
    /// assert!(scanner.scan_bytes(b"\xFF\xFF").eq([(Some(0), 0..2)]));
    /// # Ok::<(), lexgen::scanner::Error>(())
    /// ```
    pub fn bytes(self, is_on: bool) -> Builder {
        Builder { input: if is_on { InputKind::Bytes } else { InputKind::Text }, ..self }
    }

    /// Prepares for [`Tokens::group`](super::Tokens::group). Without this a named group is a plain one.
    ///
    /// ```
    /// let builder = lexgen::Scanner::builder().groups(true).rule("(?<key>[a-z]+)=");
    /// ```
    pub fn groups(self, is_on: bool) -> Builder {
        Builder { has_groups: is_on, ..self }
    }

    /// Raises or lowers the limit on the automaton, which is 100,000 states. All patterns together may
    /// have ten symbols and class ranges for each, once their repeats are written out. The time and the
    /// memory that `build` can take are in proportion to it.
    ///
    /// ```
    /// assert!(lexgen::Scanner::builder().max_states(100).rule("[ab]*a[ab]{9}").build().is_err());
    /// ```
    pub fn max_states(self, states: usize) -> Builder {
        Builder { max_states: states, ..self }
    }

    /// Compiles the rules.
    ///
    /// ```
    /// assert_eq!(lexgen::Scanner::builder().rule("a").build()?.scan("aa").count(), 2);
    /// # Ok::<(), lexgen::scanner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a pattern is faulty, a rule changes to a mode that has no rule, or a limit is passed.
    pub fn build(&self) -> Result<Scanner, Error> {
        let mut modes = HashMap::from([(Rule::INITIAL, ConditionId::INITIAL)]);
        for name in self.rules.iter().flat_map(|rule| &rule.modes) {
            let next = ConditionId::new(modes.len());
            modes.entry(name).or_insert(next);
        }
        let blame =
            |index: usize, error| Error::in_rule(index, self.rules[index].pattern.len(), &error);
        let mut room = Room::new(self.max_states);
        let (mut rules, mut actions) = (Vec::new(), Vec::new());
        for (index, rule) in self.rules.iter().enumerate() {
            let pattern = self.pattern(rule, &mut room).map_err(|error| blame(index, error))?;
            let switch = rule.change.as_ref().map(|change| switch(change, &modes)).transpose();
            let switches = Vec::from_iter(switch.map_err(|error| blame(index, error))?);
            let mut conditions: Vec<_> =
                rule.modes.iter().map(|name| modes[name.as_str()]).collect();
            conditions.extend(conditions.is_empty().then_some(ConditionId::INITIAL));
            let effect = if rule.skips && switches.is_empty() { Effect::Skip } else { Effect::Act };
            rules.push(rules::Rule { pattern, trailing: None, conditions, effect });
            actions.push(Action { switches, skips: rule.skips });
        }
        let (input, choice, unmatched) = (self.input, self.choice, Unmatched::OneSymbol);
        let rules = RuleSet { rules, conditions: modes.len(), input, unmatched, choice };
        let compiled = pipeline::compile(&rules, self.max_states, &mut |_| {});
        let tables = compiled.map(|compiled| compiled.tables).map_err(
            |TooLarge { max_states, culprit }| {
                let error =
                    Diagnostic::error(format!("the automaton needs more than {max_states} states"))
                        .help(RAISE);
                match culprit {
                    Some(rule) => blame(rule.index(), error.note("this rule adds the most")),
                    None => Error::new(None, error.text()),
                }
            },
        )?;
        Ok(Scanner::of(Lexer::new(tables, Positions::default(), actions).with_lanes()))
    }

    fn pattern(&self, rule: &Rule, room: &mut Room) -> Result<Regex, Diagnostic> {
        let (text, input, choice) = (&rule.pattern, self.input, self.choice);
        room.take(Measure::Text, text.len() + RULE_BYTES * rule.modes.len().max(1))?;
        room.take(Measure::Classes, patterns::cost(text, choice))?;
        let flags = Flags { is_unicode: true, folding: Folding::None, input, choice };
        let regex = patterns::lower(&patterns::parse(text, text, flags)?, Context::Last);
        room.take(Measure::Size, regex.size())?;
        match self.has_groups {
            true => patterns::check_groups(&regex).map(|()| regex),
            false => Ok(regex.without_groups()),
        }
    }
}

const RAISE: &str = "simplify the rules, or raise the limit with `max_states`";

/// What a rule counts as in each of its modes, besides its text.
const RULE_BYTES: usize = 10;

/// Each is known before the work that it stands for is done.
#[derive(Clone, Copy)]
enum Measure {
    Text,
    Classes,
    Size,
}

/// How much of each measure is left for the patterns to come.
struct Room {
    limit: usize,
    left: [usize; 3],
}

impl Room {
    fn new(max_states: usize) -> Room {
        let limit = max_states.saturating_mul(SIZE_PER_STATE).max(LEAST_SIZE);
        Room { limit, left: [limit; 3] }
    }

    fn take(&mut self, measure: Measure, amount: usize) -> Result<(), Diagnostic> {
        let left = &mut self.left[measure as usize];
        *left = left.checked_sub(amount).ok_or_else(|| {
            let unit = match measure {
                Measure::Text => "bytes",
                Measure::Classes => "class ranges to work out",
                Measure::Size => "symbols and class ranges, with their repeats written out",
            };
            Diagnostic::error(format!("the patterns have more than {} {unit}", self.limit))
                .help(RAISE)
        })?;
        Ok(())
    }
}

fn switch(change: &Change, modes: &HashMap<&str, ConditionId>) -> Result<Switch, Diagnostic> {
    let mode = |name: &String| {
        let error = || {
            Diagnostic::error(format!("no rule is active in the mode {}", quoted(name.as_bytes())))
        };
        modes.get(name.as_str()).copied().ok_or_else(error)
    };
    Ok(match change {
        Change::Switch(name) => Switch::Begin(mode(name)?),
        Change::Push(name) => Switch::Push(Some(mode(name)?)),
        Change::Pop => Switch::Pop,
    })
}
