//! Items that wait: those that an action has queued, and one that was scanned early.

use super::backlog::Backlog;
use super::cursor::Cursor;
use super::lazy;
use super::place::{Hindrance, Place};
use super::scan::Scan;

/// How many callbacks may run one within another, as when each peeks at the token of the next. The
/// limit keeps the call stack constant, and the time linear.
#[cfg(not(without = "derive"))]
const MAX_NESTING: usize = 8;

impl<I, F> Cursor<I, F> {
    /// The backlog, to put an item in.
    #[inline(always)]
    pub fn open_backlog(&mut self) -> &mut Backlog<I, F> {
        self.place.set(Hindrance::Waiting, true);
        &mut self.rare().backlog
    }

    /// The item that is delivered next, if one waits.
    #[inline(always)]
    pub fn front(&self) -> Option<&I> {
        lazy::get(&self.rare)?.backlog.front()
    }

    /// The item that `catch_up` has made ready.
    ///
    /// It comes from the heap, since a call that wrote it to the caller's place for items would keep
    /// every item out of registers.
    #[inline(always)]
    pub fn take_ready(&mut self) -> Option<I> {
        self.rare.as_mut()?.backlog.ready.take()
    }

    /// Moves on to the next item that waits, and makes it ready. If there is none, scanning can go on.
    #[inline]
    pub fn catch_up(&mut self) -> Option<Scan> {
        let (place, backlog) = (&mut self.place, &mut self.rare.as_mut()?.backlog);
        let resume = *backlog.resume.get_or_insert(place.end);
        let peeked = backlog.peeked.take();
        let queued = if peeked.is_none() { backlog.pop() } else { None };
        backlog.ready = match (peeked, queued) {
            (Some((item, after)), _) => {
                place.replace(after);
                item
            }
            (None, Some((item, span))) => {
                place.seek(span.unwrap_or(place.start..place.end));
                Some(item)
            }
            (None, None) => {
                place.seek(if place.end == resume { place.start } else { resume }..resume);
                None
            }
        };
        if place.end == resume && backlog.front().is_none() {
            place.set(Hindrance::Waiting, false);
            backlog.resume = None;
        }
        backlog.ready.as_ref().map(|_| Scan::Pause)
    }

    /// Notes that the user's code is about to run within itself, unless it is too deep in already.
    #[cfg(not(without = "derive"))]
    #[inline(always)]
    pub fn try_nest(&mut self) -> bool {
        let nesting = &mut self.rare().nesting;
        let has_room = *nesting < MAX_NESTING;
        *nesting += usize::from(has_room);
        has_room
    }

    #[cfg(not(without = "derive"))]
    #[inline(always)]
    pub fn unnest(&mut self) {
        let nesting = &mut self.rare().nesting;
        *nesting = nesting.saturating_sub(1);
    }

    /// Goes back to where the lexer stood before it scanned `item`, which then waits.
    #[inline(always)]
    pub fn finish_peek(&mut self, before: Place<F>, item: Option<I>) {
        let after = self.place.replace(before);
        let backlog = self.open_backlog();
        backlog.resume.get_or_insert(after.end);
        backlog.peeked = Some((item, after));
    }

    /// Drops what was scanned early, since it may not be what comes next any more.
    #[inline(always)]
    pub fn forget_peek(&mut self) {
        self.change_backlog(Backlog::drop_peeked);
    }

    /// Drops every item that lies beyond the current token, whose end is about to move.
    #[cfg(not(without = "derive"))]
    #[inline(always)]
    pub fn forget_ahead(&mut self) {
        self.change_backlog(Backlog::drop_if_shown);
    }

    /// Drops all items that wait.
    #[cfg(not(without = "derive"))]
    pub fn forget_all(&mut self) {
        self.change_backlog(|backlog| {
            *backlog = Backlog::new();
            true
        });
    }

    /// Calls `change` if items wait. It returns whether that is over.
    #[inline(always)]
    fn change_backlog(&mut self, change: impl FnOnce(&mut Backlog<I, F>) -> bool) {
        if self.place.has(Hindrance::Waiting)
            && self.rare.as_mut().is_none_or(|rare| change(&mut rare.backlog))
        {
            self.place.set(Hindrance::Waiting, false);
        }
    }
}
