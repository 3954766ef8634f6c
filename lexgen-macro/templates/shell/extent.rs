//! How much of the input a lexer has, and how a callback in a stream asks for more.
//!
//! A callback cannot wait, so one that asks is interrupted, and runs again once the text is there.

#[cfg(not(without = "std"))]
use super::interruption;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    Complete,
    // More may follow, and the caller deals with that.
    Partial,
    // A callback's view of a stream, with all that `remainder` promises.
    Ample,
    // The same, with less.
    Short,
    // A parser's view of a stream.
    Lent,
}

const EXTENTS: [Extent; 5] =
    [Extent::Complete, Extent::Partial, Extent::Ample, Extent::Short, Extent::Lent];

// An extent for the lexer of another enum, and whom that tells of its needs where panics abort.
pub type SavedExtent = (u8, Option<fn(usize)>);

// Asks for all that `remainder` promises, and not for the text up to some position.
pub const REACH: usize = 0;

impl Extent {
    // In a stream, interrupts the callback. Where panics abort it goes on instead, and its result is
    // dropped. Returns whether that is so.
    #[inline(always)]
    pub fn ask_for(self, position: usize) -> bool {
        #[cfg(not(without = "std"))]
        if self == Extent::Short || self == Extent::Ample && position != REACH {
            interruption::raise(position);
            return true;
        }
        false
    }

    #[inline(always)]
    pub fn save(self) -> SavedExtent {
        #[cfg(not(without = "std"))]
        #[cfg(not(panic = "unwind"))]
        if self != Extent::Complete {
            return (self as u8, Some(interruption::LISTENER.get()));
        }
        (self as u8, None)
    }

    #[inline(always)]
    pub fn load(saved: SavedExtent) -> Extent {
        #[cfg(not(without = "std"))]
        #[cfg(not(panic = "unwind"))]
        if let Some(listener) = saved.1 {
            interruption::LISTENER.set(listener);
        }
        EXTENTS[usize::from(saved.0) % EXTENTS.len()]
    }
}
