//! Cuts a spec into its pieces. Names are not yet resolved, and patterns not yet parsed.

mod declarations;
mod directives;
mod pieces;
mod reader;
mod rules;

pub use self::pieces::{Declaration, Item, Layout, INCLUDE};
use self::reader::Reader;
use super::code::language::{has_nested_comment, is_c_type, signs};
use super::code::Language;
use super::limits::MAX_SPEC_BYTES;
use super::options::Options;
use crate::diagnostic::{Diagnostic, Source};

/// Reads the spec in each language, and keeps the reading that fits its code best.
///
/// Where an action ends depends on its language, and the language shows only in the actions.
pub fn read(source: &Source, options: &Options) -> (Layout, Language) {
    let rust = read_as(source, options, Language::Rust);
    if rust.options.token_type.is_some() || rust.options.error_type.is_some() {
        return (rust, Language::Rust);
    }
    if rust.report.errors() == 0 && count_signs(&rust, Language::C) == 0 {
        return (rust, Language::Rust);
    }
    let c = read_as(source, options, Language::C);
    let (rust_signs, c_signs) = (count_signs(&rust, Language::Rust), count_signs(&c, Language::C));
    // A `/*` within a comment opens another only in Rust.
    let only_c_fits = rust_signs == 0
        && c.report.errors() < rust.report.errors()
        && c.code().any(|code| has_nested_comment(&code.text));
    if c_signs > rust_signs || only_c_fits {
        (c, Language::C)
    } else {
        (rust, Language::Rust)
    }
}

fn read_as(source: &Source, options: &Options, language: Language) -> Layout {
    let layout = Layout { options: options.clone(), ..Layout::default() };
    let mut reader =
        Reader { source, language, at: 0, layout, runaways: 0, included: Default::default() };
    if source.text().len() > MAX_SPEC_BYTES {
        let error = format!("the spec is larger than the limit of {} MiB", MAX_SPEC_BYTES >> 20);
        reader.report(
            Diagnostic::error(error).label(source.line_around(MAX_SPEC_BYTES), "it is passed here"),
        );
    } else if reader.declarations() {
        reader.entry();
        reader.rules();
    }
    reader.layout
}

/// How many things in its code point to this language.
fn count_signs(layout: &Layout, language: Language) -> usize {
    let extra_type = layout.options.extra_type.as_ref().filter(|_| language == Language::C);
    let in_code: usize = layout.code().map(|code| signs(code, language).len()).sum();
    in_code + usize::from(extra_type.is_some_and(|extra| is_c_type(&extra.text)))
}
