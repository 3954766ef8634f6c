//! From a spec to a scanner.

use super::error::Error;
use super::lexer::Lexer;
use super::modes::Action;
use crate::build::driver::{self, Goal, Settings};
use crate::diagnostic::{Diagnostic, Source};
use crate::spec::model::Spec;
use crate::spec::switches::unconditional;
use crate::tables::LexerTables;

pub fn read(text: &str) -> Result<Lexer, Error> {
    let source = Source::new("spec", text);
    let mut run = driver::run(&source, &Settings::default(), Goal::Scan, &mut |_| {});
    if let Some(compiled) = run.compiled {
        return Ok(Lexer::of_spec(&run.spec, compiled.tables).with_lanes());
    }
    run.diagnostics.retain(|diagnostic| diagnostic.is_error() && diagnostic.lint.is_none());
    let rule = run.diagnostics.first().and_then(Diagnostic::span).and_then(|place| {
        run.spec.patterns.iter().position(|span| (span.start..=span.end).contains(&place.start))
    });
    Err(Error::new(
        rule,
        Diagnostic::render_all(&run.diagnostics, Some(&source), false).join("\n\n"),
    ))
}

impl Lexer {
    /// The tables must report every match.
    pub fn of_spec(spec: &Spec, tables: LexerTables) -> Lexer {
        let switches: Vec<_> =
            spec.actions.iter().map(|it| unconditional(&it.code.text, spec)).collect();
        let actions = spec.rules.iter().map(|rule| {
            let switches =
                rule.action.map_or(Vec::new(), |action| switches[action.index()].clone());
            Action { switches, skips: false }
        });
        Lexer::new(tables, spec.options.positions, actions.collect())
    }
}
