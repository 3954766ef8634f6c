//! An input of the workbench, in whichever form it was given.

use std::path::Path;
use std::sync::Arc;

use super::error::{Error, ErrorKind};
use super::expression::Expression;
use super::formats::kind::{self, FileKind};
use super::formats::{alphabet, reading};
use super::model::automaton::Automaton;
use super::model::form::Form;
use super::model::grammar::Grammar;
use super::model::names::Naming;
use super::model::symbols::Symbols;
use super::notation::labels::{self, LAMBDAS};
use super::notation::regex::Syntax;
use crate::diagnostic::{nearest, Diagnostic, Source};
use crate::files;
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
    /// The alphabet that the user has given.
    pub(crate) alphabet: Option<Symbols>,
    pub(crate) warnings: Vec<Diagnostic>,
    /// What the warnings point into.
    pub(crate) source: Option<Arc<Source>>,
}

impl Language {
    /// Reads a file in any of the formats of the workbench, in UTF-8, UTF-16 or Latin-1. Unless its
    /// extension names the format, its text tells it.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or breaks the rules of its format.
    pub fn read(path: impl AsRef<Path>) -> Result<Language, Error> {
        let source = files::read_source(path.as_ref());
        let source = source.map_err(|fault| Error::new(ErrorKind::Unreadable, fault))?;
        Language::from_source(source, None)
    }

    /// Reads a text in whichever format it has: a transition table, a grammar, equations, a regex,
    /// or anything that [`Workbench::write`](super::Workbench::write) gives.
    ///
    /// ```
    /// use lexgen::workbench::{Language, Workbench};
    ///
    /// let table = Language::parse("     a  b\n-> p  p  q\n * q  -  -")?;
    /// let equations = Language::parse("X = aX + b")?;
    /// assert_eq!(Workbench::new().difference(&table, &equations)?, None);
    /// # Ok::<(), lexgen::workbench::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text has no such format, or breaks the rules of the one that it has.
    pub fn parse(text: &str) -> Result<Language, Error> {
        Language::from_source(reading::unnamed(text), None)
    }

    /// Reads the text of a lexer spec. Its actions play no part, and may be in Rust or in C.
    ///
    /// # Errors
    ///
    /// If the spec is faulty.
    pub fn from_spec(text: &str) -> Result<Language, Error> {
        Language::of_kind(FileKind::Spec, &Arc::new(reading::unnamed(text)), None)
    }

    /// The language over an alphabet, which is written as `ab`, `a,b`, `{0,1}`, `a-z` or `[a-z_]`.
    ///
    /// Complements and complete automata then have these symbols, and a class of more than 256, such
    /// as `.` or `[^a]`, has no others. A symbol that the language names stays, with a warning.
    ///
    /// # Errors
    ///
    /// If the alphabet is empty, or has a faulty escape.
    pub fn over(&self, alphabet: &str) -> Result<Language, Error> {
        Ok(self.clone().over_symbols(&Language::read_alphabet(alphabet)?))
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
        Ok(Language { form: Form::Spec(narrowed), ..self.clone() })
    }

    /// What looked like a mistake in a file that was [read](Language::read), or had to be guessed,
    /// each as the command line shows it.
    pub fn warnings(&self) -> Vec<String> {
        self.warnings.iter().map(|warning| warning.render(self.source.as_deref(), false)).collect()
    }

    /// `syntax` is that of a regex, if the user has chosen one. If the source is read as none of the
    /// kinds that it may be, the error is that of the likeliest.
    pub(crate) fn from_source(source: Source, syntax: Option<Syntax>) -> Result<Language, Error> {
        let source = Arc::new(kind::core(&source).unwrap_or(source));
        let read = |kind| Language::of_kind(kind, &source, syntax);
        let kinds = FileKind::candidates(&source);
        read(kinds[0])
            .or_else(|error| kinds[1..].iter().find_map(|&kind| read(kind).ok()).ok_or(error))
    }

    pub(crate) fn of_kind(
        kind: FileKind,
        source: &Arc<Source>,
        syntax: Option<Syntax>,
    ) -> Result<Language, Error> {
        let mut warnings = Vec::from_iter(source.encoding_note());
        let form = kind.read(source, syntax, &mut warnings).map_err(|mut error| {
            // A wrong guess may be the very cause.
            error
                .diagnostics
                .splice(..0, error.source.iter().flat_map(|source| source.encoding_notes()));
            error
        })?;
        warnings.extend(match (kind, &form) {
            (FileKind::Nfa, _) => stray_lambda(&form, "a λ move is written `~`"),
            (FileKind::Jff, Form::Automaton(_)) => {
                stray_lambda(&form, "a λ move has an empty `<read/>`")
            }
            _ => None,
        });
        Ok(Language { form, alphabet: None, warnings, source: Some(Arc::clone(source)) })
    }

    /// Reads a regex that was given on the command line.
    #[cfg(feature = "cli")]
    pub(crate) fn from_regex(text: &str, syntax: Option<Syntax>) -> Result<Language, Error> {
        let (source, mut warnings) = (Source::new(super::expression::NAME, text), Vec::new());
        let form = Form::Regex(super::formats::regex::read(&source, syntax, &mut warnings)?);
        Ok(Language { form, alphabet: None, warnings, source: Some(Arc::new(source)) })
    }

    pub(crate) fn read_alphabet(text: &str) -> Result<Symbols, Error> {
        reading::read(&Source::new("<alphabet>", text), alphabet::read)
    }

    pub(crate) fn over_symbols(mut self, alphabet: &Symbols) -> Language {
        self.form.cut(alphabet);
        let strays = self.form.alphabet().without(alphabet);
        self.warnings.extend((!strays.is_empty()).then(|| {
            let strays = labels::symbols(&strays, self.unit());
            Diagnostic::warning(format!("the input reads `{strays}`, which the alphabet lacks"))
        }));
        Language { alphabet: Some(alphabet.clone()), ..self }
    }

    /// An automaton that was made from this language, with the symbols that were given for it.
    pub(crate) fn with_alphabet(&self, mut automaton: Automaton) -> Automaton {
        if let Some(given) = &self.alphabet {
            automaton.legend.alphabet = automaton.legend.alphabet.union(given);
        }
        automaton
    }

    pub(crate) fn is_spec(&self) -> bool {
        matches!(self.form, Form::Spec(_))
    }

    #[cfg(feature = "cli")]
    pub(crate) fn is_regex(&self) -> bool {
        matches!(self.form, Form::Regex(_))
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
        Language { form, alphabet: None, warnings: Vec::new(), source: None }
    }
}

/// The warning if `λ` or `ε` is a symbol but its neighbours in the Greek alphabet are not.
fn stray_lambda(form: &Form, help: &str) -> Option<Diagnostic> {
    let alphabet = form.alphabet();
    let is_greek = "κδΚ".chars().any(|letter| alphabet.contains(letter));
    let sign = LAMBDAS.into_iter().find(|&sign| alphabet.contains(sign) && !is_greek)?;
    Some(Diagnostic::warning(format!("`{sign}` is read as an ordinary symbol")).help(help))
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
