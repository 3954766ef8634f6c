//! The tree itself, and what can be told from it.

use super::class::Class;
use super::length::Length;
use super::look::{Look, Lookahead};
use super::operation::Operation;
use super::repeat::Repeat;

/// A regular expression.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Regex {
    /// The empty word, λ.
    Empty,
    /// One symbol of a set. With an empty set this is ∅.
    Class(Class),
    /// Each part in turn.
    Concat(Vec<Regex>),
    /// Any one part. Next to a lazy repeat, earlier parts are preferred.
    Union(Vec<Regex>),
    /// `*`, `+`, `?` or a counted repeat.
    Repeat(Box<Regex>, Repeat),
    /// A condition on the neighbouring bytes, which consumes nothing.
    Look(Look),
    /// `(?![class])`: no symbol of the class comes next. It stands only at the very end of a rule.
    NotBefore(Class),
    /// `(?=[class])` or `(?![class])`, anywhere in a rule whose [first match](crate::rules::Choice) wins.
    Lookahead(Lookahead),
    /// `(?<name>r)`
    Capture(String, Box<Regex>),
    /// The difference or the intersection of two languages. [`Regex::combine`] makes it.
    Combined(Operation, Box<[Regex; 2]>),
}

impl Regex {
    /// The parts in turn, with no node around a single part.
    pub fn concat(mut parts: Vec<Regex>) -> Regex {
        match parts.len() {
            0 => Regex::Empty,
            1 => parts.remove(0),
            _ => Regex::Concat(parts),
        }
    }

    /// Any of the parts, with no node around a single part.
    pub fn union(mut parts: Vec<Regex>) -> Regex {
        match parts.len() {
            0 => Regex::Class(Class::chars([])),
            1 => parts.remove(0),
            _ => Regex::Union(parts),
        }
    }

    /// This expression, repeated.
    pub fn repeat(self, repeat: Repeat) -> Regex {
        Regex::Repeat(Box::new(self), repeat)
    }

    /// The words of this expression that the operation keeps. They are preferred and captured as
    /// they were. Of `other` only the language counts, and it must hold no assertion.
    pub fn combine(self, operation: Operation, other: Regex) -> Regex {
        if operation == Operation::Union {
            return Regex::Union(vec![self, other]);
        }
        let mut other = other.without_groups();
        other.rewrite(&|node| {
            if let Regex::Repeat(_, repeat) = node {
                repeat.lazy = false;
            }
        });
        Regex::Combined(operation, Box::new([self, other]))
    }

    /// Ends the expression with a [`Regex::NotBefore`].
    pub fn forbid_after(&mut self, class: Class) {
        let before = std::mem::replace(self, Regex::Empty);
        *self = Regex::Concat(vec![before, Regex::NotBefore(class)]);
    }

    /// The expressions directly inside this one.
    pub fn parts(&self) -> &[Regex] {
        match self {
            Regex::Empty
            | Regex::Class(_)
            | Regex::Look(_)
            | Regex::NotBefore(_)
            | Regex::Lookahead(_) => &[],
            Regex::Concat(parts) | Regex::Union(parts) => parts,
            Regex::Repeat(inner, _) | Regex::Capture(_, inner) => std::slice::from_ref(inner),
            Regex::Combined(_, operands) => &operands[..],
        }
    }

    /// Changes every node, the inner ones first.
    pub fn rewrite(&mut self, change: &impl Fn(&mut Regex)) {
        let parts = match self {
            Regex::Empty
            | Regex::Class(_)
            | Regex::Look(_)
            | Regex::NotBefore(_)
            | Regex::Lookahead(_) => &mut [],
            Regex::Concat(parts) | Regex::Union(parts) => &mut parts[..],
            Regex::Repeat(inner, _) | Regex::Capture(_, inner) => {
                std::slice::from_mut(&mut **inner)
            }
            Regex::Combined(_, operands) => &mut operands[..],
        };
        parts.iter_mut().for_each(|part| part.rewrite(change));
        change(self);
    }

    /// The class that this expression amounts to, if it is one or a union of some.
    pub fn as_class(&self) -> Option<Class> {
        // Joining by halves keeps a long union from taking quadratic time.
        fn of_all(parts: &[Regex]) -> Option<Class> {
            match parts.split_at(parts.len() / 2) {
                ([], only) => only.first()?.as_class(),
                (left, right) => of_all(left)?.combine(Operation::Union, &of_all(right)?),
            }
        }
        match self {
            Regex::Class(class) => Some(class.clone()),
            Regex::Union(parts) => of_all(parts),
            _ => None,
        }
    }

    /// Whether this node or any below it passes the test.
    pub fn contains(&self, test: &impl Fn(&Regex) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.contains(test))
    }

    /// Whether a [`Look`] occurs anywhere.
    pub fn has_assertion(&self) -> bool {
        self.contains(&|node| matches!(node, Regex::Look(_)))
    }

    /// Whether a [`Lookahead`] occurs anywhere.
    pub fn has_lookahead(&self) -> bool {
        self.contains(&|node| matches!(node, Regex::Lookahead(_)))
    }

    /// Whether a lazy repeat occurs anywhere.
    pub fn is_lazy(&self) -> bool {
        self.contains(&|node| matches!(node, Regex::Repeat(_, repeat) if repeat.lazy))
    }

    /// The number of nodes and class ranges once counted repeats are written out. The size of the
    /// Thompson automaton is proportional to it. It saturates.
    pub fn size(&self) -> usize {
        match self {
            Regex::Class(class)
            | Regex::NotBefore(class)
            | Regex::Lookahead(Lookahead { class, .. }) => class.ranges().len().max(1),
            Regex::Repeat(inner, repeat) => {
                inner.size().saturating_mul(repeat.copies() as usize).saturating_add(1)
            }
            _ => self.parts().iter().map(Regex::size).fold(1, usize::saturating_add),
        }
    }

    /// Bounds on the length of a match.
    pub fn length(&self) -> Length {
        let parts = self.parts().iter().map(Regex::length);
        match self {
            Regex::Empty | Regex::Look(_) | Regex::NotBefore(_) | Regex::Lookahead(_) => {
                Length::ZERO
            }
            Regex::Capture(..) | Regex::Combined(..) => self.parts()[0].length(),
            Regex::Class(class) => class.length(),
            Regex::Concat(_) => parts.fold(Length::ZERO, |a, b| Length {
                min: a.min.saturating_add(b.min),
                max: a.max.zip(b.max).and_then(|(a, b)| a.checked_add(b)),
            }),
            Regex::Union(_) => parts
                .reduce(|a, b| Length {
                    min: a.min.min(b.min),
                    max: a.max.zip(b.max).map(|(a, b)| a.max(b)),
                })
                .unwrap_or(Length::ZERO),
            Regex::Repeat(inner, repeat) => {
                let once = inner.length();
                Length {
                    min: once.min.saturating_mul(repeat.min as usize),
                    max: once.max.zip(repeat.max).and_then(|(a, n)| a.checked_mul(n as usize)),
                }
            }
        }
    }
}
