//! Items that were found and are not delivered yet.

use core::ops::Range;

use super::place::Place;
#[cfg(not(without = "queue"))]
use super::queue::Queue;

/// An item and its span, unless that is the lexer's own when it is delivered.
pub type Entry<I> = (I, Option<Range<usize>>);

/// They are delivered in the order of the fields.
pub struct Backlog<I, F> {
    /// The item that is being delivered. None stays here from one call to the next.
    pub ready: Option<I>,
    /// An item that was scanned early, and where the lexer will stand after it.
    pub peeked: Option<(Option<I>, Place<F>)>,
    /// The tokens that an action has queued.
    #[cfg(not(without = "queue"))]
    pub queue: Queue<Entry<I>>,
    /// The item of the match itself.
    pub own: Option<Entry<I>>,
    /// The error for a call that asked the impossible. In a callback it takes the place of `own`.
    pub fault: Option<Entry<I>>,
    /// Where scanning goes on, while the lexer shows the span of some other item.
    pub resume: Option<usize>,
    /// What `resume` was before the peek, and is again if `peeked` is dropped.
    #[cfg(not(without = "derive"))]
    pub resume_before_peek: Option<usize>,
}

impl<I, F> Backlog<I, F> {
    pub const fn new() -> Self {
        Backlog {
            ready: None,
            peeked: None,
            #[cfg(not(without = "queue"))]
            queue: Queue::new(),
            own: None,
            fault: None,
            resume: None,
            #[cfg(not(without = "derive"))]
            resume_before_peek: None,
        }
    }

    /// The item that is delivered next.
    #[inline]
    pub fn front(&self) -> Option<&I> {
        if let Some((item, _)) = &self.peeked {
            return item.as_ref();
        }
        #[cfg(not(without = "queue"))]
        if let Some((item, _)) = self.queue.front() {
            return Some(item);
        }
        Some(&self.own.as_ref().or(self.fault.as_ref())?.0)
    }

    /// The next entry but for `peeked`.
    pub fn pop(&mut self) -> Option<Entry<I>> {
        #[cfg(not(without = "queue"))]
        if let Some(entry) = self.queue.pop() {
            return Some(entry);
        }
        self.own.take().or_else(|| self.fault.take())
    }

    /// Drops `peeked` and what came with it. Returns whether that leaves nothing to wait for.
    #[cold]
    #[inline(never)]
    pub fn drop_peeked(&mut self) -> bool {
        if self.peeked.is_none() {
            return false;
        }
        #[cfg(not(without = "derive"))]
        if let resume @ Some(_) = self.resume_before_peek {
            *self = Backlog { resume, ..Backlog::new() };
            return false;
        }
        *self = Backlog::new();
        true
    }

    /// Drops all items if the lexer shows some other span than its own, and returns whether it has.
    #[cfg(not(without = "derive"))]
    #[cold]
    #[inline(never)]
    pub fn drop_if_shown(&mut self) -> bool {
        let is_shown = self.resume.is_some();
        if is_shown {
            *self = Backlog::new();
        }
        is_shown
    }

    /// A copy, unless `copy` fails on an item.
    pub fn copy(&self, copy: fn(&I) -> Option<I>) -> Option<Self>
    where
        F: Clone,
    {
        let mut backlog = Backlog { resume: self.resume, ..Backlog::new() };
        if let Some((item, place)) = &self.peeked {
            let item = if let Some(item) = item { Some(copy(item)?) } else { None };
            backlog.peeked = Some((item, place.clone()));
            #[cfg(not(without = "derive"))]
            {
                backlog.resume_before_peek = self.resume_before_peek;
            }
        }
        #[cfg(not(without = "queue"))]
        for (item, span) in self.queue.iter() {
            backlog.queue.try_push((copy(item)?, span.clone()));
        }
        for (new, old) in [(&mut backlog.own, &self.own), (&mut backlog.fault, &self.fault)] {
            if let Some((item, span)) = old {
                *new = Some((copy(item)?, span.clone()));
            }
        }
        Some(backlog)
    }
}
