//! A diagnostic, and how one is put together.

use super::lint::Lint;
use super::severity::Severity;
use super::span::Span;

/// One thing to tell the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    /// How much it matters.
    pub severity: Severity,
    /// The name under which it can be silenced or made an error.
    pub lint: Option<Lint>,
    /// The headline: lower case, with no full stop.
    pub message: String,
    /// The places that it is about. The first is the main one.
    pub labels: Vec<Label>,
    /// Facts that explain it.
    pub notes: Vec<String>,
    /// What to do about it.
    pub help: Option<String>,
}

/// A place in the source, and what to say there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    pub span: Span,
    /// May be empty.
    pub text: String,
}

impl Diagnostic {
    /// An error that has no place yet.
    pub fn error(message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            severity: Severity::Error,
            lint: None,
            message: message.into(),
            labels: Vec::new(),
            notes: Vec::new(),
            help: None,
        }
    }

    /// A warning that has no name, and no place yet.
    #[cfg(feature = "build")]
    pub fn warning(message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(message) }
    }

    /// A named warning or note that has no place yet.
    pub fn lint(lint: Lint, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(message).named(lint)
    }

    /// The same words as a named warning or note.
    pub fn named(self, lint: Lint) -> Diagnostic {
        Diagnostic { severity: lint.severity(), lint: Some(lint), ..self }
    }

    /// Adds a place, with nothing said there.
    pub fn at(self, span: impl Into<Span>) -> Diagnostic {
        self.label(span, "")
    }

    /// Adds a place, and what to say there.
    pub fn label(mut self, span: impl Into<Span>, text: impl Into<String>) -> Diagnostic {
        self.labels.push(Label { span: span.into(), text: text.into() });
        self
    }

    /// Adds a fact.
    pub fn note(mut self, note: impl Into<String>) -> Diagnostic {
        self.notes.push(note.into());
        self
    }

    /// Says what to do.
    pub fn help(mut self, help: impl Into<String>) -> Diagnostic {
        self.help = Some(help.into());
        self
    }

    /// Asks whether this name was meant, if there is one, in the place of any other help.
    pub fn suggest(self, meant: Option<impl std::fmt::Display>) -> Diagnostic {
        match meant {
            Some(meant) => self.help(format!("did you mean `{meant}`?")),
            None => self,
        }
    }

    /// The headline, and a line for each note and for the help.
    pub fn text(&self) -> String {
        let notes = self.notes.iter().map(|note| format!("\nnote: {note}"));
        let lines = notes.chain(self.help.iter().map(|help| format!("\nhelp: {help}")));
        self.message.clone() + &String::from_iter(lines)
    }

    /// The main place.
    pub fn span(&self) -> Option<Span> {
        self.labels.first().map(|label| label.span)
    }

    /// Whether it keeps the lexer from being generated.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
