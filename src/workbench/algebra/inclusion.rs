//! A quick test of whether one term matches all that another does.

use super::terms::{Term, TermId, Terms};

/// How many pairs of terms one test may look at. This also bounds its recursion.
const EFFORT: usize = 200;

impl Terms {
    /// Whether `outer` matches every word of `inner`. The test goes by the shape of the terms, so
    /// "yes" is certain and "no" is not.
    pub(super) fn includes(&mut self, outer: TermId, inner: TermId) -> bool {
        let mut test = Inclusion { terms: self, effort: EFFORT };
        let answer = test.holds(outer, inner);
        self.work += EFFORT - test.effort;
        answer
    }
}

struct Inclusion<'t> {
    terms: &'t Terms,
    effort: usize,
}

impl Inclusion<'_> {
    fn spend(&mut self) -> bool {
        self.effort = self.effort.saturating_sub(1);
        self.effort > 0
    }

    fn holds(&mut self, outer: TermId, inner: TermId) -> bool {
        if outer == inner || inner == Terms::NOTHING {
            return true;
        }
        let terms = self.terms;
        if !self.spend() || (terms.is_nullable(inner) && !terms.is_nullable(outer)) {
            return false;
        }
        match (terms.get(outer), terms.get(inner)) {
            _ if inner == Terms::LAMBDA => true,
            (Term::Class(outer), Term::Class(inner)) => outer.includes(&inner),
            (_, Term::Union(parts)) => parts.iter().all(|&part| self.holds(outer, part)),
            (Term::Union(parts), _) => {
                parts.iter().take(EFFORT).any(|&part| self.holds(part, inner))
            }
            (Term::Star(_) | Term::Plus(_), Term::Star(body) | Term::Plus(body)) => {
                self.holds(outer, body)
            }
            (Term::Star(body) | Term::Plus(body), Term::Concat(factors)) => {
                factors.iter().all(|&factor| self.holds(outer, factor)) || self.holds(body, inner)
            }
            (Term::Star(body) | Term::Plus(body), _) => self.holds(body, inner),
            (Term::Concat(factors), _) => self.holds_in_turn(&factors, &terms.factors(inner)),
            (Term::Class(_), _) => false,
        }
    }

    /// Whether each outer factor can take on a stretch of the inner ones, so that none is left.
    fn holds_in_turn(&mut self, outer: &[TermId], inner: &[TermId]) -> bool {
        let Some((&first, rest)) = outer.split_first() else { return inner.is_empty() };
        if !self.spend() {
            return false;
        }
        if self.terms.is_nullable(first) && self.holds_in_turn(rest, inner) {
            return true;
        }
        let repeats = matches!(self.terms.get(first), Term::Star(_) | Term::Plus(_));
        !inner.is_empty()
            && self.holds(first, inner[0])
            && (self.holds_in_turn(rest, &inner[1..])
                || (repeats && self.holds_in_turn(outer, &inner[1..])))
    }
}
