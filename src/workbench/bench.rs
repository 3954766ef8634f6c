//! The way from each kind of input to each stage.

use super::algebra::{TermId, Terms};
use super::constructions::equivalence::{self, Difference};
use super::constructions::run::{self, Verdict};
use super::constructions::work::Work;
use super::constructions::{
    arden, dead_states, derivatives, from_grammar, kleene, lambda, minimize, subsets, thompson,
    to_grammar,
};
use super::error::Error;
use super::expression::Expression;
use super::language::{Form, Language};
use super::limits::MAX_REGEX_LENGTH;
use super::methods::{DfaMethod, EnfaMethod, MinMethod, NfaMethod, RegexMethod};
use super::model::automaton::Automaton;
use super::model::grammar::{Grammar, Linearity};
use super::model::names::Naming;
use super::notation::regex::{Binding, Syntax};
use super::notation::steps::Steps;
use crate::limits::{DEFAULT_MAX_STATES, MAX_NESTING};
use crate::regex::Regex;
use crate::rules::InputKind;

/// Runs constructions, and keeps the steps that they took if it is asked to.
///
/// Each method takes a language in any form, and first goes through the earlier stages by their
/// default methods. To choose those too, feed one result to the next call:
///
/// ```
/// use lexgen::workbench::{DfaMethod, EnfaMethod, Expression, Syntax, Workbench};
///
/// let regex = Expression::parse("(a/b)*a", Syntax::Slash)?;
/// let mut bench = Workbench::new();
/// let enfa = bench.enfa(&regex.into(), EnfaMethod::Compact)?;
/// let dfa = bench.dfa(&enfa.into(), DfaMethod::Subset)?;
/// assert_eq!(dfa.state_count(), 3);
/// # Ok::<(), lexgen::workbench::Error>(())
/// ```
///
/// # Errors
///
/// A method fails only with [`ErrorKind::TooLarge`](super::ErrorKind::TooLarge), when it passes a
/// limit.
#[derive(Clone, Debug)]
pub struct Workbench {
    work: Work,
}

impl Default for Workbench {
    fn default() -> Workbench {
        Workbench::new()
    }
}

impl Workbench {
    /// A workbench that keeps no steps, writes regexes for lex, and has the default limit.
    pub fn new() -> Workbench {
        let (syntax, steps) = (Syntax::default(), Steps::default());
        Workbench { work: Work { max_states: DEFAULT_MAX_STATES, syntax, steps } }
    }

    /// Sets whether steps are kept for [`take_steps`](Workbench::take_steps).
    #[must_use]
    pub fn show_steps(mut self, show: bool) -> Workbench {
        self.work.steps = Steps::new(show);
        self
    }

    /// Sets how regexes are written, in results and in steps.
    #[must_use]
    pub fn syntax(mut self, syntax: Syntax) -> Workbench {
        self.work.syntax = syntax;
        self
    }

    /// Sets how many states a DFA may have. The work allowed for other constructions grows with it.
    #[must_use]
    pub fn max_states(mut self, max_states: usize) -> Workbench {
        self.work.max_states = max_states;
        self
    }

    /// The worked solution of all that was run since the last call. Its wording may change.
    pub fn take_steps(&mut self) -> String {
        self.work.steps.take()
    }

    /// An NFA that may have λ moves. An automaton is returned as it is.
    pub fn enfa(&mut self, language: &Language, method: EnfaMethod) -> Result<Automaton, Error> {
        Ok(match &language.form {
            Form::Automaton(automaton) => automaton.clone(),
            Form::Grammar(grammar) => from_grammar::automaton(grammar, &mut self.work.steps),
            Form::Regex(regex) => thompson::of_regex(regex, method, &mut self.work),
            Form::Spec(spec) => thompson::of_spec(spec, method, &mut self.work),
        })
    }

    /// An NFA without λ moves, on the states of the [`enfa`](Workbench::enfa).
    pub fn nfa(&mut self, language: &Language, method: NfaMethod) -> Result<Automaton, Error> {
        let automaton = self.automaton(language)?;
        lambda::remove(automaton, method, &mut self.work)
    }

    /// A DFA of the subsets or the derivatives that can be reached, but for the empty one.
    pub fn dfa(&mut self, language: &Language, method: DfaMethod) -> Result<Automaton, Error> {
        let nfa = match (method, &language.form) {
            (DfaMethod::Subset, _) => self.enfa(language, EnfaMethod::default())?,
            (DfaMethod::LambdaFree, _) => self.nfa(language, NfaMethod::default())?,
            (DfaMethod::Derivatives, Form::Regex(regex)) => {
                return derivatives::of_regex(regex, &mut self.work)
            }
            (DfaMethod::Derivatives, Form::Spec(spec)) if !spec.is_lazy() => {
                return derivatives::of_spec(spec, &mut self.work)
            }
            (DfaMethod::Derivatives, _) => {
                let regex = self.regex(language, RegexMethod::default())?;
                return derivatives::of_regex(&regex.tree, &mut self.work);
            }
        };
        subsets::determinize(&nfa, language.naming(), &mut self.work)
    }

    /// The minimal DFA, without its dead state. States that accept different rules stay apart.
    pub fn min(&mut self, language: &Language, method: MinMethod) -> Result<Automaton, Error> {
        let automaton = self.enfa(language, EnfaMethod::default())?;
        let dfa = match automaton.is_deterministic() {
            true => self.remove_unreachable(&automaton),
            false => subsets::determinize(&automaton, language.naming(), &mut self.work)?,
        };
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
        Expression::written(terms.to_regex(term), self.work.syntax, language.unit())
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

    /// Runs the language's automaton on a word. The steps are its configurations: a chain for a
    /// DFA, and a tree for an NFA.
    pub fn run(&mut self, language: &Language, word: &str) -> Result<Verdict, Error> {
        let automaton = match &language.form {
            Form::Automaton(automaton) if !automaton.is_lazy() => automaton,
            _ => &self.quiet().automaton(language)?,
        };
        Ok(run::run(automaton, word, &mut self.work.steps))
    }

    /// A shortest word that is in only one of two languages, or `None` if they are equal.
    ///
    /// ```
    /// use lexgen::workbench::{Expression, Syntax, Workbench};
    ///
    /// let first = Expression::parse("a*b", Syntax::Slash)?.into();
    /// let second = Expression::parse("a+b", Syntax::Slash)?.into();
    /// let difference = Workbench::new().difference(&first, &second)?.unwrap();
    /// assert_eq!((difference.word(), difference.is_in_first()), ("b", true));
    /// # Ok::<(), lexgen::workbench::Error>(())
    /// ```
    pub fn difference(
        &mut self,
        first: &Language,
        second: &Language,
    ) -> Result<Option<Difference>, Error> {
        let mut quiet = self.quiet();
        let first = quiet.min(first, MinMethod::default())?;
        let second = quiet.min(second, MinMethod::default())?;
        equivalence::difference([&first, &second], &self.work)
    }

    /// A workbench with the same settings that keeps no steps.
    fn quiet(&self) -> Workbench {
        Workbench { work: Work { steps: Steps::default(), ..self.work } }
    }

    /// The first automaton on the way, or the DFA where only subsets give lazy rules their meaning.
    fn automaton(&mut self, language: &Language) -> Result<Automaton, Error> {
        let automaton = self.enfa(language, EnfaMethod::default())?;
        match automaton.is_lazy() {
            true => subsets::determinize(&automaton, language.naming(), &mut self.work),
            false => Ok(automaton),
        }
    }

    /// The user's own states if there are any, and otherwise the fewest. It has only one start.
    fn small_automaton(&mut self, language: &Language) -> Result<Automaton, Error> {
        let mut automaton = match language.naming() {
            Naming::Inherited => self.automaton(language)?,
            Naming::Fresh => self.min(language, MinMethod::default())?,
        };
        automaton.nfa.starts.truncate(1);
        Ok(automaton)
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
            let line =
                format!("The regex that was given simplifies to {text}, and no shorter was found.");
            self.work.steps.section("Simplifying", &[&line]);
            simplified
        })
    }
}
