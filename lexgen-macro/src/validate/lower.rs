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
        HirKind::Capture(hir::Capture { name: Some(name), sub, .. }) => {
            Regex::Capture(name.to_string(), Box::new(lower(sub)?))
        }
        HirKind::Capture(group) => lower(&group.sub)?,
        HirKind::Concat(parts) => Regex::concat(all(parts)?),
        HirKind::Alternation(parts) => Regex::union(all(parts)?),
        HirKind::Repetition(hir::Repetition { min, max, greedy, sub }) => {
            let lazy = !greedy && Some(*min) != *max;
            lower(sub)?.repeat(Repeat { min: *min, max: *max, lazy })
        }
    })
}

/// The class of a regex that matches just one symbol.
pub fn class(hir: &Hir) -> Option<Class> {
    match hir.kind() {
        HirKind::Literal(literal) => match std::str::from_utf8(&literal.0).map(str::parse) {
            Ok(Ok(only)) => Some(Class::chars([only..=only])),
            _ => bytes(&literal.0).as_class(),
        },
        HirKind::Capture(group) => class(&group.sub),
        HirKind::Alternation(parts) => {
            let classes = parts.iter().map(|part| class(part).map(Regex::Class));
            Regex::union(classes.collect::<Option<_>>()?).as_class()
        }
        _ => lower(hir).ok()?.as_class(),
    }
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
                .help(r#"use `(?-u:\b)` for ASCII words, or `not_followed_by = r"\w"`"#))
        }
    };
    Ok(Regex::concat(looks.iter().copied().map(Regex::Look).collect()))
}
