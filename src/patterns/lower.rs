//! From the tree of `regex-syntax` to that of the pipeline.

use regex_syntax::hir::{self, Hir, HirKind};

use crate::diagnostic::Diagnostic;
use crate::limits::MAX_GROUPS;
use crate::regex::{Class, Look, Lookahead, Regex, Repeat};
use crate::rules::InputKind;

/// What a group stands for, if it was made for something that `regex-syntax` lacks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mark {
    Ahead,
    NotAhead,
    Possessive,
}

impl Mark {
    pub fn name(self) -> &'static str {
        ["=", "!", "+"][self as usize]
    }

    pub fn of(hir: &Hir) -> Option<Mark> {
        let HirKind::Capture(group) = hir.kind() else { return None };
        let mut marks = [Mark::Ahead, Mark::NotAhead, Mark::Possessive].into_iter();
        marks.find(|mark| group.name.as_deref() == Some(mark.name()))
    }
}

/// What comes after a part of a rule.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Context {
    /// Something that may fail, and then sends a backtracking matcher back into the part.
    MayFail,
    /// Nothing that could. No repeat is asked to give anything back, so none need be possessive.
    Last,
}

/// The regex of a tree from [`parse`](super::parse).
pub fn lower(hir: &Hir, mut context: Context) -> Regex {
    match hir.kind() {
        HirKind::Empty => Regex::Empty,
        HirKind::Literal(literal) => bytes(&literal.0),
        HirKind::Class(hir::Class::Unicode(set)) => Regex::Class(Class::Chars(set.clone())),
        HirKind::Class(hir::Class::Bytes(set)) => Regex::Class(Class::Bytes(set.clone())),
        HirKind::Look(look) => assertion(*look),
        HirKind::Capture(hir::Capture { name, sub, .. }) => match (Mark::of(hir), name) {
            (Some(Mark::Possessive), _) => possessive(sub, context),
            (Some(mark), _) => test(sub, mark == Mark::NotAhead),
            (None, Some(name)) => Regex::Capture(name.to_string(), Box::new(lower(sub, context))),
            (None, None) => lower(sub, context),
        },
        HirKind::Concat(parts) => {
            let lower_part = |part| {
                let regex = lower(part, context);
                let may_fail =
                    || regex.length().min > 0 || regex.has_assertion() || regex.has_lookahead();
                if context == Context::Last && may_fail() {
                    context = Context::MayFail;
                }
                regex
            };
            let mut parts: Vec<_> = parts.iter().rev().map(lower_part).collect();
            parts.reverse();
            Regex::concat(parts)
        }
        HirKind::Alternation(parts) => {
            Regex::union(parts.iter().map(|part| lower(part, context)).collect())
        }
        HirKind::Repetition(hir::Repetition { min, max, greedy, sub }) => {
            let lazy = !greedy && Some(*min) != *max;
            let context = if *min > 1 { Context::MayFail } else { context };
            lower(sub, context).repeat(Repeat { min: *min, max: *max, lazy })
        }
    }
}

/// A possessive repeat stops only at its greatest count, or where no more of its symbols come.
fn possessive(hir: &Hir, context: Context) -> Regex {
    let HirKind::Repetition(hir::Repetition { min, max, greedy, sub }) = hir.kind() else {
        return lower(hir, context);
    };
    let times = |min, max| lower(sub, context).repeat(Repeat::greedy(min, max));
    let up_to = |max| Regex::Concat(vec![times(*min, max), test(sub, true)]);
    match *max {
        _ if !greedy => times(*min, Some(*min)),
        _ if context == Context::Last || *max == Some(*min) => times(*min, *max),
        None => up_to(None),
        Some(max) => Regex::Union(vec![times(max, Some(max)), up_to(Some(max - 1))]),
    }
}

fn test(symbol: &Hir, is_negated: bool) -> Regex {
    let class = class(symbol).expect("each mark was checked");
    Regex::Lookahead(Lookahead { class, is_negated })
}

/// A look-ahead in a rule whose first match wins, if the class can be one for this input.
pub fn lookahead(class: Class, is_negated: bool, input: InputKind) -> Result<Regex, Diagnostic> {
    check_lookahead(&class, input).map(|()| Regex::Lookahead(Lookahead { class, is_negated }))
}

pub(super) fn check_lookahead(class: &Class, input: InputKind) -> Result<(), Diagnostic> {
    if input == InputKind::Bytes && !class.is_narrow() {
        return Err(Diagnostic::error(
            "among bytes, only one byte can be looked at or kept possessively",
        )
        .help("write a class of bytes, as in `(?-u:\\S)`"));
    }
    Ok(())
}

/// Fails if the named groups of a rule cannot be found.
pub fn check_groups(pattern: &Regex) -> Result<(), Diagnostic> {
    let count = pattern.group_names().len();
    if count > MAX_GROUPS {
        let message = format!("this pattern has more named groups than the limit of {MAX_GROUPS}");
        return Err(Diagnostic::error(message));
    }
    if count > 0 && !pattern.text_settles_groups() {
        return Err(Diagnostic::error(
            "with named groups, a look-ahead may end the pattern but not a branch of it",
        )
        .help("write a rule for each branch"));
    }
    Ok(())
}

/// The class of a regex that matches just one symbol.
pub fn class(hir: &Hir) -> Option<Class> {
    match hir.kind() {
        HirKind::Literal(literal) => match std::str::from_utf8(&literal.0).map(str::parse) {
            Ok(Ok(only)) => Some(Class::chars([only..=only])),
            _ => bytes(&literal.0).as_class(),
        },
        HirKind::Capture(group) => class(&group.sub).filter(|_| Mark::of(hir).is_none()),
        HirKind::Alternation(parts) => {
            let classes = parts.iter().map(|part| class(part).map(Regex::Class));
            Regex::union(classes.collect::<Option<_>>()?).as_class()
        }
        HirKind::Class(_) => lower(hir, Context::MayFail).as_class(),
        _ => None,
    }
}

fn bytes(text: &[u8]) -> Regex {
    Regex::concat(text.iter().map(|&byte| Regex::Class(Class::bytes([byte..=byte]))).collect())
}

fn assertion(look: hir::Look) -> Regex {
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
        _ => unreachable!("`parse` refuses the boundaries of Unicode words"),
    };
    Regex::concat(looks.iter().copied().map(Regex::Look).collect())
}
