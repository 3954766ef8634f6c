//! What a spec says, once it has been read.

use super::code::handles::Handles;
pub use super::code::{Code, Language};
use super::options::Options;
use crate::diagnostic::Span;
use crate::id::id_type;
use crate::regex::Regex;
use crate::rules::{ConditionId, InputKind};

id_type! {
    /// An action, by its place in [`Spec::actions`].
    ActionId
}

/// A whole `.l` file.
#[derive(Clone, Debug)]
pub struct Spec {
    pub options: Options,
    /// Text or bytes: what the options say, or else what the patterns need.
    pub input: InputKind,
    /// The language of the actions and of all other code.
    pub language: Language,
    /// The `%top{ … }` blocks.
    pub top: Vec<Code>,
    /// The `%{ … %}` blocks and indented lines of section 1.
    pub declarations: Vec<Code>,
    /// The `%before{ … }` blocks, which run before every action.
    pub before: Vec<Code>,
    /// The code before the first rule, which runs whenever a token is asked for.
    pub entry: Vec<Code>,
    /// Section 3.
    pub epilogue: Option<Code>,
    /// Indexed by [`ConditionId`]. `INITIAL` comes first.
    pub conditions: Vec<Condition>,
    /// Indexed by [`RuleId`](crate::rules::RuleId). `<<EOF>>` rules are not among them.
    pub rules: Vec<Rule>,
    /// Where the pattern of each rule stands, the faulty ones included.
    pub patterns: Vec<Span>,
    /// Indexed by [`ActionId`], in file order.
    pub actions: Vec<Action>,
    /// What the code calls `yy`.
    pub handles: Handles,
}

/// A start condition.
#[derive(Clone, Debug)]
pub struct Condition {
    /// As flex allows it: it may hold a `-`, or be a Rust keyword.
    pub name: String,
    /// Whether it was declared by `%x`, so that rules without a prefix leave it out.
    pub exclusive: bool,
    /// The name in its declaration. `INITIAL` has none.
    pub span: Option<Span>,
    /// The action of its `<<EOF>>` rule.
    pub at_end: Option<ActionId>,
}

/// A pattern and what to do with its matches.
#[derive(Clone, Debug)]
pub struct Rule {
    /// The pattern as written, without its conditions. With `(?x:` it may hold line breaks.
    pub text: String,
    /// Where [`Rule::text`] stands.
    pub span: Span,
    /// The line of its own file on which the pattern starts, from 1.
    pub line: usize,
    pub pattern: Regex,
    pub trailing: Option<Regex>,
    /// The operator of each [`Regex::Combined`] in these two, inner ones first, from left to right.
    pub operators: Vec<Span>,
    /// Where the rule is active, in ascending order.
    pub conditions: Vec<ConditionId>,
    /// Rules joined by `|` share one. A `|` on the last rule leaves `None`: the default rule's.
    pub action: Option<ActionId>,
}

/// What runs when a rule has matched.
#[derive(Clone, Debug)]
pub struct Action {
    /// With its braces, if it has any, but without `%{` and `%}`. It may end in a `//` comment.
    pub code: Code,
    /// Whether it holds nothing but braces, semicolons and comments.
    pub is_empty: bool,
}

impl Spec {
    /// Whether any code in the spec uses the run-time call `yy.NAME`, or an option forces it in.
    pub fn uses(&self, name: &str) -> bool {
        self.options.forced_calls.contains(&name)
            || self.code().any(|code| self.handles.call(&code.text, name))
    }

    /// Every piece of the user's code.
    pub fn code(&self) -> impl Iterator<Item = &Code> {
        self.shared_code().chain(self.actions.iter().map(|action| &action.code))
    }

    /// The code that belongs to no one rule.
    pub fn shared_code(&self) -> impl Iterator<Item = &Code> {
        let blocks = [&self.top, &self.declarations, &self.before, &self.entry];
        blocks.into_iter().flatten().chain(&self.epilogue)
    }
}

impl Condition {
    /// The name as code spells it, but for the `r#` before a Rust keyword.
    pub fn name_in_code(&self, language: Language) -> String {
        let name = self.name.replace('-', "_");
        match (language, name.as_str()) {
            // Not even `r#` makes a name of these.
            (Language::Rust, "_" | "self" | "Self" | "super" | "crate" | "yy") => name + "_",
            // These would hide the variants of the prelude.
            (Language::Rust, "Some" | "None" | "Ok" | "Err") => name + "_",
            _ => name,
        }
    }
}
