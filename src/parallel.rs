//! Runs two pieces of work side by side.

use std::panic::resume_unwind;
use std::thread;

/// The results of both. `aside` gets a thread of its own if one can be had.
pub fn both<A: Send, B>(aside: impl Fn() -> A + Sync, here: impl FnOnce() -> B) -> (A, B) {
    thread::scope(|scope| {
        let thread = thread::Builder::new().spawn_scoped(scope, &aside);
        let own = here();
        match thread {
            Ok(thread) => (thread.join().unwrap_or_else(|panic| resume_unwind(panic)), own),
            Err(_) => (aside(), own),
        }
    })
}
