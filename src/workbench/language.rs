//! An input of the workbench, in whichever form it was given.

use std::path::Path;
use std::sync::Arc;

use super::error::{Error, ErrorKind};
use super::expression::Expression;
use super::formats::{self, gr, jff, nfa, spec, FileKind};
use super::model::automaton::Automaton;
use super::model::grammar::Grammar;
use super::model::names::Naming;
use super::model::spec::Spec;
use super::model::symbols::classes;
use super::notation::labels::LAMBDAS;
use crate::diagnostic::{nearest, Diagnostic, Source};
use crate::files;
use crate::regex::Regex;
use crate::rules::InputKind;

/// A regular language, given by an automaton, a grammar, a regex or the rules of a lexer spec.
///
/// The first three convert into it with `From`. The language of a spec is the words that one of its
/// rules matches whole, trailing context included, where the input starts.
///
/// ```
/// use lexgen::workbench::{Grammar, Language, Workbench};
///
/// let language = Language::from(Grammar::parse("S := aS | b")?);
/// assert!(Workbench::new().run(&language, "aab")?.is_accepted());
/// # Ok::<(), lexgen::workbench::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Language {
    pub(crate) form: Form,
    pub(crate) warnings: Vec<Diagnostic>,
    /// What the warnings point into.
    pub(crate) source: Option<Arc<Source>>,
}

#[derive(Clone, Debug)]
pub enum Form {
    Automaton(Automaton),
    Grammar(Grammar),
    Regex(Regex),
    Spec(Spec),
}

impl Language {
    /// Reads a `.nfa`, `.jff`, `.gr` or `.l` file, in UTF-8, UTF-16 or Latin-1. With another
    /// extension, its text decides which of these it is.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or breaks the rules of its format.
    pub fn read(path: impl AsRef<Path>) -> Result<Language, Error> {
        let source = files::read_source(path.as_ref());
        let source = source.map_err(|fault| Error::new(ErrorKind::Unreadable, fault))?;
        Language::from_source(FileKind::of(&source), source)
    }

    /// Reads the text of a lexer spec. Its actions play no part, and may be in Rust or in C.
    ///
    /// # Errors
    ///
    /// If the spec is faulty.
    pub fn from_spec(text: &str) -> Result<Language, Error> {
        Language::from_source(FileKind::Spec, formats::unnamed(text))
    }

    /// The rules of a spec that are active in one start condition.
    ///
    /// # Errors
    ///
    /// If this is no spec, or has no such condition.
    pub fn in_condition(&self, name: &str) -> Result<Language, Error> {
        let refuse = |fault| Error::new(ErrorKind::Invalid, fault);
        let Form::Spec(spec) = &self.form else {
            return Err(refuse(Diagnostic::error("only a spec has start conditions")));
        };
        let narrowed = spec.in_condition(name).ok_or_else(|| {
            let fault = Diagnostic::error(format!("the spec has no start condition `{name}`"));
            refuse(fault.suggest(nearest(name, spec.conditions())))
        })?;
        Ok(Language {
            form: Form::Spec(narrowed),
            warnings: self.warnings.clone(),
            source: self.source.clone(),
        })
    }

    /// What looked like a mistake in a file that was [read](Language::read), or had to be guessed,
    /// each as the command line shows it.
    pub fn warnings(&self) -> Vec<String> {
        self.warnings.iter().map(|warning| warning.render(self.source.as_deref(), false)).collect()
    }

    pub(crate) fn from_source(kind: FileKind, mut source: Source) -> Result<Language, Error> {
        let mut warnings = Vec::from_iter(source.encoding_note());
        let form = match kind {
            FileKind::Nfa => Form::Automaton(formats::read(&source, nfa::read)?),
            FileKind::Jff => Form::Automaton(formats::read(&source, jff::read)?),
            FileKind::Grammar => {
                Form::Grammar(formats::read(&source, |s| gr::read(s, &mut warnings))?)
            }
            FileKind::Spec => {
                crate::spec::include_files(&mut source).map_err(|e| Error::invalid(&source, e))?;
                Form::Spec(spec::read(&source)?)
            }
        };
        let mut language = Language { form, warnings, source: Some(Arc::new(source)) };
        match kind {
            FileKind::Nfa => language.warn_of_lambda("a λ move is written `~`"),
            FileKind::Jff => language.warn_of_lambda("a λ move has an empty `<read/>`"),
            FileKind::Grammar | FileKind::Spec => {}
        }
        Ok(language)
    }

    /// Warns if `λ` or `ε` is a symbol but its neighbours in the Greek alphabet are not.
    pub(crate) fn warn_of_lambda(&mut self, help: &str) {
        let is_odd =
            |&sign: &char| self.mentions(sign) && !self.mentions('κ') && !self.mentions('δ');
        if let Some(sign) = LAMBDAS.into_iter().find(is_odd) {
            let warning = Diagnostic::warning(format!("`{sign}` is read as an ordinary symbol"));
            self.warnings.push(warning.help(help));
        }
    }

    /// Whether a symbol is in the alphabet.
    pub(crate) fn mentions(&self, symbol: char) -> bool {
        match &self.form {
            Form::Automaton(automaton) => automaton.legend.alphabet.contains(symbol),
            Form::Spec(spec) => spec.legend.alphabet.contains(symbol),
            Form::Regex(regex) => classes(regex).iter().any(|class| class.contains(symbol)),
            Form::Grammar(grammar) => {
                let mut terminals = grammar.productions().flat_map(|(_, right)| &right.terminals);
                terminals.any(|terminal| terminal.contains(symbol))
            }
        }
    }

    #[cfg(feature = "cli")]
    pub(crate) fn is_spec(&self) -> bool {
        matches!(self.form, Form::Spec(_))
    }

    pub(crate) fn naming(&self) -> Naming {
        match self.form {
            Form::Automaton(_) | Form::Grammar(_) => Naming::Inherited,
            Form::Regex(_) | Form::Spec(_) => Naming::Fresh,
        }
    }

    pub(crate) fn unit(&self) -> InputKind {
        match &self.form {
            Form::Automaton(automaton) => automaton.legend.unit,
            Form::Spec(spec) => spec.legend.unit,
            Form::Grammar(_) | Form::Regex(_) => InputKind::Text,
        }
    }

    fn of(form: Form) -> Language {
        Language { form, warnings: Vec::new(), source: None }
    }
}

impl From<Automaton> for Language {
    fn from(automaton: Automaton) -> Language {
        Language::of(Form::Automaton(automaton))
    }
}

impl From<Grammar> for Language {
    fn from(grammar: Grammar) -> Language {
        Language::of(Form::Grammar(grammar))
    }
}

impl From<Expression> for Language {
    fn from(expression: Expression) -> Language {
        Language::of(Form::Regex(expression.tree))
    }
}
