//! The default priority of logos 0.12 and 0.13, for the warnings that a port gets.
//!
//! A character counted 2 and a class 1, as they were written: `a|b` was two characters, and `[a]` a class.
//! A letter whose case is ignored was a class too, except by `ignore(ascii_case)` in a string.

use lexgen::__private::Folding;
use regex_syntax::ast::{self, Ast, Flag, RepetitionKind, RepetitionRange};

use crate::model::{Pattern, Syntax};

/// `None` means that it was what it is now, or that those versions refused the pattern.
pub fn of(pattern: &Pattern, regex: &str) -> Option<usize> {
    if pattern.syntax == Syntax::Token && pattern.folding == Folding::None {
        return None;
    }
    let mut folds = match pattern.folding {
        Folding::None => false,
        Folding::Ascii => !pattern.literal.is_unicode,
        Folding::Unicode => true,
    };
    Some(weigh(&ast::parse::Parser::new().parse(regex).ok()?, &mut folds))
}

fn weigh(ast: &Ast, folds: &mut bool) -> usize {
    let obey = |flags: &ast::Flags, is_on| flags.flag_state(Flag::CaseInsensitive).unwrap_or(is_on);
    match ast {
        Ast::Flags(set) => {
            *folds = obey(&set.flags, *folds);
            0
        }
        Ast::Empty(_) | Ast::Assertion(_) => 0,
        Ast::Literal(it) if *folds && (it.c.is_lowercase() || it.c.is_uppercase()) => 1,
        Ast::Literal(_) => 2,
        Ast::Dot(_) | Ast::ClassUnicode(_) | Ast::ClassPerl(_) | Ast::ClassBracketed(_) => 1,
        Ast::Group(group) => {
            weigh(&group.ast, &mut group.flags().map_or(*folds, |flags| obey(flags, *folds)))
        }
        Ast::Repetition(repeat) => weigh(&repeat.ast, folds).saturating_mul(least(&repeat.op.kind)),
        Ast::Concat(series) => {
            series.asts.iter().map(|part| weigh(part, folds)).fold(0, usize::saturating_add)
        }
        Ast::Alternation(choice) => {
            choice.asts.iter().map(|part| weigh(part, folds)).min().unwrap_or(0)
        }
    }
}

fn least(repeat: &RepetitionKind) -> usize {
    use RepetitionRange::{AtLeast, Bounded, Exactly};
    match *repeat {
        RepetitionKind::ZeroOrOne | RepetitionKind::ZeroOrMore => 0,
        RepetitionKind::OneOrMore => 1,
        RepetitionKind::Range(Exactly(count) | AtLeast(count) | Bounded(count, _)) => {
            count as usize
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_values_are_those_of_logos_0_13() {
        let cases = [
            ("a|b", 2),
            ("(0|1|_)+", 2),
            ("[a]", 1),
            ("(a|b)(c|d)", 4),
            ("[0-9]{2,}x*", 2),
            ("(?i:aé1)b", 6),
            (r"(?-u)\xC3\xA9", 4),
        ];
        for (regex, value) in cases {
            let tree = ast::parse::Parser::new().parse(regex).unwrap();
            assert_eq!(weigh(&tree, &mut false), value, "{regex}");
        }
    }
}
