//! Takes all the patterns of a spec through each step.

use super::atoms::Atoms;
use super::dialect::Dialect;
use super::errors::too_large;
use super::expand::{Definition, Definitions, Placed};
use super::mistakes::Mistakes;
use super::parse::{self, Pattern};
use crate::diagnostic::{Diagnostic, Lint, Source, Span};
use crate::limits::MAX_PATTERN_SIZE;
use crate::regex::Regex;
use crate::rules::InputKind;
use crate::spec::code::Language;
use crate::spec::options::Options;
use crate::spec::report::Report;

/// The patterns of a spec.
pub struct Patterns {
    /// In the order in which they were given. A faulty one is `None`.
    pub parsed: Vec<Option<Pattern>>,
    pub input: InputKind,
}

/// Parses the patterns at `rules`, and warns of definitions that none of them uses.
pub fn parse_all(
    source: &Source,
    rules: &[Span],
    definitions: &[Definition],
    options: &Options,
    language: Language,
    report: &mut Report,
) -> Patterns {
    let mut definitions = Definitions::new(source, definitions, options.lex_compat, report);
    let expanded: Vec<_> = rules.iter().map(|&rule| definitions.expand(rule, report)).collect();
    let dialect = Dialect::of(options, language, expanded.iter().flatten().flatten(), report);

    let (mut atoms, mut mistakes) = (Atoms::new(source, dialect), Mistakes::new(source, dialect));
    let mut parse = |(tokens, &rule): (Option<Vec<Placed>>, &Span)| {
        let tokens = tokens.filter(|_| !report.is_stopped())?;
        let mut warnings = mistakes.find(&tokens, &definitions);
        let parsed = parse::parse(&tokens, rule, &mut atoms, &mut warnings);
        warnings.into_iter().for_each(|warning| report.add(warning));
        match parsed {
            Ok(pattern) => return Some(pattern),
            Err(error) if atoms.is_exhausted() => report.stop(error),
            Err(error) => report.add(error),
        }
        None
    };
    let parsed: Vec<_> = expanded.into_iter().zip(rules).map(&mut parse).collect();
    check_size(&parsed, rules, report);
    if report.errors() == 0 {
        // A file that is included is meant for several specs, none of which need use all of it.
        let is_own = |definition: &Definition| source.file(definition.name.start).parent.is_none();
        let mut unused: Vec<_> = definitions.unused().filter(is_own).collect();
        unused.sort_by_key(|definition| definition.name);
        unused.into_iter().for_each(|definition| report.add(unused_definition(source, definition)));
    }
    Patterns { parsed, input: dialect.input }
}

/// Counted repeats take no room in the tree, so their share of the size shows only now.
fn check_size(patterns: &[Option<Pattern>], rules: &[Span], report: &mut Report) {
    let sizes = patterns.iter().map(|pattern| match pattern {
        Some(Pattern::Match { head, trailing, .. }) => {
            head.size().saturating_add(trailing.as_ref().map_or(0, Regex::size))
        }
        _ => 0,
    });
    let sizes: Vec<_> = sizes.zip(rules).collect();
    if sizes.iter().map(|&(size, _)| size).fold(0, usize::saturating_add) > MAX_PATTERN_SIZE {
        if let Some((_, &largest)) = sizes.into_iter().rev().max_by_key(|&(size, _)| size) {
            report.add(too_large(largest));
        }
    }
}

fn unused_definition(source: &Source, definition: Definition) -> Diagnostic {
    let name = &source[definition.name];
    let warning = format!("the definition `{name}` is never used");
    let warning = Diagnostic::lint(Lint::UnusedDefinition, warning).at(definition.name);
    match name {
        "use" | "pub" | "fn" | "enum" | "struct" | "const" | "static" | "impl" | "mod" => {
            warning.help("if this line is Rust, indent it or put it between `%{` and `%}`")
        }
        _ => warning,
    }
}
