//! What the lexer and the user's code have looked at, beyond the text of a token. The token buffer
//! needs that to know which tokens an edit bears on.

use core::sync::atomic::AtomicBool;
use core::sync::atomic::Ordering::Relaxed;

use super::super::engine::machine::{Point, DEAD};
use super::super::engine::tables::{Tables, SHORT_BACKUP};
use super::place::Place;

/// How many bytes after its end may be read to find a token, with no note of it: as many as are backed
/// up over, and a character.
pub const USUAL_REACH: usize = SHORT_BACKUP + 4;

#[derive(Default)]
pub struct Reads {
    /// No byte from here on was read, but for the usual ones.
    reach: usize,
    saw_rest: AtomicBool,
    saw_place: AtomicBool,
}

impl Reads {
    /// Notes a token before its end is moved back.
    #[inline(always)]
    pub fn note_token<F>(&mut self, place: &Place<F>) {
        self.reach = self.reach.max(place.end + USUAL_REACH);
    }

    /// Notes a search that got as far as `reached`.
    pub fn note_search(&mut self, tables: &Tables<'_>, input: &[u8], reached: Point) {
        // One that could have gone on has joined a failed walk, which may have gone any distance.
        let next =
            input.get(reached.position).map(|&byte| tables.machine.step(reached.state, byte));
        if next.is_some_and(|state| state != DEAD) {
            self.note_rest();
        }
        self.reach = self.reach.max(reached.position + 1);
        // A look-ahead reads a whole character.
        #[cfg(not(without = "guards"))]
        {
            self.reach = self.reach.max(reached.position + 4);
        }
    }

    /// Notes that any of the text after the token may have been read.
    #[inline(always)]
    pub fn note_rest(&self) {
        self.saw_rest.store(true, Relaxed);
    }

    /// Notes that the token's position, or any of the text before it, may have been read.
    #[inline(always)]
    pub fn note_place(&self) {
        self.saw_place.store(true, Relaxed);
    }

    #[inline(always)]
    pub fn note_all(&self) {
        self.note_rest();
        self.note_place();
    }

    /// For a copy of the lexer. Nobody sees what that looks at, and it may take the lexer's place.
    #[inline(always)]
    pub fn share(&self) -> Reads {
        self.note_all();
        Reads { reach: 0, saw_rest: true.into(), saw_place: true.into() }
    }

    /// Whether nothing was noted since the last `take`.
    #[inline(always)]
    pub fn is_empty(&mut self) -> bool {
        self.reach == 0 && !*self.saw_rest.get_mut() && !*self.saw_place.get_mut()
    }

    /// The reach since the last call, and whether the place was seen.
    #[inline(always)]
    pub fn take(&mut self) -> (usize, bool) {
        let Reads { reach, saw_rest, saw_place } = core::mem::take(self);
        (if saw_rest.into_inner() { usize::MAX } else { reach }, saw_place.into_inner())
    }
}
