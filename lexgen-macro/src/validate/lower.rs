//! From the tree of `regex-syntax` to that of the pipeline.

use lexgen::__private::{Class, Diagnostic, Look, Regex, Repeat};
use regex_syntax::hir::{self, Hir, HirKind};

pub fn lower(hir: &Hir) -> Result<Regex, Diagnostic> {
    let all = |parts: &[Hir]| parts.iter().map(lower).collect::<Result<Vec<_>, _>>();
    Ok(match hir.kind() {
        HirKind::Empty => Regex::Empty,
        HirKind::Literal(literal) => bytes(&literal.0),
        HirKind::Class(hir::Class::Unicode(set)) => Regex::Class(Class::Chars(set.clone())),
        HirKind::Class(hir::Class::Bytes(set)) => Regex::Class(Class::Bytes(set.clone())),
        HirKind::Look(look) => assertion(*look)?,
        HirKind::Capture(group) => lower(&group.sub)?,
        HirKind::Concat(parts) => Regex::concat(all(parts)?),
        HirKind::Alternation(parts) => Regex::union(all(parts)?),
        HirKind::Repetition(hir::Repetition { min, max, greedy, sub }) => {
            let lazy = !greedy && Some(*min) != *max;
            lower(sub)?.repeat(Repeat { min: *min, max: *max, lazy })
        }
    })
}

fn bytes(text: &[u8]) -> Regex {
    Regex::concat(text.iter().map(|&byte| Regex::Class(Class::bytes([byte..=byte]))).collect())
}

fn assertion(look: hir::Look) -> Result<Regex, Diagnostic> {
    let looks: &[Look] = match look {
        hir::Look::Start => &[Look::InputStart],
        hir::Look::End => &[Look::InputEnd],
        hir::Look::StartLF => &[Look::LineStart],
        hir::Look::EndLF => &[Look::LineEnd],
        hir::Look::StartCRLF => &[Look::CrlfLineStart],
        hir::Look::EndCRLF => &[Look::CrlfLineEnd],
        hir::Look::WordAscii => &[Look::WordBoundary],
        hir::Look::WordAsciiNegate => &[Look::NoWordBoundary],
        hir::Look::WordStartAscii => &[Look::WordBoundary, Look::NoWordBefore],
        hir::Look::WordEndAscii => &[Look::WordBoundary, Look::NoWordAfter],
        hir::Look::WordStartHalfAscii => &[Look::NoWordBefore],
        hir::Look::WordEndHalfAscii => &[Look::NoWordAfter],
        _ => {
            return Err(Diagnostic::error("word boundaries cannot be those of Unicode")
                .help(r#"use `(?-u:\b)` for ASCII words, or `followed_by = r"\W|$"`"#))
        }
    };
    Ok(Regex::concat(looks.iter().copied().map(Regex::Look).collect()))
}
