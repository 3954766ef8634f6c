//! The front end for `.l` files: from their text to a [`Spec`] and its rule set.
//!
//! [`layout`] cuts the text into pieces, [`pattern`] parses the patterns among them, [`assemble`]
//! puts rules together, and [`lower`] hands them to the pipeline.

mod assemble;
pub mod code;
mod conditions;
mod include;
mod invisible;
mod layout;
mod limits;
mod lower;
pub mod model;
pub mod options;
pub mod pattern;
mod report;
pub mod switches;

pub use self::conditions::undeclared;
pub use self::include::include_files;

use self::assemble::Assembler;
use self::code::handles::Handles;
use self::conditions::Conditions;
use self::layout::Item;
use self::model::Spec;
use self::options::Options;
use crate::diagnostic::{Diagnostic, Source};

/// What came of reading a spec.
pub struct Reading {
    /// If there are errors, it lacks the faulty parts.
    pub spec: Spec,
    /// Errors, warnings and notes. The user's levels are not yet applied.
    pub diagnostics: Vec<Diagnostic>,
}

/// Reads a spec, and reports all that is wrong with it. Its `%option` lines start from `options`.
/// [`include_files`] comes first.
pub fn read(source: &Source, options: &Options) -> Reading {
    let (mut layout, language) = layout::read(source, options);
    layout.options.bytes |= options.bytes;
    let mut report = layout.report;
    if let Some(&path) = layout.includes.first() {
        report.stop(
            Diagnostic::error("`%include` is refused here, since no file may be read").at(path),
        );
    }

    let spans = layout.items.iter().filter_map(|item| match item {
        Item::Rule { pattern, .. } => Some(*pattern),
        Item::Open(_) | Item::Close => None,
    });
    let spans: Vec<_> = spans.collect();
    let patterns = pattern::parse_all(
        source,
        &spans,
        &layout.definitions,
        &layout.options,
        language,
        &mut report,
    );

    let conditions = Conditions::new(source, &layout.conditions, &mut report);
    let mut assembler = Assembler::new(source, language, conditions, &mut report);
    assembler.add_all(layout.items, patterns.parsed);
    let mut spec = Spec {
        options: layout.options,
        input: patterns.input,
        language,
        top: layout.top,
        declarations: layout.declarations,
        before: layout.before,
        entry: layout.entry,
        epilogue: layout.epilogue,
        conditions: assembler.conditions.list,
        rules: assembler.rules,
        patterns: spans.into_iter().filter(|&span| &source[span] != "<<EOF>>").collect(),
        actions: assembler.actions,
        handles: Handles::default(),
    };
    spec.handles = Handles::of(spec.code().map(|code| code.text.as_str()));
    let found = report.into_diagnostics().into_iter().map(|it| invisible::explain(source, it));
    let diagnostics = source.encoding_notes().into_iter().chain(found).collect();
    Reading { spec, diagnostics }
}
