//! How the workbench's commands get their languages, and show what is wrong with them.

use std::path::Path;

use clap::{Args, ValueEnum};

use crate::cli::console::{self, Failure, Outcome};
use crate::diagnostic::Diagnostic;
use crate::limits::DEFAULT_MAX_STATES;
use crate::workbench::{labels, Error, Expression, FileKind, Language, Syntax, Workbench};

/// The options that all three commands have.
#[derive(Args)]
pub struct Settings {
    /// How regexes are read and written [default: lex]
    #[arg(long, value_enum)]
    syntax: Option<SyntaxName>,

    /// Take only this start condition of a spec
    #[arg(long, value_name = "NAME")]
    condition: Option<String>,

    /// Stop at a DFA of more states than this
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_STATES)]
    max_states: usize,
}

#[derive(Clone, Copy, ValueEnum)]
enum SyntaxName {
    /// As in a spec: (0|1)*0+1?
    Lex,
    /// + is union: (0+1)*00*(1+λ)
    Plus,
    /// / is union, + repeats, . joins: (0/1)*.0+.(1/λ)
    Slash,
}

/// Where a language comes from.
#[derive(Clone, Copy)]
pub enum Input<'a> {
    File(&'a Path),
    Regex(&'a str),
}

impl Input<'_> {
    /// What answers call it.
    pub fn name(self) -> String {
        match self {
            Input::File(path) => labels::text(&path.to_string_lossy()),
            Input::Regex(text) => labels::text(text),
        }
    }
}

impl Settings {
    pub fn bench(&self, show_steps: bool) -> Workbench {
        Workbench::new().syntax(self.syntax()).max_states(self.max_states).show_steps(show_steps)
    }

    /// Reads the inputs, and shows their warnings.
    pub fn load<const N: usize>(&self, inputs: [Input; N]) -> Outcome<[Language; N]> {
        let mut languages = Vec::new();
        for input in inputs {
            let language = self.read(input)?;
            console::report(language.source.as_deref(), &language.warnings);
            languages.push(language);
        }
        if let Some(name) = &self.condition {
            if !languages.iter().any(Language::is_spec) {
                return Err(Failure::Usage("`--condition` needs a `.l` spec".to_owned()));
            }
            for spec in languages.iter_mut().filter(|language| language.is_spec()) {
                *spec = spec.in_condition(name)?;
            }
        }
        Ok(languages.try_into().expect("each input gave one language"))
    }

    fn read(&self, input: Input) -> Outcome<Language> {
        match input {
            Input::File(path) => {
                let source =
                    console::read_source(path).map_err(|failure| suggest_regex(failure, path))?;
                Ok(Language::from_source(FileKind::of(&source), source)?)
            }
            Input::Regex(text) => {
                let mut language = Language::from(Expression::parse(text, self.syntax())?);
                if self.syntax() == Syntax::Lex {
                    language.warn_of_lambda(
                        "the empty word is `\"\"` for lex, and `λ` with `--syntax plus` or `slash`",
                    );
                }
                if self.syntax.is_none() {
                    language.warnings.extend(plus_for_union(text));
                }
                Ok(language)
            }
        }
    }

    fn syntax(&self) -> Syntax {
        match self.syntax {
            None | Some(SyntaxName::Lex) => Syntax::Lex,
            Some(SyntaxName::Plus) => Syntax::Plus,
            Some(SyntaxName::Slash) => Syntax::Slash,
        }
    }
}

/// Adds a hint if the file that could not be read looks like a regex.
fn suggest_regex(failure: Failure, path: &Path) -> Failure {
    match failure {
        Failure::Error(error) if path.to_string_lossy().contains(['*', '|', '+', '(', '[']) => {
            error.help("a regex needs `-e` before it").into()
        }
        other => other,
    }
}

/// A warning for a regex such as `(0+1)*`, which lex reads in a way that a textbook does not mean.
fn plus_for_union(text: &str) -> Option<Diagnostic> {
    let symbols: Vec<char> = text.chars().collect();
    let is_sum = |five: &[char]| matches!(five, ['(', a, '+', b, ')' | '+'] if a.is_alphanumeric() && b.is_alphanumeric());
    (symbols.windows(5).any(is_sum) && !text.contains('|')).then(|| {
        Diagnostic::warning("`+` is read as \"one or more\"")
            .help("for union give `--syntax plus`; to silence this, `--syntax lex`")
    })
}

/// Shows the error, which has its source with it.
impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        console::report(error.source.as_deref(), &error.diagnostics);
        Failure::Quiet
    }
}

/// A word in quotes, or `λ` for the empty one.
pub fn quoted(word: &str) -> String {
    match word {
        "" => "λ (the empty word)".to_owned(),
        _ => format!("\"{}\"", labels::text(word)),
    }
}
