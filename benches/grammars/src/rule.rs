//! One rule, in no generator's words.

/// A start condition. A lexer starts in 0.
pub type Mode = usize;

pub struct Rule {
    /// In the syntax of the `regex` crate.
    pub pattern: String,
    /// The text, if the rule is a keyword or an operator.
    pub literal: Option<&'static str>,
    pub is_caseless: bool,
    pub boundary: Option<Boundary>,
    pub action: Action,
    pub mode: Mode,
    pub next_mode: Option<Mode>,
}

/// Which characters of a word must not follow a match.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Boundary {
    /// `(?-u:\b)`. A spec has a look-ahead for it.
    Ascii,
    /// `not_followed_by = r"\w"`. The nearest that logos has is [`Boundary::Ascii`].
    Unicode,
}

/// What becomes of a match. A function is one of `common::callbacks`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Token,
    Skip,
    /// A skip, on which logos counts a line in its extras. lexgen counts by itself.
    LineBreak,
    /// The token holds what the function makes of its text. `'s` is the lifetime of the input.
    Value {
        of_type: &'static str,
        function: &'static str,
    },
    /// The function takes the rest of the token, a character at a time. An enum's callback gives it
    /// `remainder()` and then calls `bump`. A spec's action gives it `yy.input()`.
    Bump {
        function: &'static str,
    },
    /// An enum's callback calls `remainder()` and `bump(1)` for each byte of ASCII text, until the
    /// function refuses one. That one is taken too, since `yy.input()` cannot look without taking.
    BumpEach {
        function: &'static str,
    },
}

impl Action {
    pub fn is_skip(self) -> bool {
        matches!(self, Action::Skip | Action::LineBreak)
    }
}

pub fn token(pattern: &str) -> Rule {
    Rule {
        pattern: pattern.to_owned(),
        literal: None,
        is_caseless: false,
        boundary: None,
        action: Action::Token,
        mode: 0,
        next_mode: None,
    }
}

pub fn skip(pattern: &str) -> Rule {
    token(pattern).doing(Action::Skip)
}

pub fn literal(text: &'static str) -> Rule {
    Rule { literal: Some(text), ..token(&regex_syntax::escape(text)) }
}

pub fn caseless(word: &'static str) -> Rule {
    Rule { literal: Some(word), is_caseless: true, ..token(&format!("(?i:{word})")) }
}

impl Rule {
    pub fn doing(self, action: Action) -> Rule {
        Rule { action, ..self }
    }

    pub fn holding(self, of_type: &'static str, function: &'static str) -> Rule {
        self.doing(Action::Value { of_type, function })
    }

    pub fn within(self, mode: Mode) -> Rule {
        Rule { mode, ..self }
    }

    pub fn then(self, mode: Mode) -> Rule {
        Rule { next_mode: Some(mode), ..self }
    }
}
