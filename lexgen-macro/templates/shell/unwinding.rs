//! Interrupts a callback by unwinding. No panic hook runs, so nothing is printed.

extern crate std;

use std::boxed::Box;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};

// Tells an interruption from a panic. The lexer of any enum may raise it.
const INTERRUPTION: &str = "a callback of a lexer needs more of its stream";

// What has ended a callback: an interruption, or a panic.
pub struct Halt(Box<dyn core::any::Any + Send>);

#[inline(always)]
pub fn raise(position: usize) {
    unwind(position)
}

// Since it never returns, the compiler can take the test before it out of a callback's loop.
#[cold]
#[inline(never)]
fn unwind(position: usize) -> ! {
    resume_unwind(Box::new((INTERRUPTION, position)));
}

#[inline(always)]
pub fn attempt<V>(callback: impl FnOnce() -> V) -> Result<V, Halt> {
    catch_unwind(AssertUnwindSafe(callback)).map_err(Halt)
}

impl Halt {
    // How far the callback wanted to see. A panic goes on from here.
    #[cold]
    pub fn wanted(self) -> usize {
        match self.0.downcast_ref::<(&str, usize)>() {
            Some(&(INTERRUPTION, wanted)) => wanted,
            _ => resume_unwind(self.0),
        }
    }
}
