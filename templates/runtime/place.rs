//! Where a lexer stands: the part of its state that the usual token touches.

use core::ops::Range;

#[cfg(not(without = "eof"))]
use super::ending::Ending;
#[cfg(not(without = "groups"))]
use super::groups::Groups;
#[cfg(not(without = "stack"))]
use super::stack::Stack;

/// A reason why the next token cannot take the branches. Each is one bit, so that one test finds
/// them all.
#[derive(Clone, Copy)]
pub enum Hindrance {
    /// The careful path has something to remember.
    Careful = 1,
    /// Items wait to be delivered.
    Waiting = 2,
    /// An action has left work for the lexer.
    Orders = 4,
    /// A stream has invalid bytes in view, or must read first.
    Source = 8,
    /// The input is a part of a text, and a rule may ask what comes before it.
    TextBefore = 16,
    /// The same for what comes after it.
    TextAfter = 32,
}

/// Positions count from the start of the text in view. `F` is what only one kind of lexer keeps.
#[derive(Clone, Default)]
#[repr(C)]
pub struct Place<F> {
    pub start: usize,
    /// What `set_line` adds to lines. It stands between the two so that a span is never loaded as one
    /// vector right after it was stored as two words, which stalls the processor.
    pub line_shift: isize,
    pub end: usize,
    condition: u32,
    hindrances: u8,
    pub front: F,
    #[cfg(not(without = "stack"))]
    pub stack: Stack,
    #[cfg(not(without = "eof"))]
    pub ending: Ending,
    /// Where the token starts, if it was joined to earlier ones.
    #[cfg(not(without = "more"))]
    pub joined_start: Option<usize>,
    #[cfg(not(without = "groups"))]
    pub groups: Groups,
}

impl<F> Place<F> {
    /// The current token.
    #[inline(always)]
    pub fn token(&self) -> Range<usize> {
        #[cfg(not(without = "more"))]
        if let Some(start) = self.joined_start {
            return start..self.end;
        }
        self.start..self.end
    }

    /// Makes `span` the last match, so that the next starts at its end.
    #[inline(always)]
    pub fn seek(&mut self, span: Range<usize>) {
        (self.start, self.end) = (span.start, span.end);
    }

    #[inline(always)]
    pub fn condition(&self) -> usize {
        self.condition as usize
    }

    #[inline(always)]
    pub fn begin(&mut self, condition: usize) {
        self.condition = condition as u32;
    }

    /// Saves the current condition and switches to another. Returns whether there was room.
    #[cfg(not(without = "stack"))]
    #[inline(always)]
    pub fn push(&mut self, condition: usize) -> bool {
        let has_room = self.stack.try_push(self.condition());
        if has_room {
            self.begin(condition);
        }
        has_room
    }

    /// Goes back to the condition that was last saved. Returns whether there was one.
    #[cfg(not(without = "stack"))]
    #[inline(always)]
    pub fn pop(&mut self) -> bool {
        self.stack.pop().map(|condition| self.begin(condition)).is_some()
    }

    /// Whether the rule for the end of the input is to run now.
    #[cfg(not(without = "eof"))]
    #[inline(always)]
    pub fn is_ending_due(&mut self) -> bool {
        #[cfg(not(without = "stack"))]
        let depth = self.stack.depth();
        #[cfg(without = "stack")]
        let depth = 0;
        self.ending.is_due(self.condition(), depth)
    }

    #[inline(always)]
    pub fn is_hindered(&self) -> bool {
        self.hindrances != 0
    }

    #[inline(always)]
    pub fn has(&self, hindrance: Hindrance) -> bool {
        self.hindrances & hindrance as u8 != 0
    }

    #[inline(always)]
    pub fn set(&mut self, hindrance: Hindrance, is_there: bool) {
        let bit = hindrance as u8;
        self.hindrances = if is_there { self.hindrances | bit } else { self.hindrances & !bit };
    }

    /// Moves to `other`, and returns where it was. Of the hindrances only the orders go along, since
    /// the others tell of what lies outside a place.
    #[inline(always)]
    pub fn replace(&mut self, mut other: Place<F>) -> Place<F> {
        let has_orders = other.has(Hindrance::Orders);
        other.hindrances = self.hindrances;
        other.set(Hindrance::Orders, has_orders);
        core::mem::replace(self, other)
    }
}
