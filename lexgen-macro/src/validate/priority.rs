//! The priority of a rule. The default is that of logos.

use regex_syntax::hir::{Hir, HirKind};

use crate::model::{Pattern, Syntax};

#[derive(Clone, Copy)]
pub struct Priority {
    pub value: usize,
    pub is_written: bool,
    /// What it was in logos 0.12 and 0.13, where a class counted half as much as a character.
    pub old_value: usize,
}

impl Priority {
    /// `head` is the tree of the pattern, and `tail` that of its trailing context.
    pub fn of(pattern: &Pattern, head: &Hir, tail: Option<&Hir>) -> Priority {
        let [value, old_value] = [2, 1].map(|class| {
            let own = match pattern.syntax {
                Syntax::Regex => weigh(head, class),
                Syntax::Token => 2 * pattern.literal.bytes.len(),
            };
            pattern
                .priority
                .unwrap_or(own.saturating_add(tail.map_or(0, |tail| weigh(tail, class))))
        });
        Priority { value, is_written: pattern.priority.is_some(), old_value }
    }
}

/// Two for each character that every match must have, and `class` for each such class.
fn weigh(hir: &Hir, class: usize) -> usize {
    let of = |part| weigh(part, class);
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Class(_) => class,
        HirKind::Literal(literal) => {
            2 * std::str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count())
        }
        HirKind::Capture(group) => of(&group.sub),
        HirKind::Repetition(repeat) => of(&repeat.sub).saturating_mul(repeat.min as usize),
        HirKind::Concat(parts) => parts.iter().map(of).fold(0, usize::saturating_add),
        HirKind::Alternation(parts) => parts.iter().map(of).min().unwrap_or(0),
    }
}
