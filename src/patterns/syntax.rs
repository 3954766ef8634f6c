//! Parses a regex. What `regex-syntax` refuses and lexgen allows is disguised for it, at the same length.

use std::ops::Range;

use regex_syntax::hir::Hir;
use regex_syntax::{ast, hir};

use super::marks::Marks;
use super::{ascii_case, errors, names};
use crate::diagnostic::Diagnostic;
use crate::limits::MAX_NESTING;
use crate::rules::{Choice, InputKind};

/// A regex is parsed again for each look-ahead and each name that it repeats, up to this many bytes in all.
const MAX_REPARSED: usize = 4 << 20;

/// How a regex is read.
#[derive(Clone, Copy)]
pub struct Flags {
    /// Whether its classes start out as those of characters, and not of bytes.
    pub is_unicode: bool,
    /// The case that it starts out ignoring.
    pub folding: Folding,
    /// What it is matched against.
    pub input: InputKind,
    /// Only where the first match wins are there look-aheads and possessive repeats.
    pub choice: Choice,
}

/// The letters whose case is ignored.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Folding {
    /// Of none.
    None,
    /// Of `A` to `Z`.
    Ascii,
    /// Of all, by Unicode's simple rules.
    Unicode,
}

/// The tree of a regex. `written` is what an error shows: `regex`, or the same with other characters of
/// equal lengths.
pub fn parse(regex: &str, written: &str, flags: Flags) -> Result<Hir, Diagnostic> {
    let mut tree = tree(regex, flags.choice).map_err(|error| errors::of_syntax(&error, written))?;
    names::restore(&mut tree, regex)?;
    if flags.folding == Folding::Ascii {
        ascii_case::fold(&mut tree, &mut true);
    }
    let marks = Marks::set(&mut tree, regex, flags.choice, flags.is_unicode)?;
    let mut translator = hir::translate::TranslatorBuilder::new();
    translator.utf8(flags.input == InputKind::Text).unicode(flags.is_unicode);
    translator.case_insensitive(flags.folding == Folding::Unicode);
    let translated = translator.build().translate(regex, &tree);
    let hir = translated.map_err(|error| errors::of_meaning(&error, written))?;
    marks.check(&hir, written, flags.input)?;
    Ok(hir)
}

/// The bytes of each outermost class in brackets, in order.
pub fn classes(regex: &str) -> Vec<Range<usize>> {
    struct Finder(Vec<Range<usize>>);
    impl ast::Visitor for Finder {
        type Output = Vec<Range<usize>>;
        type Err = ();

        fn visit_pre(&mut self, node: &ast::Ast) -> Result<(), ()> {
            if let ast::Ast::ClassBracketed(class) = node {
                self.0.push(errors::bytes(&class.span));
            }
            Ok(())
        }

        fn finish(self) -> Result<Self::Output, ()> {
            Ok(self.0)
        }
    }
    tree(regex, Choice::First)
        .ok()
        .and_then(|tree| ast::visit(&tree, Finder(Vec::new())).ok())
        .unwrap_or_default()
}

/// Names that occur twice are not the true ones in it, and a look-ahead is a plain group.
pub(super) fn tree(regex: &str, choice: Choice) -> Result<ast::Ast, Box<ast::Error>> {
    let (mut regex, mut reparsed) = (regex.to_owned(), 0);
    loop {
        let mut parser = ast::parse::ParserBuilder::new().nest_limit(MAX_NESTING as u32).build();
        let error = match parser.parse(&regex) {
            Ok(tree) => return Ok(tree),
            Err(error) => error,
        };
        let place = errors::bytes(error.span());
        reparsed += regex.len();
        let disguised = match error.kind() {
            _ if reparsed > MAX_REPARSED => None,
            ast::ErrorKind::GroupNameDuplicate { .. } => names::disguise(&mut regex, place),
            ast::ErrorKind::UnsupportedLookAround if choice == Choice::First => {
                let is_ahead = matches!(&regex[place.clone()], "(?=" | "(?!");
                is_ahead.then(|| regex.replace_range(place, "(?:"))
            }
            _ => None,
        };
        disguised.ok_or(error)?;
    }
}
