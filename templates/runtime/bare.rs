//! The token loop for a caller that has no actions and does its own reading.

use core::convert::Infallible;

use super::super::engine::automaton::Automaton;
use super::super::engine::machine::Point;
use super::cursor::Cursor;
use super::front::Front;
use super::scan::Scan;

/// Moves the cursor to the next match that is not skipped. `is_complete` says that no more input will
/// follow.
#[inline(always)]
pub fn next_match<I>(
    automaton: impl Automaton,
    cursor: &mut Cursor<I, ()>,
    input: &[u8],
    is_complete: bool,
) -> Scan {
    let Ok(scan) = Bare { automaton, cursor, input, is_complete }.next_match(automaton);
    scan
}

struct Bare<'b, A, I> {
    automaton: A,
    cursor: &'b mut Cursor<I, ()>,
    input: &'b [u8],
    is_complete: bool,
}

impl<A: Automaton, I> Front for Bare<'_, A, I> {
    type Item = I;
    type Own = ();
    type Fault = Infallible;

    #[inline(always)]
    fn parts(&mut self) -> (&mut Cursor<I, ()>, &[u8]) {
        (self.cursor, self.input)
    }

    #[inline(always)]
    fn is_complete(&self) -> bool {
        self.is_complete
    }

    #[inline(always)]
    fn detour(&mut self, from: Point) -> Result<Option<Scan>, Infallible> {
        Ok(self.cursor.finish_match(self.automaton, self.input, self.is_complete, from))
    }
}
