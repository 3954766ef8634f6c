//! Parses a regex, and says where it is wrong.

use std::ops::Range;

use lexgen::__private::{Diagnostic, MAX_NESTING};
use regex_syntax::hir::Hir;
use regex_syntax::{ast, hir, Error};

use super::{ascii_case, names};
use crate::model::Folding;

/// How many characters of a long pattern are shown on either side of a mistake.
const CONTEXT: usize = 40;

/// A regex is parsed again for each name that it repeats, up to this many bytes in all.
const MAX_REPARSED: usize = 1 << 20;

/// The flags that a regex starts with.
#[derive(Clone, Copy)]
pub struct Flags {
    pub is_unicode: bool,
    pub folding: Folding,
}

/// `written` is what an error shows: `regex`, or the same with other characters of equal lengths.
pub fn parse(regex: &str, written: &str, flags: Flags) -> Result<Hir, Diagnostic> {
    let mut tree = tree(regex).map_err(|error| explain(&Error::Parse(*error), written))?;
    names::restore(&mut tree, regex)?;
    if flags.folding == Folding::Ascii {
        ascii_case::fold(&mut tree, &mut true);
    }
    let mut translator = hir::translate::TranslatorBuilder::new();
    translator.utf8(false).unicode(flags.is_unicode);
    translator.case_insensitive(flags.folding == Folding::Unicode);
    translator.build().translate(regex, &tree).map_err(|error| explain(&error.into(), written))
}

/// The bytes of each outermost class in brackets, in order.
pub fn classes(regex: &str) -> Vec<Range<usize>> {
    struct Finder(Vec<Range<usize>>);
    impl ast::Visitor for Finder {
        type Output = Vec<Range<usize>>;
        type Err = ();

        fn visit_pre(&mut self, node: &ast::Ast) -> Result<(), ()> {
            if let ast::Ast::ClassBracketed(class) = node {
                self.0.push(class.span.start.offset..class.span.end.offset);
            }
            Ok(())
        }

        fn finish(self) -> Result<Self::Output, ()> {
            Ok(self.0)
        }
    }
    tree(regex).ok().and_then(|tree| ast::visit(&tree, Finder(Vec::new())).ok()).unwrap_or_default()
}

/// Names that occur twice are not the true ones in it.
fn tree(regex: &str) -> Result<ast::Ast, Box<ast::Error>> {
    let (mut regex, mut disguised) = (regex.to_owned(), 0);
    loop {
        let mut parser = ast::parse::ParserBuilder::new().nest_limit(MAX_NESTING as u32).build();
        let error = match parser.parse(&regex) {
            Ok(tree) => return Ok(tree),
            Err(error) => error,
        };
        let place = error.span().start.offset..error.span().end.offset;
        let is_shared = matches!(error.kind(), ast::ErrorKind::GroupNameDuplicate { .. });
        disguised += regex.len();
        if !is_shared || disguised > MAX_REPARSED || names::disguise(&mut regex, place).is_none() {
            return Err(Box::new(error));
        }
    }
}

fn explain(error: &Error, written: &str) -> Diagnostic {
    let (problem, span, help) = match error {
        Error::Parse(error) => (error.kind().to_string(), error.span(), parse_help(error.kind())),
        Error::Translate(error) => {
            let help = matches!(error.kind(), hir::ErrorKind::UnicodeNotAllowed)
                .then_some("byte strings and `(?-u)` have no Unicode; `(?u:…)` turns it on");
            (error.kind().to_string(), error.span(), help)
        }
        _ => return Diagnostic::error(error.to_string()),
    };
    let excerpt = excerpt(written, span.start.offset, span.end.offset);
    let error = Diagnostic::error(format!("invalid regex: {problem}\n{excerpt}"));
    help.into_iter().fold(error, Diagnostic::help)
}

fn parse_help(kind: &ast::ErrorKind) -> Option<&'static str> {
    use ast::ErrorKind::*;
    match kind {
        UnsupportedLookAround => Some("to test what follows a token, use `followed_by = \"…\"` or `not_followed_by = \"[…]\"`"),
        GroupNameDuplicate { .. } => Some("too many groups share names here; split the rule in two"),
        UnsupportedBackreference => {
            Some("match the start, and find the end in a callback with `bump`")
        }
        GroupUnclosed | GroupUnopened | ClassUnclosed | RepetitionMissing => {
            Some("for the character itself, put `\\` before it, or use `#[token]`")
        }
        _ => None,
    }
}

/// The line of the pattern that has the mistake, with carets under it. On stable Rust a span cannot
/// point into a literal.
fn excerpt(pattern: &str, start: usize, end: usize) -> String {
    let before = pattern[..start].rsplit('\n').next().unwrap_or_default();
    let hidden = before.chars().count().saturating_sub(CONTEXT);
    let before = visible(before.chars().skip(hidden));
    let line = |text: &str| visible(text.chars().take_while(|&c| c != '\n').take(CONTEXT));
    let (from_mistake, mistake) = (line(&pattern[start..]), line(&pattern[start..end]));
    let (blanks, carets) = (before.chars().count(), mistake.chars().count().max(1));
    format!("    {before}{from_mistake}\n    {}{}", " ".repeat(blanks), "^".repeat(carets))
}

fn visible(text: impl Iterator<Item = char>) -> String {
    text.map(|c| if c.is_control() { c.escape_debug().to_string() } else { c.to_string() })
        .collect()
}
