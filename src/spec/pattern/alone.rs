//! A pattern outside any spec, as the workbench takes it.

use super::all::parse_all;
use super::parse::Pattern;
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::regex::{Look, Regex};
use crate::rules::InputKind;
use crate::spec::code::Language;
use crate::spec::options::Options;
use crate::spec::report::Report;

/// Parses a text that is one pattern, with no anchors and no trailing context.
pub fn parse_alone(source: &Source) -> Result<Regex, Vec<Diagnostic>> {
    let span = Span::new(0, source.text().len() - 1);
    let mut report = Report::default();
    let mut patterns =
        parse_all(source, &[span], &[], &Options::default(), Language::Rust, &mut report);
    let refuse =
        |message: &str, help: &str| Err(vec![Diagnostic::error(message).at(span).help(help)]);
    match patterns.parsed.pop().flatten() {
        None => Err(report.into_diagnostics().into_iter().filter(Diagnostic::is_error).collect()),
        Some(_) if patterns.input == InputKind::Bytes && !source.text().is_ascii() => {
            refuse("a byte over 127 cannot stand among characters", "write `\\u{…}`")
        }
        Some(Pattern::Match { head, trailing: None, .. }) if !head.has_assertion() => {
            for_workbench(head, span).map_err(|error| vec![error])
        }
        Some(_) => refuse(
            "`^`, `$`, `/` and `<<EOF>>` have a meaning only in the rules of a spec",
            "to match such a character, put a `\\` before it; `/` is union with `--syntax slash`",
        ),
    }
}

/// The pattern at `span` without the names of its groups, unless it holds what no course has.
pub fn for_workbench(regex: Regex, span: Span) -> Result<Regex, Diagnostic> {
    let error = |what| Diagnostic::error(format!("the workbench cannot show {what}")).at(span);
    if regex.contains(&|node| matches!(node, Regex::Combined(..))) {
        return Err(error("`{-}` and `{&}` on words")
            .help("`lexgen combine` makes the difference or the intersection of two languages"));
    }
    if regex.contains(&|node| matches!(node, Regex::NotBefore(_) | Regex::Look(Look::InputEnd))) {
        return Err(error("a look-ahead, or `<<EOF>>` as context")
            .help("`lexgen scan --explain` shows how such a rule fares on some input"));
    }
    Ok(regex.without_groups())
}
