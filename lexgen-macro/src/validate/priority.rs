//! The priority of a rule. The default is that of logos.

use regex_syntax::hir::{Hir, HirKind};

use super::old_priority;
use crate::model::{Pattern, Syntax};

#[derive(Clone, Copy)]
pub struct Priority {
    pub value: usize,
    pub is_written: bool,
    /// What it was in logos 0.12 and 0.13.
    pub old_value: usize,
}

impl Priority {
    /// `regex` is the pattern with its subpatterns pasted in, `head` its tree, and `tail` the tree of its
    /// trailing context.
    pub fn of(pattern: &Pattern, regex: &str, head: &Hir, tail: Option<&Hir>) -> Priority {
        if let Some(value) = pattern.priority {
            return Priority { value, is_written: true, old_value: value };
        }
        let own = match pattern.syntax {
            Syntax::Regex => weigh(head),
            Syntax::Token => 2 * pattern.literal.bytes.len(),
        };
        let old = old_priority::of(pattern, regex).unwrap_or(own);
        let [value, old_value] = [own, old].map(|own| own.saturating_add(tail.map_or(0, weigh)));
        Priority { value, is_written: false, old_value }
    }
}

/// Two for each character or class that every match must have.
fn weigh(hir: &Hir) -> usize {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Class(_) => 2,
        HirKind::Literal(literal) => {
            2 * std::str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count())
        }
        HirKind::Capture(group) => weigh(&group.sub),
        HirKind::Repetition(repeat) => weigh(&repeat.sub).saturating_mul(repeat.min as usize),
        HirKind::Concat(parts) => parts.iter().map(weigh).fold(0, usize::saturating_add),
        HirKind::Alternation(parts) => parts.iter().map(weigh).min().unwrap_or(0),
    }
}
