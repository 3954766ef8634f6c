//! Operators and brackets within a class, where they are members.

use super::{escapes, warn, Place};
use crate::diagnostic::{Diagnostic, Span};
use crate::spec::pattern::token::{Bracket, Member, Symbol};

/// The operators of the `regex` crate, and how a spec says each.
const OPERATORS: [(&str, &str); 3] = [
    ("&&", "write `[a-z]{&}[^aeiou]` for what is in both classes"),
    ("--", "write `[a-z]{-}[aeiou]` for what is only in the first class"),
    ("~~", "write `([a-m]{-}[h-z]){+}([h-z]{-}[a-m])` for what is in just one class"),
];

impl Place<'_> {
    pub(super) fn bracket(&self, bracket: &Bracket) -> Option<Diagnostic> {
        let members = &bracket.members[..];
        let escape = || members.iter().find_map(|&(_, at)| escapes::letter(self.source, at, true));
        self.operator(members).or_else(|| self.nested(members)).or_else(escape)
    }

    /// Two signs between two sets, and not among other signs as in `[+&&|]`.
    fn operator(&self, members: &[(Member, Span)]) -> Option<Diagnostic> {
        let is_plain =
            |(member, _): &(Member, Span)| matches!(member, Member::Symbol(Symbol::Plain(_)));
        if members.len() <= 4 && members.iter().all(is_plain) {
            return None;
        }
        members.windows(4).find_map(|four| {
            let span = Span::new(four[1].1.start, four[2].1.end);
            let (sign, help) = OPERATORS.iter().find(|(sign, _)| *sign == &self.source[span])?;
            let is_between =
                is_setlike(four[0].0) && (is_setlike(four[3].0) || self.opens(four[3]));
            is_between.then(|| warn(span, format!("`{sign}` is no operator in a class"), *help))
        })
    }

    /// `[a[b-d]]`, in which the first `]` ends the class and the second stands for itself.
    fn nested(&self, members: &[(Member, Span)]) -> Option<Diagnostic> {
        let inner = members.iter().rposition(|&member| self.opens(member))?;
        let is_bracket = |text: &str| matches!(text, "\\[" | "\"[\"" | "[[]");
        let has_partner = self.before.iter().any(|at| is_bracket(&self.source[at.span]));
        let closer = self.after.iter().find(|at| &self.source[at.span] == "]")?;
        let is_posix = matches!(self.text(), "[[:<:]" | "[[:>:]");
        let is_set = is_posix || members[inner + 1..].iter().any(|&(member, _)| is_setlike(member));
        (is_set && !has_partner).then(|| {
            let help = "join classes as in `[a-z]{+}[0-9]`, or write `\\[` and `\\]` for brackets";
            warn(members[inner].1, "classes do not nest, so this `[` is a member", help)
                .label(closer.span, "and this `]` must follow in the input")
        })
    }

    fn opens(&self, (_, span): (Member, Span)) -> bool {
        &self.source[span] == "["
    }
}

/// Whether a member is a letter, a digit or a named set.
fn is_setlike(member: Member) -> bool {
    match member {
        Member::Symbol(Symbol::Plain(plain)) => plain.is_alphanumeric(),
        Member::Symbol(_) | Member::Posix => true,
        Member::Dash => false,
    }
}
