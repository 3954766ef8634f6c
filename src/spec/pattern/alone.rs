//! A pattern outside any spec, as the workbench takes it.

use super::{parse_all, Pattern};
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::regex::Regex;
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
        Some(Pattern::Match { head, trailing: None })
            if !head.contains(&|node| matches!(node, Regex::Look(_))) =>
        {
            Ok(head)
        }
        Some(_) => refuse(
            "`^`, `$`, `/` and `<<EOF>>` have a meaning only in the rules of a spec",
            "to match such a character, put a `\\` before it; `/` is union with `--syntax slash`",
        ),
    }
}
