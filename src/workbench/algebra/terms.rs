//! Terms in a normal form, each stored once, so that comparing ids compares terms.
//!
//! The form takes in that union is associative, commutative and idempotent, that concatenation is
//! associative, and the laws of ∅ and λ. That is enough for a regex to have finitely many
//! derivatives.

use std::collections::HashMap;
use std::rc::Rc;

use crate::id::id_type;
use crate::regex::{Regex, Repeat};
use crate::workbench::model::automaton::Edge;
use crate::workbench::model::symbols::Symbols;

id_type! {
    /// A term, by its place in [`Terms`].
    TermId
}

/// A regex whose parts are terms.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    /// One symbol of a set. With none this is ∅.
    Class(Rc<Symbols>),
    /// Factors, none of them ∅ or a concatenation. With none this is λ; there is never just one.
    Concat(Rc<[TermId]>),
    /// Two or more alternatives by ascending id, none of them ∅ or a union.
    Union(Rc<[TermId]>),
    Star(TermId),
    Plus(TermId),
}

#[derive(Debug)]
struct Entry {
    term: Term,
    nullable: bool,
    size: usize,
    depth: usize,
}

/// The store of all terms of one calculation.
#[derive(Debug)]
pub struct Terms {
    entries: Vec<Entry>,
    ids: HashMap<Term, TermId>,
    /// How many parts of terms were handled since [`Terms::take_work`].
    pub(super) work: usize,
}

impl Terms {
    /// ∅
    pub const NOTHING: TermId = TermId::new(0);
    /// λ
    pub const LAMBDA: TermId = TermId::new(1);

    pub fn new() -> Terms {
        let mut terms = Terms { entries: Vec::new(), ids: HashMap::new(), work: 0 };
        terms.class(Symbols::default());
        terms.store(Term::Concat(Rc::new([])));
        terms
    }

    pub fn get(&self, id: TermId) -> Term {
        self.entries[id.index()].term.clone()
    }

    /// Whether the term matches the empty word.
    pub fn is_nullable(&self, id: TermId) -> bool {
        self.entries[id.index()].nullable
    }

    /// The number of symbols, ranges and repeats in the term when it is written out. It saturates.
    pub fn size(&self, id: TermId) -> usize {
        self.entries[id.index()].size
    }

    /// How deeply the term nests.
    pub fn depth(&self, id: TermId) -> usize {
        self.entries[id.index()].depth
    }

    /// The work done since the last call, for a caller that keeps to a budget.
    pub fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.work)
    }

    /// The term as a concatenation of any length.
    pub fn factors(&self, id: TermId) -> Rc<[TermId]> {
        match self.get(id) {
            Term::Concat(factors) => factors,
            _ => Rc::new([id]),
        }
    }

    /// The term as a union of any length.
    pub fn alternatives(&self, id: TermId) -> Rc<[TermId]> {
        match self.get(id) {
            Term::Union(alternatives) => alternatives,
            _ if id == Terms::NOTHING => Rc::new([]),
            _ => Rc::new([id]),
        }
    }

    pub fn class(&mut self, symbols: Symbols) -> TermId {
        self.store(Term::Class(Rc::new(symbols)))
    }

    pub fn concat(&mut self, parts: &[TermId]) -> TermId {
        let mut factors = Vec::new();
        parts.iter().for_each(|&part| factors.extend_from_slice(&self.factors(part)));
        match factors[..] {
            _ if factors.contains(&Terms::NOTHING) => Terms::NOTHING,
            [only] => only,
            _ => self.store(Term::Concat(factors.into())),
        }
    }

    pub fn union(&mut self, parts: &[TermId]) -> TermId {
        let mut alternatives = Vec::new();
        parts.iter().for_each(|&part| alternatives.extend_from_slice(&self.alternatives(part)));
        self.work += alternatives.len();
        alternatives.sort_unstable();
        alternatives.dedup();
        match alternatives[..] {
            [] => Terms::NOTHING,
            [only] => only,
            _ => self.store(Term::Union(alternatives.into())),
        }
    }

    pub fn star(&mut self, inner: TermId) -> TermId {
        match self.get(inner) {
            _ if inner == Terms::NOTHING || inner == Terms::LAMBDA => Terms::LAMBDA,
            Term::Star(body) | Term::Plus(body) => self.store(Term::Star(body)),
            _ => self.store(Term::Star(inner)),
        }
    }

    /// A term that is a `Plus` is never nullable.
    pub fn plus(&mut self, inner: TermId) -> TermId {
        match self.get(inner) {
            _ if self.is_nullable(inner) => self.star(inner),
            _ if inner == Terms::NOTHING => inner,
            Term::Plus(_) => inner,
            _ => self.store(Term::Plus(inner)),
        }
    }

    /// The term for what an edge reads.
    pub fn of_edge(&mut self, edge: Edge) -> TermId {
        let lambda = if edge.lambda { Terms::LAMBDA } else { Terms::NOTHING };
        let symbols = self.class(edge.symbols);
        self.union(&[lambda, symbols])
    }

    /// The term for a regex, whose counted repeats are written out.
    pub fn lower(&mut self, regex: &Regex) -> TermId {
        let parts: Vec<_> = regex.parts().iter().map(|part| self.lower(part)).collect();
        match regex {
            Regex::Empty | Regex::Look(_) | Regex::NotBefore(_) | Regex::Lookahead(_) => {
                Terms::LAMBDA
            }
            Regex::Capture(..) | Regex::Combined(..) => {
                unreachable!("no reader lets these through")
            }
            Regex::Class(class) => self.class(Symbols::from_class(class)),
            Regex::Concat(_) => self.concat(&parts),
            Regex::Union(_) => self.union(&parts),
            Regex::Repeat(_, Repeat { min, max, .. }) => {
                let mut copies = vec![parts[0]; *min as usize];
                match (max, copies.last_mut()) {
                    (None, None) => copies.push(self.star(parts[0])),
                    (None, Some(last)) => *last = self.plus(parts[0]),
                    (Some(max), _) => {
                        copies.resize(*max as usize, self.union(&[parts[0], Terms::LAMBDA]));
                    }
                }
                self.concat(&copies)
            }
        }
    }

    /// The term as a tree, which is as large as its [size](Terms::size) says.
    pub fn to_regex(&self, id: TermId) -> Regex {
        let all = |ids: &[TermId]| ids.iter().map(|&id| self.to_regex(id)).collect();
        match self.get(id) {
            Term::Class(symbols) => Regex::Class(symbols.to_class()),
            Term::Concat(factors) => Regex::concat(all(&factors)),
            Term::Union(parts) if parts[0] == Terms::LAMBDA => {
                Regex::union(all(&parts[1..])).repeat(Repeat::OPTIONAL)
            }
            Term::Union(parts) => Regex::union(all(&parts)),
            Term::Star(inner) => self.to_regex(inner).repeat(Repeat::STAR),
            Term::Plus(inner) => self.to_regex(inner).repeat(Repeat::PLUS),
        }
    }

    fn store(&mut self, term: Term) -> TermId {
        let (parts, own_size) = match &term {
            Term::Class(symbols) => (&[][..], symbols.ranges().len()),
            Term::Concat(parts) | Term::Union(parts) => (&parts[..], usize::from(parts.is_empty())),
            Term::Star(inner) | Term::Plus(inner) => (std::slice::from_ref(inner), 1),
        };
        self.work += parts.len() + own_size;
        if let Some(&id) = self.ids.get(&term) {
            return id;
        }
        let nullable = match &term {
            Term::Class(_) => false,
            Term::Concat(_) | Term::Plus(_) => parts.iter().all(|&part| self.is_nullable(part)),
            Term::Union(_) => parts.iter().any(|&part| self.is_nullable(part)),
            Term::Star(_) => true,
        };
        let size = parts.iter().map(|&part| self.size(part)).fold(own_size, usize::saturating_add);
        let depth = parts.iter().map(|&part| self.depth(part) + 1).max().unwrap_or(0);
        let id = TermId::new(self.entries.len());
        self.ids.insert(term.clone(), id);
        self.entries.push(Entry { term, nullable, size, depth });
        id
    }
}
