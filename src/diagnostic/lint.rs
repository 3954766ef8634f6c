//! The named warnings.

use super::severity::Severity;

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
    /// In the derive, a written priority that ties with the default one of a rule that shares words.
    PriorityTie = "priority-tie",
    /// In the derive, words for which logos 0.12 and 0.13 chose another rule. It is reported on request.
    ChangedPriority = "changed-priority",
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
