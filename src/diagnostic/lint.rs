//! The named warnings, and the levels that users give them.

use super::{nearest, Diagnostic, Severity};

macro_rules! lints {
    ($($(#[doc = $doc:literal])* $variant:ident = $name:literal,)*) => {
        /// A kind of warning, which can be silenced or made an error.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Lint {
            $($(#[doc = $doc])* $variant,)*
        }

        impl Lint {
            /// Every kind.
            pub const ALL: &[Lint] = &[$(Lint::$variant),*];

            /// What users call it.
            pub fn name(self) -> &'static str {
                match self {
                    $(Lint::$variant => $name,)*
                }
            }
        }
    };
}

lints! {
    /// A rule that can never win.
    UnreachableRule = "unreachable-rule",
    /// Input that no rule matches. It is reported under `nodefault`, or on request.
    UnmatchedInput = "unmatched-input",
    /// A definition that no rule uses.
    UnusedDefinition = "unused-definition",
    /// A start condition that no action enters.
    UnusedCondition = "unused-condition",
    /// A pattern that starts with what was meant as a condition prefix.
    BrokenPrefix = "broken-prefix",
    /// A character of several bytes where bytes mode takes its bytes apart.
    SplitCharacter = "split-character",
    /// A no-break space or the like in a pattern, where it looks like a blank or like nothing.
    InvisibleCharacter = "invisible-character",
    /// `{name}`, `|` or `[:name:]` in a class, where they are plain characters.
    SuspiciousClass = "suspicious-class",
    /// An escape that is only a letter, or that means something else to flex.
    SuspiciousEscape = "suspicious-escape",
    /// Syntax of PCRE or of the `regex` crate, which flex's patterns read as something else.
    ForeignSyntax = "foreign-syntax",
    /// A difference or an intersection that leaves nothing.
    EmptyResult = "empty-result",
    /// A rule whose token can be empty, and then comes again for ever.
    EmptyToken = "empty-token",
    /// Two rules that share some words, which only their order settles. It is reported on request.
    OverlappingRules = "overlapping-rules",
    /// An `<<EOF>>` action that gives the token 0, with which flex would stop.
    ZeroToken = "zero-token",
    /// A macro that uses the `yy` of an action, or returns a token.
    ActionMacro = "action-macro",
    /// A line of an action that is read as a rule.
    CodeAsPattern = "code-as-pattern",
    /// A first rule that is indented, and so is read as code.
    IndentedRule = "indented-rule",
    /// A `token-type` that is missing, or lacks its lifetime.
    TokenType = "token-type",
    /// A token that a `;` throws away.
    DroppedToken = "dropped-token",
    /// A call of `yy`, or a start condition in one, that does not exist.
    UnknownName = "unknown-name",
    /// A call of flex's C interface in a Rust action.
    FlexCall = "flex-call",
    /// `*?` or `+?` without `%option lazy`.
    NotLazy = "not-lazy",
    /// A pattern that ends in a lazy repeat, which thus takes as little as it may.
    LazyEnd = "lazy-end",
    /// Text that is dropped, or code that never runs.
    IgnoredText = "ignored-text",
    /// A note that a byte escape has chosen bytes mode.
    ImplicitBytes = "implicit-bytes",
    /// A note that a file is not UTF-8, and how it was read.
    GuessedEncoding = "guessed-encoding",
}

impl Lint {
    pub(super) fn severity(self) -> Severity {
        match self {
            Lint::ImplicitBytes | Lint::GuessedEncoding => Severity::Note,
            _ => Severity::Warning,
        }
    }
}

/// What becomes of a warning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// It is not shown.
    Allow,
    /// It is shown.
    Warn,
    /// It is an error.
    Deny,
}

/// What a level is given to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LintGroup {
    /// One warning, by its name.
    One(Lint),
    /// `warnings`: all that would be shown as warnings.
    Warnings,
}

impl std::str::FromStr for LintGroup {
    type Err = String;

    fn from_str(name: &str) -> Result<LintGroup, String> {
        let name = name.replace('_', "-");
        if name == "warnings" {
            return Ok(LintGroup::Warnings);
        }
        let found = Lint::ALL.iter().find(|lint| lint.name() == name);
        found.map(|&lint| LintGroup::One(lint)).ok_or_else(|| {
            let names: Vec<_> = Lint::ALL.iter().map(|l| l.name()).chain(["warnings"]).collect();
            match nearest(&name, names.iter().copied()) {
                Some(meant) => format!("no warning is named `{name}`; did you mean `{meant}`?"),
                None => format!("no warning is named `{name}`; there are {}", names.join(", ")),
            }
        })
    }
}

/// The levels that the user has set. Of two for one name the later holds, and a warning's own level
/// goes before that of `warnings`.
#[derive(Clone, Debug, Default)]
pub struct Levels(Vec<(LintGroup, Level)>);

impl Levels {
    /// Gives a level to a warning, or to all.
    pub fn set(&mut self, group: LintGroup, level: Level) {
        self.0.push((group, level));
    }

    /// These levels, and after them all that `stronger` has set.
    #[cfg(feature = "build")]
    pub fn overridden_by(&self, stronger: &Levels) -> Levels {
        Levels([&self.0[..], &stronger.0].concat())
    }

    fn of(&self, group: LintGroup) -> Option<Level> {
        self.0.iter().rev().find(|(set, _)| *set == group).map(|&(_, level)| level)
    }

    /// Whether the user has asked for this warning by name.
    pub fn requests(&self, lint: Lint) -> bool {
        matches!(self.of(LintGroup::One(lint)), Some(Level::Warn | Level::Deny))
    }

    /// The diagnostic as it is to be shown, if at all.
    pub fn apply(&self, mut diagnostic: Diagnostic) -> Option<Diagnostic> {
        let Some(lint) = diagnostic.lint else { return Some(diagnostic) };
        let general = self.of(LintGroup::Warnings);
        let level = match self.of(LintGroup::One(lint)) {
            Some(Level::Warn) if general == Some(Level::Deny) => general,
            None if diagnostic.severity == Severity::Note => general.filter(|&l| l == Level::Allow),
            own => own.or(general),
        };
        diagnostic.severity = match level {
            Some(Level::Allow) => return None,
            Some(Level::Warn) => Severity::Warning,
            Some(Level::Deny) => Severity::Error,
            None => diagnostic.severity,
        };
        Some(diagnostic)
    }
}
