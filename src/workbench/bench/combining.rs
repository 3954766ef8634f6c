//! The closure operations, and the automaton that each takes for an operand.

use super::settings::Workbench;
use crate::automata::Accept;
use crate::regex::Operation as Product;
use crate::workbench::constructions::{operations, product};
use crate::workbench::error::Error;
use crate::workbench::formats::table;
use crate::workbench::language::Language;
use crate::workbench::methods::{MinMethod, Operation};
use crate::workbench::model::automaton::{Automaton, Legend};
use crate::workbench::model::names::Naming;
use crate::workbench::wording::Phrase;

impl Workbench {
    /// The automaton that a course builds for an operation. For a union, an intersection and a
    /// difference that is the product of two DFAs, and for a complement a complete DFA. The others
    /// join or turn round the automata as they are, with λ moves.
    ///
    /// ```
    /// use lexgen::workbench::{Language, Operation, Workbench};
    ///
    /// let mut bench = Workbench::new();
    /// let has_no_b = Language::parse("a*")?.over("ab")?;
    /// let has_b = bench.combine(Operation::Complement(&has_no_b))?.into();
    /// assert_eq!(bench.difference(&has_b, &Language::parse("a*b(a|b)*")?)?, None);
    /// # Ok::<(), lexgen::workbench::Error>(())
    /// ```
    pub fn combine(&mut self, operation: Operation<&Language>) -> Result<Automaton, Error> {
        Ok(match operation {
            Operation::Union(a, b) => self.product(Product::Union, [a, b])?,
            Operation::Intersection(a, b) => self.product(Product::Intersection, [a, b])?,
            Operation::Difference(a, b) => self.product(Product::Difference, [a, b])?,
            Operation::Concat(a, b) => {
                let (first, second) = (self.operand(a, 1, false)?, self.operand(b, 2, false)?);
                operations::concat(first, &second, &mut self.work.steps)
            }
            Operation::Complement(a) => {
                let dfa = self.operand(a, 1, true)?;
                let alphabet = a.alphabet.clone().unwrap_or_else(|| dfa.legend.alphabet.clone());
                operations::complement(dfa, alphabet, &mut self.work.steps)
            }
            Operation::Reverse(a) => {
                operations::reverse(self.operand(a, 1, false)?, &mut self.work.steps)
            }
            Operation::Star(a) => {
                operations::star(self.operand(a, 1, false)?, &mut self.work.steps)
            }
        })
    }

    fn product(&mut self, operation: Product, [a, b]: [&Language; 2]) -> Result<Automaton, Error> {
        let operands = [&self.operand(a, 1, true)?, &self.operand(b, 2, true)?];
        product::combine(operation, operands, &mut self.work)
    }

    /// The user's own states where there are any, and otherwise the minimal DFA. The steps show the
    /// automaton, and not the way to it. Of a spec only the language is kept.
    fn operand(
        &mut self,
        language: &Language,
        number: usize,
        needs_dfa: bool,
    ) -> Result<Automaton, Error> {
        let mut quiet = self.quiet();
        let mut automaton = match language.naming() {
            Naming::Inherited if needs_dfa => quiet.reachable_dfa(language)?,
            _ => quiet.small_automaton(language)?,
        };
        automaton.nfa.starts.truncate(1);
        for state in &mut automaton.nfa.states {
            state.accept = state.accept.and(Some(Accept::PLAIN));
        }
        let Legend { alphabet, unit, .. } = automaton.legend;
        automaton.legend = Legend { unit, ..Legend::plain(alphabet) };
        if language.is_spec() {
            let plain = Language::from(quiet.remove_unreachable(&automaton));
            automaton = quiet.min(&plain, MinMethod::default())?;
        }
        let steps = &mut self.work.steps;
        if steps.wanted() {
            steps.section(&[Phrase::Operand(number)]);
            steps.lines(table::text(&automaton, steps.wording).lines());
        }
        Ok(automaton)
    }
}
