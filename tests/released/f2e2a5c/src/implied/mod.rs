//! What a program relies on without naming it.

mod derived;
mod spec;
#[allow(unknown_lints, renamed_and_removed_lints, reason = "each compiler has its own lints")]
mod strict;

use std::cell::{Cell, RefCell};
use std::io::{self, Read};
use std::marker::{PhantomData, PhantomPinned};

thread_local! {
    static NOTES: RefCell<Vec<&'static str>> = const { RefCell::new(Vec::new()) };
}

fn note(event: &'static str) {
    NOTES.with_borrow_mut(|notes| notes.push(event));
}

/// What was noted since the last call.
fn notes() -> String {
    NOTES.take().join(" ")
}

/// Notes its name when it is dropped.
#[derive(Clone, Debug)]
pub(crate) struct Noisy(&'static str);

impl Noisy {
    const ONE: Noisy = Noisy("one");

    fn new(name: &'static str) -> Noisy {
        Noisy(name)
    }
}

impl Drop for Noisy {
    fn drop(&mut self) {
        note(self.0);
    }
}

/// It has none of the auto traits.
#[derive(Debug, PartialEq)]
pub(crate) struct Fragile(PhantomData<(&'static mut Cell<u8>, *const u8, PhantomPinned)>);

/// Gives one piece at each read, and notes that.
struct Pieces(&'static [&'static str]);

impl Read for Pieces {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        note("read");
        let Some((piece, rest)) = self.0.split_first() else { return Ok(0) };
        self.0 = rest;
        piece.as_bytes().read(buffer)
    }
}
