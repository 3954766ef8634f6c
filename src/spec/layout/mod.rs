//! Cuts a spec into its pieces. Names are not yet resolved, and patterns not yet parsed.

mod declarations;
mod directives;
mod reader;
mod rules;

use self::reader::Reader;
use super::code::language::{has_nested_comment, is_c_type, signs};
use super::code::{Code, Language};
use super::limits::MAX_SPEC_BYTES;
use super::options::Options;
use super::pattern::Definition;
use super::report::Report;
use crate::diagnostic::{Diagnostic, Source, Span};

pub const INCLUDE: &str = "%include";

/// The pieces of a spec, in file order.
#[derive(Default)]
pub struct Layout {
    pub options: Options,
    pub top: Vec<Code>,
    pub declarations: Vec<Code>,
    pub before: Vec<Code>,
    pub entry: Vec<Code>,
    pub epilogue: Option<Code>,
    pub conditions: Vec<Declaration>,
    pub definitions: Vec<Definition>,
    /// Section 2.
    pub items: Vec<Item>,
    /// The path of each `%include` whose file has not been put in.
    pub includes: Vec<Span>,
    pub report: Report,
}

/// A name on a `%s` or `%x` line.
pub struct Declaration {
    pub name: Span,
    pub exclusive: bool,
}

/// What stands in the rules section.
pub enum Item {
    /// The `{` of a scope, with the names before it.
    Open(Vec<Span>),
    /// The `}` of a scope.
    Close,
    /// `prefix` holds the names between `<` and `>`, which may be `*`.
    Rule { prefix: Vec<Span>, pattern: Span, action: Option<Code> },
}

/// Reads the spec in each language, and keeps the reading that fits its code best.
///
/// Where an action ends depends on its language, and the language shows only in the actions.
pub fn read(source: &Source, options: &Options) -> (Layout, Language) {
    let rust = read_as(source, options, Language::Rust);
    if rust.options.token_type.is_some() || rust.options.error_type.is_some() {
        return (rust, Language::Rust);
    }
    if rust.report.errors() == 0 && rust.count_signs(Language::C) == 0 {
        return (rust, Language::Rust);
    }
    let c = read_as(source, options, Language::C);
    let (rust_signs, c_signs) = (rust.count_signs(Language::Rust), c.count_signs(Language::C));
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
    let mut reader = Reader { source, language, at: 0, layout, runaways: 0 };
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

impl Layout {
    fn code(&self) -> impl Iterator<Item = &Code> {
        let actions = self.items.iter().filter_map(|item| match item {
            Item::Rule { action, .. } => action.as_ref(),
            Item::Open(_) | Item::Close => None,
        });
        let blocks = [&self.top, &self.declarations, &self.before, &self.entry];
        blocks.into_iter().flatten().chain(actions).chain(&self.epilogue)
    }

    fn count_signs(&self, language: Language) -> usize {
        let extra_type = self.options.extra_type.as_ref().filter(|_| language == Language::C);
        let in_code: usize = self.code().map(|code| signs(code, language).len()).sum();
        in_code + usize::from(extra_type.is_some_and(|extra| is_c_type(&extra.text)))
    }
}
