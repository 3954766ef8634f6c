//! Constructors that apply the identities a person would, so that a result can be read.

use super::terms::{Term, TermId, Terms};
use crate::workbench::model::symbols::Symbols;

/// Pairs of alternatives are compared only in a union of up to this many.
const MAX_COMPARED: usize = 40;

/// How many levels deep common factors are taken out of a union.
const MAX_FACTORING: usize = 8;

/// Past this much work since the caller last took it, unions are left as they are.
const MAX_EFFORT: usize = 1_000_000;

impl Terms {
    /// The term, built anew with the simplifying constructors.
    pub fn simplify(&mut self, id: TermId) -> TermId {
        let term = self.get(id);
        let mut all =
            |parts: &[TermId]| parts.iter().map(|&p| self.simplify(p)).collect::<Vec<_>>();
        match term {
            Term::Class(_) => id,
            Term::Concat(parts) => {
                let parts = all(&parts);
                self.simple_concat(&parts)
            }
            Term::Union(parts) => {
                let parts = all(&parts);
                self.simple_union(&parts)
            }
            Term::Star(inner) => {
                let inner = self.simplify(inner);
                self.simple_star(inner)
            }
            Term::Plus(inner) => {
                let inner = self.simplify(inner);
                self.plus(inner)
            }
        }
    }

    /// The concatenation, with neighbouring factors merged: `rr* = r*r = r+` and `r*r* = r*`.
    pub fn simple_concat(&mut self, parts: &[TermId]) -> TermId {
        let flat = self.concat(parts);
        let mut factors = Vec::new();
        for &factor in self.factors(flat).iter() {
            factors.push(factor);
            while self.merge_last(&mut factors) {}
        }
        self.concat(&factors)
    }

    /// Merges the last factor with some before it, if it can.
    fn merge_last(&mut self, factors: &mut Vec<TermId>) -> bool {
        let [.., previous, last] = factors[..] else { return false };
        let absorbed = self.absorb(previous, last).or_else(|| self.absorb(last, previous));
        let merged = absorbed.map(|one| (factors.len() - 2, one)).or_else(|| self.roll_up(factors));
        let Some((from, one)) = merged else { return false };
        factors.splice(from.., [one]);
        true
    }

    /// What a repeat and its neighbour on either side come to: `r*r? = r*` and `(rr)*r? = r*`.
    fn absorb(&mut self, repeat: TermId, other: TermId) -> Option<TermId> {
        let (Term::Star(body) | Term::Plus(body)) = self.get(repeat) else { return None };
        let star = self.star(body);
        if self.is_nullable(other) && self.includes(star, other) {
            return Some(repeat);
        }
        let [Terms::LAMBDA, once] = self.alternatives(other)[..] else { return None };
        (repeat == star && self.concat(&[once, once]) == body).then(|| self.star(once))
    }

    /// Where the factors end in `x(yx)*y`, in which x or y may be λ: its place, and `(xy)+`.
    fn roll_up(&mut self, factors: &[TermId]) -> Option<(usize, TermId)> {
        (0..factors.len()).rev().take(MAX_COMPARED).find_map(|place| {
            let Term::Star(body) = self.get(factors[place]) else { return None };
            let (body, y) = (self.factors(body), &factors[place + 1..]);
            let x = body.strip_prefix(y).filter(|x| factors[..place].ends_with(x))?;
            let once = self.concat(&[x, y].concat());
            Some((place - x.len(), self.plus(once)))
        })
    }

    /// The union, without alternatives that others include, and with common factors taken out.
    pub fn simple_union(&mut self, parts: &[TermId]) -> TermId {
        self.factored_union(parts, MAX_FACTORING)
    }

    fn factored_union(&mut self, parts: &[TermId], levels: usize) -> TermId {
        let flat = self.union(parts);
        let mut alternatives = self.alternatives(flat).to_vec();
        loop {
            self.merge_classes(&mut alternatives);
            if alternatives.len() > MAX_COMPARED || self.work > MAX_EFFORT {
                break;
            }
            self.absorb_lambda(&mut alternatives);
            self.drop_included(&mut alternatives);
            if levels == 0 || !self.factor_a_pair(&mut alternatives, levels - 1) {
                break;
            }
        }
        self.union(&alternatives)
    }

    /// `a|b = [ab]`
    fn merge_classes(&mut self, alternatives: &mut Vec<TermId>) {
        let mut ranges = Vec::new();
        alternatives.retain(|&id| {
            let Term::Class(symbols) = self.get(id) else { return true };
            ranges.extend(symbols.ranges());
            false
        });
        if !ranges.is_empty() {
            alternatives.push(self.class(Symbols::new(ranges)));
        }
    }

    /// `λ|r+ = r*`, after which λ is included in the star.
    fn absorb_lambda(&mut self, alternatives: &mut [TermId]) {
        if !alternatives.contains(&Terms::LAMBDA) {
            return;
        }
        for alternative in alternatives {
            if let Term::Plus(body) = self.get(*alternative) {
                *alternative = self.star(body);
                return;
            }
        }
    }

    fn drop_included(&mut self, alternatives: &mut Vec<TermId>) {
        for place in (0..alternatives.len()).rev() {
            let candidate = alternatives.remove(place);
            if !alternatives.iter().any(|&other| self.includes(other, candidate)) {
                alternatives.insert(place, candidate);
            }
        }
    }

    /// Replaces two alternatives with `x(r|s)y`, if that is shorter than `xry|xsy`.
    fn factor_a_pair(&mut self, alternatives: &mut Vec<TermId>, levels: usize) -> bool {
        for second in 1..alternatives.len() {
            for first in 0..second {
                let (a, b) = (alternatives[first], alternatives[second]);
                let Some(merged) = self.factor(a, b, levels) else { continue };
                if self.size(merged) <= self.size(a).saturating_add(self.size(b)) {
                    alternatives.remove(second);
                    alternatives[first] = merged;
                    return true;
                }
            }
        }
        false
    }

    fn factor(&mut self, a: TermId, b: TermId, levels: usize) -> Option<TermId> {
        let (a, b) = (self.factors(a), self.factors(b));
        self.work += 1;
        let (a, b) = (self.unrolled(&a, &b), self.unrolled(&b, &a));
        let head = a.iter().zip(&b).take_while(|(a, b)| a == b).count();
        let tails = a[head..].iter().rev().zip(b[head..].iter().rev());
        let tail = tails.take_while(|(a, b)| a == b).count();
        if head + tail == 0 {
            return None;
        }
        let middles = [&a, &b].map(|side| self.simple_concat(&side[head..side.len() - tail]));
        let middle = self.factored_union(&middles, levels);
        Some(self.simple_concat(&[&a[..head], &[middle], &a[a.len() - tail..]].concat()))
    }

    /// The factors, with an `r+` at either end written as `rr*` or `r*r` where `other` has that `r`.
    fn unrolled(&mut self, factors: &[TermId], other: &[TermId]) -> Vec<TermId> {
        let mut factors = factors.to_vec();
        self.work += factors.len();
        if let Some(Term::Plus(body)) = factors.first().map(|&first| self.get(first)) {
            let once = self.factors(body);
            if other.starts_with(&once) {
                factors.splice(..1, once.iter().copied().chain([self.star(body)]));
            }
        }
        if let Some(Term::Plus(body)) = factors.last().map(|&last| self.get(last)) {
            let once = self.factors(body);
            if other.ends_with(&once) {
                factors.pop();
                factors.push(self.star(body));
                factors.extend_from_slice(&once);
            }
        }
        factors
    }

    /// The star, without what it makes needless: `(λ|r)* = r*` and `(r*|s)* = (r*s*)* = (r|s)*`.
    pub fn simple_star(&mut self, inner: TermId) -> TermId {
        let mut pending = vec![inner];
        let mut alternatives = Vec::new();
        while let Some(id) = pending.pop() {
            self.work += 1;
            match self.get(id) {
                Term::Star(body) | Term::Plus(body) => pending.push(body),
                Term::Union(parts) => pending.extend_from_slice(&parts),
                Term::Concat(parts) if self.is_nullable(id) => pending.extend_from_slice(&parts),
                _ => alternatives.push(id),
            }
            if alternatives.len() + pending.len() > MAX_COMPARED {
                return self.star(inner);
            }
        }
        let body = self.simple_union(&alternatives);
        self.star(body)
    }
}
