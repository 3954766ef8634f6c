//! Reads a `.l` file, through the generator's own front end.

use crate::diagnostic::{Diagnostic, Source};
use crate::spec::options::Options;
use crate::spec::{self, Reading};
use crate::workbench::error::Error;
use crate::workbench::model::spec::Spec;

/// Warnings are left to `lexgen check`.
pub fn read(source: &Source) -> Result<Spec, Error> {
    let mut source = source.clone();
    spec::include_files(&mut source).map_err(|faults| Error::invalid(&source, faults))?;
    let source = &source;
    let Reading { spec, mut diagnostics } = spec::read(source, &Options::default());
    diagnostics.retain(Diagnostic::is_error);
    if !diagnostics.is_empty() {
        return Err(Error::invalid(source, diagnostics));
    }
    let mut rules = spec.rule_set();
    for (rule, written) in rules.rules.iter_mut().zip(&spec.rules) {
        for regex in std::iter::once(&mut rule.pattern).chain(&mut rule.trailing) {
            *regex = spec::pattern::for_workbench(regex.clone(), written.span)
                .map_err(|error| Error::invalid(source, vec![error]))?;
        }
    }
    let placed = rules.rules.iter().zip(&spec.rules);
    super::reading::check_size(
        source,
        placed.flat_map(|(rule, written)| rule.regexes().map(|regex| (regex, written.span))),
    )?;
    let patterns = spec.rules.iter().map(|rule| rule.text.clone()).collect();
    let conditions: Vec<_> = spec.conditions.iter().map(|each| each.name.as_str()).collect();
    Ok(Spec::new(rules, patterns, &conditions))
}
