//! What actions have asked of the lexer.
//!
//! An action may keep `yy.text()` while it calls anything else, so calls that would move that text
//! only leave orders, which are obeyed before the next match.

use core::ops::Range;

#[cfg(not(without = "reject"))]
use super::engine::reject::Offer;
use super::error::Fault;
use super::runtime::place::Hindrance;

pub type Cursor<I> = super::runtime::cursor::Cursor<I, Orders>;

/// An item that waits in the lexer, since it was peeked at or queued.
#[cfg(not(without = "waiting"))]
pub type Waiting<T, E> = Result<T, E>;

/// None can, so the lexer's auto traits and its destructor do not depend on the types of items.
#[cfg(without = "waiting")]
pub type Waiting<T, E> = core::marker::PhantomData<fn() -> Result<T, E>>;

#[derive(Clone, Copy, Default)]
pub struct Orders {
    /// The error that is the next item.
    pub fault: Option<Fault>,
    /// The next match, if the token buffer has found it already.
    #[cfg(not(without = "buffer"))]
    pub found: Option<super::runtime::scan::Scan>,
    #[cfg(not(without = "orders"))]
    pub has_stopped: bool,
    /// Whether the next match is to be joined to this token.
    #[cfg(not(without = "more"))]
    pub wants_more: bool,
    #[cfg(not(without = "reject"))]
    pub offer: Option<Offer>,
    #[cfg(not(without = "reject"))]
    pub is_rejected: bool,
}

impl<I> Cursor<I> {
    /// The orders, to add one.
    #[inline(always)]
    pub(super) fn order(&mut self) -> &mut Orders {
        #[cfg(not(without = "orders"))]
        self.place.set(Hindrance::Orders, true);
        &mut self.place.front
    }

    /// Makes an error the next item. Of several, the first counts.
    #[inline(always)]
    pub(super) fn fail(&mut self, fault: Fault) {
        self.order().fault.get_or_insert(fault);
    }

    /// The current token, counted from `origin`.
    #[inline(always)]
    pub(super) fn span(&self, origin: i64) -> Range<usize> {
        let offset = |position: usize| {
            let offset = origin + position as i64;
            // Text that is put back at the very start has no place in the input.
            #[cfg(not(without = "edits"))]
            let offset = offset.max(0);
            offset as usize
        };
        let token = self.place.token();
        offset(token.start)..offset(token.end)
    }

    /// Before a match: makes the token its beginning, if the action has asked for that.
    #[cfg(not(without = "more"))]
    #[inline(always)]
    pub(super) fn join(&mut self) {
        self.place.joined_start = self.place.front.wants_more.then_some(self.place.token().start);
    }

    /// Goes on in text that has changed.
    #[cfg(not(without = "owned"))]
    pub(super) fn rejoin(&mut self) {
        #[cfg(not(without = "more"))]
        {
            self.place.joined_start = self.place.front.wants_more.then_some(self.place.start);
        }
    }
}
