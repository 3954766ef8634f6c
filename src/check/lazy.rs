//! Lazy repeats that have nothing to stop at.

use crate::regex::Regex;
use crate::rules::Rule;

/// Whether a rule ends in a lazy repeat, which then never takes more than it must.
pub fn ends_lazily(rule: &Rule) -> bool {
    fn is_lazy_at_end(regex: &Regex) -> bool {
        match regex {
            Regex::Concat(parts) => parts.last().is_some_and(is_lazy_at_end),
            Regex::Union(parts) => parts.iter().any(is_lazy_at_end),
            Regex::Repeat(_, repeat) if repeat.lazy && repeat.max != Some(repeat.min) => true,
            Regex::Repeat(inner, repeat) => repeat.max == Some(1) && is_lazy_at_end(inner),
            Regex::Capture(_, inner) => is_lazy_at_end(inner),
            // A combination may turn the shorter matches down.
            Regex::Combined(..) => false,
            Regex::Empty
            | Regex::Class(_)
            | Regex::Look(_)
            | Regex::NotBefore(_)
            | Regex::Lookahead(_) => false,
        }
    }
    is_lazy_at_end(rule.trailing.as_ref().unwrap_or(&rule.pattern))
}
