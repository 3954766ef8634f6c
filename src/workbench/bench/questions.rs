//! What can be asked about a language: whether it has a word, which it has, and whether it is another.

use super::settings::Workbench;
use crate::workbench::constructions::derivation;
use crate::workbench::constructions::equivalence::{self, Difference};
use crate::workbench::constructions::run::{self, Verdict};
use crate::workbench::constructions::words::{self, Words};
use crate::workbench::error::Error;
use crate::workbench::language::Language;
use crate::workbench::methods::MinMethod;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::model::form::Form;

impl Workbench {
    /// Runs the language's automaton on a word. The steps are its configurations: a chain for a
    /// DFA, and a tree for an NFA. For a grammar, the derivation comes before them.
    pub fn run(&mut self, language: &Language, word: &str) -> Result<Verdict, Error> {
        let automaton = match &language.form {
            Form::Automaton(automaton) if !automaton.is_lazy() => automaton,
            _ => &self.runner(language)?,
        };
        Ok(self.run_on(language, automaton, word))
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
        let (first, second) = (self.recognizer(first)?, self.recognizer(second)?);
        equivalence::difference([&first, &second], &self.work)
    }

    /// The words of up to `max_length` symbols, the shorter first and then in order.
    ///
    /// ```
    /// use lexgen::workbench::{Expression, Syntax, Workbench};
    ///
    /// let language = Expression::parse("b*a|c", Syntax::Lex)?.into();
    /// let bench = Workbench::new();
    /// assert!(bench.words(&language, 2)?.eq(["a", "c", "ba"]));
    /// assert_eq!(bench.count_words(&language, 2)?, ["0", "2", "1"]);
    /// # Ok::<(), lexgen::workbench::Error>(())
    /// ```
    pub fn words(&self, language: &Language, max_length: usize) -> Result<Words, Error> {
        Words::new(self.recognizer(language)?, max_length, &self.work)
    }

    /// How many words there are of each length from 0 to `max_length`. The numbers are in decimal,
    /// since they soon outgrow any integer type.
    pub fn count_words(
        &self,
        language: &Language,
        max_length: usize,
    ) -> Result<Vec<String>, Error> {
        words::count(&self.recognizer(language)?, max_length, &self.work)
    }

    /// The minimal DFA, made with no steps.
    pub(crate) fn recognizer(&self, language: &Language) -> Result<Automaton, Error> {
        self.quiet().min(language, MinMethod::default())
    }

    /// The automaton on which words are run, made with no steps.
    pub(crate) fn runner(&self, language: &Language) -> Result<Automaton, Error> {
        self.quiet().automaton(language)
    }

    /// [`run`](Workbench::run), on the language's [`runner`](Workbench::runner).
    pub(crate) fn run_on(
        &mut self,
        language: &Language,
        runner: &Automaton,
        word: &str,
    ) -> Verdict {
        if let (Form::Grammar(grammar), true) = (&language.form, self.work.steps.wanted()) {
            derivation::show(grammar, word, &mut self.work.steps);
        }
        run::run(runner, word, &mut self.work.steps)
    }
}
