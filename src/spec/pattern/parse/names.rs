//! The names of a rule's groups. Two may share one only if no match can go through both.

use crate::diagnostic::{Diagnostic, Span};
use crate::limits::MAX_GROUPS;
use crate::spec::pattern::expand::{traced, Placed};

/// The names of a rule so far.
#[derive(Default)]
pub struct Names<'s> {
    /// Those that a match may have passed on its way to here, and where each stands in the rule.
    passed: Vec<(&'s str, Span)>,
    all: Vec<&'s str>,
}

/// The names of the earlier alternatives of a union, which are set aside while the next is read.
pub struct Choice<'s> {
    before: usize,
    aside: Vec<(&'s str, Span)>,
}

impl<'s> Names<'s> {
    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    pub fn start_choice(&self) -> Choice<'s> {
        Choice { before: self.passed.len(), aside: Vec::new() }
    }

    pub fn next_alternative(&mut self, choice: &mut Choice<'s>) {
        for group in self.passed.drain(choice.before..) {
            if choice.aside.iter().all(|&(name, _)| name != group.0) {
                choice.aside.push(group);
            }
        }
    }

    pub fn end_choice(&mut self, mut choice: Choice<'s>) {
        self.next_alternative(&mut choice);
        self.passed.extend(choice.aside);
    }

    pub fn add(&mut self, name: &'s str, at: &Placed) -> Result<(), Diagnostic> {
        let place = at.through.unwrap_or(at.span);
        if let Some(&(_, first)) = self.passed.iter().find(|(known, _)| *known == name) {
            let error = Diagnostic::error(format!("this rule has two groups named `{name}`"));
            let error = error.at(place).label(first, "the first is here");
            return Err(error.help("only groups on different sides of a `|` may share a name"));
        }
        self.passed.push((name, place));
        if !self.all.contains(&name) {
            self.all.push(name);
        }
        if self.all.len() > MAX_GROUPS {
            let message = format!("this rule has more groups than the limit of {MAX_GROUPS}");
            return Err(traced(Diagnostic::error(message).at(at.span), at.through));
        }
        Ok(())
    }
}
