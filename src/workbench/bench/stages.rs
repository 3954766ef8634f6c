//! The way from each kind of input to each stage.

use super::settings::Workbench;
use crate::limits::MAX_NESTING;
use crate::regex::Regex;
use crate::rules::InputKind;
use crate::workbench::algebra::{TermId, Terms};
use crate::workbench::constructions::work::Work;
use crate::workbench::constructions::{
    arden, by_parts, dead_states, derivatives, from_grammar, kleene, lambda, minimize, powerset,
    subsets, thompson, to_grammar,
};
use crate::workbench::error::Error;
use crate::workbench::expression::Expression;
use crate::workbench::language::Language;
use crate::workbench::limits::MAX_REGEX_LENGTH;
use crate::workbench::methods::{DfaMethod, EnfaMethod, MinMethod, NfaMethod, RegexMethod};
use crate::workbench::model::automaton::Automaton;
use crate::workbench::model::form::Form;
use crate::workbench::model::grammar::{Grammar, Linearity};
use crate::workbench::model::names::Naming;
use crate::workbench::notation::regex::Binding;
use crate::workbench::wording::Phrase;

impl Workbench {
    /// An NFA that may have λ moves. An automaton is returned as it is.
    pub fn enfa(&mut self, language: &Language, method: EnfaMethod) -> Result<Automaton, Error> {
        Ok(language.with_alphabet(match &language.form {
            Form::Automaton(automaton) => automaton.clone(),
            Form::Grammar(grammar) => from_grammar::automaton(grammar, &mut self.work.steps),
            Form::Regex(regex) => thompson::of_regex(regex, method, &mut self.work),
            Form::Spec(spec) => thompson::of_spec(spec, method, &mut self.work),
        }))
    }

    /// An NFA without λ moves, on the states of the [`enfa`](Workbench::enfa).
    pub fn nfa(&mut self, language: &Language, method: NfaMethod) -> Result<Automaton, Error> {
        let automaton = self.automaton(language)?;
        lambda::remove(automaton, method, &mut self.work)
    }

    /// A DFA of the subsets or the derivatives that can be reached, but for the empty one. Only
    /// [`DfaMethod::Powerset`] keeps every subset.
    pub fn dfa(&mut self, language: &Language, method: DfaMethod) -> Result<Automaton, Error> {
        let nfa = match method {
            DfaMethod::Subset => self.enfa(language, EnfaMethod::default())?,
            DfaMethod::LambdaFree => self.nfa(language, NfaMethod::default())?,
            DfaMethod::Derivatives => return self.derivatives(language),
            DfaMethod::Powerset => {
                return powerset::determinize(&self.automaton(language)?, &mut self.work)
            }
        };
        subsets::determinize(&nfa, language.naming(), &mut self.work)
    }

    /// The minimal DFA, without its dead state. States that accept different rules stay apart.
    pub fn min(&mut self, language: &Language, method: MinMethod) -> Result<Automaton, Error> {
        let from_parts = |work: &Work| match &language.form {
            Form::Regex(regex) => {
                by_parts::minimal(regex, work).map(|dfa| language.with_alphabet(dfa))
            }
            _ => None,
        };
        // The result is the same, but a course takes the subsets, so steps show them if they can.
        let dfa = match self.work.steps.wanted() {
            true => self.reachable_dfa(language).or_else(|error| {
                self.work.steps.section(&[Phrase::ByParts]);
                from_parts(&self.work).ok_or(error)
            }),
            false => from_parts(&self.work).map_or_else(|| self.reachable_dfa(language), Ok),
        }?;
        minimize::minimize(&dfa, method, language.naming(), &mut self.work)
    }

    /// A simplified regex. For a spec it matches what any rule does where the input starts.
    ///
    /// A regex goes through its minimal DFA, unless simplifying it directly gives a shorter one.
    pub fn regex(&mut self, language: &Language, method: RegexMethod) -> Result<Expression, Error> {
        let mut terms = Terms::new();
        let mut solved = self.solve(language, method, &mut terms);
        if let Form::Regex(regex) = &language.form {
            solved = Ok(self.shorter(solved.ok(), regex, &mut terms));
        }
        let term = solved?;
        if terms.size(term) > MAX_REGEX_LENGTH || terms.depth(term) > MAX_NESTING {
            return Err(Error::regex_too_large());
        }
        Expression::written(
            terms.to_regex(term),
            self.work.syntax,
            language.unit(),
            self.work.steps.wording,
        )
    }

    /// A right- or left-linear grammar, with a nonterminal for each state that needs one.
    pub fn grammar(&mut self, language: &Language, linearity: Linearity) -> Result<Grammar, Error> {
        let automaton = self.small_automaton(language)?;
        let automaton = lambda::remove(automaton, NfaMethod::default(), &mut self.work)?;
        let automaton = dead_states::trim(automaton, &mut self.work.steps);
        let start_name = match &language.form {
            Form::Grammar(grammar) => Some(grammar.nonterminals[0].name.as_str()),
            _ => None,
        };
        Ok(to_grammar::grammar(
            &automaton,
            linearity,
            language.naming(),
            start_name,
            &mut self.work.steps,
        ))
    }

    /// The automaton without the states that no word leads to.
    pub fn remove_unreachable(&mut self, automaton: &Automaton) -> Automaton {
        dead_states::remove_unreachable(automaton.clone(), &mut self.work.steps)
    }

    /// The automaton without the states from which no word is accepted, but for its start.
    pub fn remove_dead(&mut self, automaton: &Automaton) -> Automaton {
        dead_states::remove_dead(automaton.clone(), &mut self.work.steps)
    }

    /// The automaton with a dead state, `∅`, to which each missing move leads, if one is missing.
    pub fn complete(&mut self, automaton: &Automaton) -> Automaton {
        dead_states::complete(automaton.clone())
    }

    /// The automaton that a regex or a grammar is made from, with no steps.
    #[cfg(feature = "cli")]
    pub(crate) fn illustration(&self, language: &Language) -> Result<Automaton, Error> {
        self.quiet().small_automaton(language)
    }

    /// The first automaton on the way, or the DFA where only subsets give lazy rules their meaning.
    pub(super) fn automaton(&mut self, language: &Language) -> Result<Automaton, Error> {
        let automaton = self.enfa(language, EnfaMethod::default())?;
        match automaton.is_lazy() {
            true => subsets::determinize(&automaton, language.naming(), &mut self.work),
            false => Ok(automaton),
        }
    }

    /// The user's own states if there are any, and otherwise the fewest. It has only one start.
    pub(super) fn small_automaton(&mut self, language: &Language) -> Result<Automaton, Error> {
        let mut automaton = match language.naming() {
            Naming::Inherited => self.automaton(language)?,
            Naming::Fresh => self.min(language, MinMethod::default())?,
        };
        automaton.nfa.starts.truncate(1);
        Ok(automaton)
    }

    /// The language's own automaton if that is deterministic, and otherwise that of its subsets.
    pub(super) fn reachable_dfa(&mut self, language: &Language) -> Result<Automaton, Error> {
        let automaton = self.enfa(language, EnfaMethod::default())?;
        match automaton.is_deterministic() {
            true => Ok(self.remove_unreachable(&automaton)),
            false => subsets::determinize(&automaton, language.naming(), &mut self.work),
        }
    }

    fn derivatives(&mut self, language: &Language) -> Result<Automaton, Error> {
        let dfa = match &language.form {
            Form::Regex(regex) => derivatives::of_regex(regex, &mut self.work),
            Form::Spec(spec) if !spec.is_lazy() => derivatives::of_spec(spec, &mut self.work),
            _ => {
                let regex = self.regex(language, RegexMethod::default())?;
                derivatives::of_regex(&regex.tree, &mut self.work)
            }
        };
        Ok(language.with_alphabet(dfa?))
    }

    fn solve(
        &mut self,
        language: &Language,
        method: RegexMethod,
        terms: &mut Terms,
    ) -> Result<TermId, Error> {
        let automaton = self.small_automaton(language)?;
        let automaton = dead_states::trim(automaton, &mut self.work.steps);
        match method {
            RegexMethod::Arden => arden::solve(&automaton, terms, &mut self.work),
            RegexMethod::Kleene => kleene::solve(&automaton, terms, &mut self.work),
        }
    }

    /// The solution, unless there is none or the simplified regex is shorter.
    fn shorter(&mut self, solved: Option<TermId>, regex: &Regex, terms: &mut Terms) -> TermId {
        let lowered = terms.lower(regex);
        terms.take_work();
        let simplified = terms.simplify(lowered);
        let is_better = |&term: &TermId| {
            terms.size(term) <= terms.size(simplified) && terms.depth(term) <= MAX_NESTING
        };
        solved.filter(is_better).unwrap_or_else(|| {
            let text = self.work.pen(InputKind::Text).term(terms, simplified, Binding::Union);
            self.work.steps.section(&[Phrase::Simplifying(&text)]);
            simplified
        })
    }
}
