//! The options that all of the workbench's commands have, and the reading of inputs by them.

use std::path::Path;

use clap::{Args, ValueEnum};

use super::input::Input;
use crate::cli::console::{self, Failure};
use crate::diagnostic::{Diagnostic, Source};
use crate::limits::DEFAULT_MAX_STATES;
use crate::workbench::{
    EmptySign, Error, ErrorKind, Lang, Language, Symbols, Syntax, Wording, Workbench,
};

#[derive(Args)]
#[command(next_help_heading = "Reading and wording")]
pub struct Settings {
    /// How regexes are read and written [default: lex]
    #[arg(long, value_enum)]
    syntax: Option<SyntaxName>,

    /// The symbols for complements, completion, . and [^a], as in ab or 0,1 or a-z
    #[arg(long, value_name = "SYMBOLS", allow_hyphen_values = true, value_parser = alphabet)]
    pub alphabet: Option<Symbols>,

    /// Take only this start condition of a spec
    #[arg(long, value_name = "NAME")]
    condition: Option<String>,

    /// Stop at a DFA of more states than this
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_STATES)]
    max_states: usize,

    /// The language of steps, traces and answers
    #[arg(long, value_enum, default_value = "en", ignore_case = true)]
    lang: LangName,

    /// The sign of the empty word, which may be spelt out as lambda or epsilon
    #[arg(long, value_enum, value_name = "SIGN", default_value = "λ")]
    empty: SignName,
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

#[derive(Clone, Copy, ValueEnum)]
enum LangName {
    En,
    Es,
}

#[derive(Clone, Copy, ValueEnum)]
enum SignName {
    #[value(name = "λ", alias = "lambda")]
    Lambda,
    #[value(name = "ε", aliases = ["epsilon", "ϵ"])]
    Epsilon,
}

fn alphabet(text: &str) -> Result<Symbols, String> {
    Language::read_alphabet(text).map_err(|error| error.message().to_owned())
}

/// Why a command has no answer.
pub enum Stop {
    /// An input is faulty, or passes a limit.
    Input(Error),
    Other(Failure),
}

impl Settings {
    pub fn bench(&self, show_steps: bool) -> Workbench {
        let Wording { lang, sign } = self.wording();
        let bench =
            Workbench::new().syntax(self.syntax().unwrap_or_default()).lang(lang).empty_sign(sign);
        bench.max_states(self.max_states).show_steps(show_steps)
    }

    pub fn wording(&self) -> Wording {
        let lang = match self.lang {
            LangName::En => Lang::English,
            LangName::Es => Lang::Spanish,
        };
        let sign = match self.empty {
            SignName::Lambda => EmptySign::Lambda,
            SignName::Epsilon => EmptySign::Epsilon,
        };
        Wording { lang, sign }
    }

    /// The syntax that was chosen.
    pub fn syntax(&self) -> Option<Syntax> {
        self.syntax.map(|name| match name {
            SyntaxName::Lex => Syntax::Lex,
            SyntaxName::Plus => Syntax::Plus,
            SyntaxName::Slash => Syntax::Slash,
        })
    }

    /// Reads the inputs, and shows their warnings.
    pub fn load<const N: usize>(&self, inputs: [&Input; N]) -> Result<[Language; N], Stop> {
        let mut languages = Vec::new();
        for input in inputs {
            let language = self.read_as(input, self.syntax(), |_| Ok(()))?;
            console::report(language.source.as_deref(), &language.warnings);
            languages.push(language);
        }
        if self.condition.is_some() && !languages.iter().any(Language::is_spec) {
            return Err(Failure::Usage("`--condition` needs a `.l` spec".to_owned()).into());
        }
        Ok(languages.try_into().expect("each input gave one language"))
    }

    /// Reads an input, and shows nothing. `vet` may refuse the text of a file.
    pub fn read_as(
        &self,
        input: &Input,
        syntax: Option<Syntax>,
        vet: fn(&Source) -> Result<(), Diagnostic>,
    ) -> Result<Language, Error> {
        let mut language = match input {
            Input::Regex(text) => Language::from_regex(text, syntax)?,
            Input::File(path) => {
                let source = console::source_at(path).map_err(|fault| unreadable(fault, path))?;
                vet(&source).map_err(|fault| Error::invalid(&source, vec![fault]))?;
                Language::from_source(source, syntax)?
            }
        };
        if let Some(name) = self.condition.as_ref().filter(|_| language.is_spec()) {
            language = language.in_condition(name)?;
        }
        Ok(match &self.alphabet {
            Some(alphabet) => language.over_symbols(alphabet),
            None => language,
        })
    }
}

/// The error for a file that could not be read, with a hint if its name looks like a regex.
fn unreadable(fault: Diagnostic, path: &Path) -> Error {
    let is_regex = !path.exists() && path.to_string_lossy().contains(['*', '|', '+', '(', '[']);
    Error::new(
        ErrorKind::Unreadable,
        if is_regex { fault.help("a regex needs `-e` before it") } else { fault },
    )
}

impl From<Error> for Stop {
    fn from(error: Error) -> Stop {
        Stop::Input(error)
    }
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Stop {
        Stop::Other(failure)
    }
}

impl From<Stop> for Failure {
    fn from(stop: Stop) -> Failure {
        match stop {
            Stop::Input(error) => error.into(),
            Stop::Other(failure) => failure,
        }
    }
}

/// Shows the error, which has its source with it.
impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        console::report(error.source.as_deref(), &error.diagnostics);
        Failure::Quiet
    }
}
