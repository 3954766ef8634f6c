//! How much of the input a lexer has, and how a callback in a stream asks for more.
//!
//! A callback cannot wait, so one that asks is interrupted, and runs again once the text is there.

#[cfg(not(without = "std"))]
extern crate std;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    Complete,
    // More may follow, and the caller deals with that.
    Partial,
    // A callback's view of a stream, with all that `remainder` promises.
    Ample,
    // The same, with less.
    Short,
}

pub const EXTENTS: [Extent; 4] = [Extent::Complete, Extent::Partial, Extent::Ample, Extent::Short];

// Asks for all that `remainder` promises, and not for the text up to some position.
pub const REACH: usize = 0;

// Tells the interruption of a callback from a panic. The lexer of any enum may raise it.
#[cfg(not(without = "std"))]
pub const INTERRUPTION: &str = "a callback of a lexer needs more of its stream";

#[cfg(not(without = "std"))]
#[cfg(not(panic = "unwind"))]
std::thread_local!(pub static ASKED: core::cell::Cell<Option<usize>> = Default::default());

impl Extent {
    // In a stream, interrupts the callback. Where panics abort it goes on instead, and its result is
    // dropped. Returns whether that is so.
    #[inline(always)]
    pub fn ask_for(self, position: usize) -> bool {
        #[cfg(not(without = "std"))]
        if self == Extent::Short || self == Extent::Ample && position != REACH {
            interrupt(position);
            return true;
        }
        false
    }
}

#[cfg(not(without = "std"))]
#[cold]
fn interrupt(position: usize) {
    #[cfg(panic = "unwind")]
    std::panic::resume_unwind(std::boxed::Box::new((INTERRUPTION, position)));
    #[cfg(not(panic = "unwind"))]
    ASKED.set(ASKED.get().or(Some(position)));
}
