//! Where panics abort, a callback cannot be interrupted. What it has asked for is noted instead.

extern crate std;

use core::cell::Cell;

std::thread_local!(static ASKED: Cell<Option<usize>> = const { Cell::new(None) });

// The `note` of the stream whose callback is running, which after a `morph` is another enum's.
std::thread_local!(pub static LISTENER: Cell<fn(usize)> = const { Cell::new(note) });

// How far a callback wanted to see.
pub struct Halt(usize);

fn note(position: usize) {
    ASKED.set(ASKED.get().or(Some(position)));
}

#[cold]
pub fn raise(position: usize) {
    LISTENER.get()(position);
}

// A callback may run a stream of its own, so what was noted before is kept.
#[inline(always)]
pub fn attempt<V>(callback: impl FnOnce() -> V) -> Result<V, Halt> {
    let (asked, listener) = (ASKED.take(), LISTENER.replace(note));
    let value = callback();
    LISTENER.set(listener);
    ASKED.replace(asked).map_or(Ok(value), |wanted| Err(Halt(wanted)))
}

impl Halt {
    pub fn wanted(self) -> usize {
        self.0
    }
}
