//! What it takes to work out the classes of a regex, which is known before that is done.
//!
//! Two bytes such as `\w` stand for hundreds of ranges, and ignoring their case visits every member.

use regex_syntax::ast::{self, Ast, ClassPerlKind, ClassSetItem, Flag};

use super::syntax::tree;
use crate::rules::Choice;

/// About the most ranges of a class of Unicode.
const LARGE_CLASS: usize = 700;

/// What folding all characters costs, in ranges.
const FOLDING: usize = 4000;

#[derive(Default)]
struct Tally {
    ranges: usize,
    /// The share of that which is added if case is ignored anywhere.
    folding: usize,
    ignores_case: bool,
}

/// The work, in ranges. It is 0 for a regex that does not parse.
pub fn cost(regex: &str, choice: Choice) -> usize {
    let tally = tree(regex, choice).ok().and_then(|tree| ast::visit(&tree, Tally::default()).ok());
    tally.unwrap_or(0)
}

impl Tally {
    fn add_class(&mut self, ranges: usize) {
        self.ranges += ranges;
        self.folding += FOLDING;
    }
}

fn perl_ranges(class: &ast::ClassPerl) -> usize {
    match class.kind {
        ClassPerlKind::Word => LARGE_CLASS,
        ClassPerlKind::Digit | ClassPerlKind::Space => LARGE_CLASS / 10,
    }
}

impl ast::Visitor for Tally {
    type Output = usize;
    type Err = ();

    fn finish(self) -> Result<usize, ()> {
        Ok(self.ranges + if self.ignores_case { self.folding } else { 0 })
    }

    fn visit_pre(&mut self, node: &Ast) -> Result<(), ()> {
        let ignores_case =
            |flags: &ast::Flags| flags.flag_state(Flag::CaseInsensitive) == Some(true);
        match node {
            Ast::Flags(set) => self.ignores_case |= ignores_case(&set.flags),
            Ast::Group(group) => self.ignores_case |= group.flags().is_some_and(ignores_case),
            Ast::ClassUnicode(_) => self.add_class(LARGE_CLASS),
            Ast::ClassPerl(class) => self.ranges += perl_ranges(class),
            _ => {}
        }
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), ()> {
        match item {
            ClassSetItem::Unicode(_) => self.add_class(LARGE_CLASS),
            ClassSetItem::Perl(class) => self.add_class(perl_ranges(class)),
            ClassSetItem::Bracketed(_) | ClassSetItem::Ascii(_) => self.add_class(1),
            ClassSetItem::Range(range) => {
                self.folding += (range.end.c as usize - range.start.c as usize)
                    / (char::MAX as usize / FOLDING);
            }
            // The members are sorted again for each that is added.
            ClassSetItem::Union(union) => self.ranges += union.items.len().saturating_pow(2) / 1000,
            _ => {}
        }
        Ok(())
    }

    fn visit_class_set_binary_op_pre(&mut self, _: &ast::ClassSetBinaryOp) -> Result<(), ()> {
        self.add_class(LARGE_CLASS);
        Ok(())
    }
}
