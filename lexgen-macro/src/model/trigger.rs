//! Which kind of rule an attribute stands for.

use syn::Attribute;

use super::pattern::Syntax;

/// What makes a rule run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Trigger {
    Text(Syntax),
    End,
}

impl Trigger {
    /// That of `#[token]`, `#[regex]` or `#[eof]`.
    pub fn of(attribute: &Attribute) -> Option<Trigger> {
        match attribute.path().get_ident()?.to_string().as_str() {
            "token" => Some(Trigger::Text(Syntax::Token)),
            "regex" => Some(Trigger::Text(Syntax::Regex)),
            "eof" => Some(Trigger::End),
            _ => None,
        }
    }
}
