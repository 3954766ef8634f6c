//! Modes: which rules are active, and the stack of modes to return to.

use super::super::{Mode, MODES};
use super::lexer::{Lexer, Rules};

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    /// The mode in which the next token is matched.
    #[inline(always)]
    pub fn mode(&self) -> Mode {
        MODES[self.cursor.place.condition()]
    }

    /// How many modes have been pushed and not popped.
    #[inline(always)]
    pub fn mode_depth(&self) -> usize {
        self.cursor.place.stack.depth()
    }

    /// Switches to a mode, and leaves the stack as it is.
    #[inline(always)]
    pub fn switch_mode(&mut self, mode: Mode) {
        self.cursor.forget_peek();
        self.cursor.place.begin(mode as usize);
    }

    /// Switches to a mode, and remembers the current one for [`pop_mode`](Self::pop_mode). Without
    /// the standard library the stack holds 64 modes, and pushing more gives an error item.
    #[inline(always)]
    pub fn push_mode(&mut self, mode: Mode) {
        self.cursor.forget_peek();
        if !self.cursor.place.push(mode as usize) {
            self.fail();
        }
    }

    /// Returns to the mode of the last [`push_mode`](Self::push_mode). If there is none, the mode
    /// stays and the lexer gives an error item.
    #[inline(always)]
    pub fn pop_mode(&mut self) {
        self.cursor.forget_peek();
        if !self.cursor.place.pop() {
            self.fail();
        }
    }
}
