//! The phases from rules to tables, in order.

use std::time::{Duration, Instant};

use crate::automata::combination::Budget;
use crate::automata::dfa::Dfa;
use crate::automata::nfa::Nfa;
use crate::automata::subset::{self, Subsets, TooLarge};
use crate::automata::thompson::Thompson;
use crate::automata::{first_match, hopcroft, join, tagged, winners};
use crate::limits::MAX_REGISTERS;
use crate::regex::Regex;
use crate::rules::{Effect, InputKind, Rule, RuleSet};
use crate::tables::{self, CaptureTables, LexerTables, TaggedTables};

/// What each phase made of a rule set.
pub struct Compiled {
    /// The Thompson automata of all rules, joined.
    pub nfa: Nfa,
    /// The subset automaton, whose states list every rule that they accept.
    pub subsets: Subsets,
    /// The minimal automaton, whose states list only what the lexer can act on.
    pub minimal: Dfa,
    /// That automaton, laid out for the engine.
    pub tables: LexerTables,
    /// How long each phase took.
    pub times: Vec<(Phase, Duration)>,
}

/// A phase of the pipeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// Thompson's construction.
    Thompson,
    /// The subset construction.
    Subsets,
    /// Hopcroft's minimization.
    Minimization,
    /// Laying out the tables.
    Tables,
}

/// Runs the pipeline, and tells `announce` of each phase before it starts.
pub fn compile(
    rules: &RuleSet,
    max_states: usize,
    announce: &mut dyn FnMut(Phase),
) -> Result<Compiled, TooLarge> {
    let mut clock = Clock { announce, times: Vec::new() };
    let nfa = clock.time(Phase::Thompson, || join::join(rules, max_states))?;
    let mut subsets = clock.time(Phase::Subsets, || subset::determinize(&nfa, max_states))?;
    let minimal = clock.time(Phase::Minimization, || minimize(&mut subsets.dfa, rules));
    let tables = clock.time(Phase::Tables, || {
        let recognizer = |part: &RuleSet| recognizer(part, max_states);
        let cuts = tables::cuts(rules, recognizer, |regex| tagged(regex, rules.input, max_states))?;
        let captures = rules.iter().map(|(id, rule)| {
            captures(rule, rules.input, max_states)
                .map_err(|error| TooLarge { culprit: Some(id), ..error })
        });
        Ok(tables::build(rules, &minimal, cuts, captures.collect::<Result<_, _>>()?))
    })?;
    Ok(Compiled { nfa, subsets, minimal, tables, times: clock.times })
}

/// Minimizes with the first partition by winning rule. `dfa` is left as it was.
fn minimize(dfa: &mut Dfa, rules: &RuleSet) -> Dfa {
    let winners = dfa.accepts.iter().map(|accepts| winners::winners(accepts, rules)).collect();
    let all = std::mem::replace(&mut dfa.accepts, winners);
    let minimal = hopcroft::minimize(dfa).dfa;
    dfa.accepts = all;
    minimal
}

/// The minimal automaton for the whole language of some rules, in which laziness plays no part.
fn recognizer(rules: &RuleSet, max_states: usize) -> Result<Dfa, TooLarge> {
    let mut nfa = join::join(rules, max_states)?;
    nfa.parts.iter_mut().for_each(|part| part.lazy = false);
    Ok(minimize(&mut subset::determinize(&nfa, max_states)?.dfa, rules))
}

/// The tables for the groups of a rule, if it has any that an action could ask for.
fn captures(
    rule: &Rule,
    input: InputKind,
    max_states: usize,
) -> Result<Option<CaptureTables>, TooLarge> {
    let names: Vec<_> = rule.pattern.group_names().into_iter().map(str::to_owned).collect();
    if names.is_empty() || rule.effect == Effect::Skip {
        return Ok(None);
    }
    Ok(Some(CaptureTables { names, tagged: tagged(&rule.pattern, input, max_states)? }))
}

/// The automaton that finds the groups of a regex in one of its words.
fn tagged(regex: &Regex, input: InputKind, max_states: usize) -> Result<TaggedTables, TooLarge> {
    let (mut nfa, names) = (Nfa::default(), regex.group_names());
    let budget = &mut Budget::new(max_states);
    let mut fragment = Thompson::LEXER.build(&mut nfa, regex, &names, budget)?;
    if regex.has_lookahead() {
        (nfa, fragment) = first_match::for_groups((&nfa, fragment), input, budget)?;
    }
    let slots = 2 * names.len();
    let tables = TaggedTables::new(tagged::determinize(&nfa, fragment, slots, max_states)?, slots);
    (tables.registers <= MAX_REGISTERS)
        .then_some(tables)
        .ok_or(TooLarge { max_states, culprit: None })
}

struct Clock<'a> {
    announce: &'a mut dyn FnMut(Phase),
    times: Vec<(Phase, Duration)>,
}

impl Clock<'_> {
    fn time<T>(&mut self, phase: Phase, work: impl FnOnce() -> T) -> T {
        (self.announce)(phase);
        let start = Instant::now();
        let result = work();
        self.times.push((phase, start.elapsed()));
        result
    }
}
