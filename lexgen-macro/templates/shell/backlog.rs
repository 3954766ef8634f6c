//! Items that were found and are not delivered yet.

use super::context::Context;
use super::engine::queue::Queue;
use super::Span;

pub type Entry<T, E> = (Result<T, E>, Span);

// They are delivered in the order of the fields.
#[derive(Clone)]
pub struct Backlog<T, E> {
    pub peeked: Option<Peeked<T, E>>,
    // The tokens that a callback emitted.
    pub emitted: Queue<Entry<T, E>>,
    // The item of the match itself.
    pub own: Option<Entry<T, E>>,
    // The error for a call that asked the impossible. In a callback it takes the place of `own`.
    pub fault: Option<Entry<T, E>>,
    // Where scanning goes on, while the scanner shows the span of some other item.
    pub resume: Option<usize>,
}

// An item that was scanned early, and the state that the lexer will be in after it.
#[derive(Clone)]
pub struct Peeked<T, E> {
    pub item: Option<Result<T, E>>,
    pub span: Span,
    pub mode: usize,
    pub context: Context,
}

impl<T, E> Backlog<T, E> {
    pub const fn new() -> Self {
        Backlog { peeked: None, emitted: Queue::new(), own: None, fault: None, resume: None }
    }

    pub fn is_empty(&self) -> bool {
        self.peeked.is_none() && self.front().is_none()
    }

    pub fn front(&self) -> Option<&Result<T, E>> {
        if let Some(peeked) = &self.peeked {
            return peeked.item.as_ref();
        }
        Some(&self.emitted.front().or(self.own.as_ref()).or(self.fault.as_ref())?.0)
    }

    // The next entry but for `peeked`.
    pub fn pop(&mut self) -> Option<Entry<T, E>> {
        self.emitted.pop().or_else(|| self.own.take()).or_else(|| self.fault.take())
    }
}
