//! The default priority of a regex, which is that of logos.

use regex_syntax::hir::{Hir, HirKind};

/// Two for each symbol that every match must have.
pub fn of(hir: &Hir) -> usize {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Class(_) => 2,
        HirKind::Literal(literal) => {
            2 * std::str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count())
        }
        HirKind::Capture(group) => of(&group.sub),
        HirKind::Repetition(repeat) => of(&repeat.sub).saturating_mul(repeat.min as usize),
        HirKind::Concat(parts) => parts.iter().map(of).fold(0, usize::saturating_add),
        HirKind::Alternation(parts) => parts.iter().map(of).min().unwrap_or(0),
    }
}
