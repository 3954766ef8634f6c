//! Modes: which rules are active, and the stack of modes to return to.

#[cfg(not(without = "std"))]
extern crate std;

#[cfg(not(without = "std"))]
use std::{sync::Arc, vec::Vec};

use super::{Lexer, Mode, Rules, MODES};

const PAGE: usize = 64;

// Copies share all but the top page, so a checkpoint is cheap at any depth. Without the standard
// library there is no other page.
#[derive(Clone)]
pub struct Stack {
    depth: usize,
    top: [Mode; PAGE],
    #[cfg(not(without = "std"))]
    below: Option<Arc<Vec<[Mode; PAGE]>>>,
}

impl Stack {
    #[inline(always)]
    pub const fn new() -> Stack {
        Stack {
            depth: 0,
            top: [MODES[0]; PAGE],
            #[cfg(not(without = "std"))]
            below: None,
        }
    }

    #[inline(always)]
    pub fn depth(&self) -> usize {
        self.depth
    }

    #[inline(always)]
    fn is_page_full(&self) -> bool {
        self.depth > 0 && self.depth % PAGE == 0
    }

    // Returns whether there was room.
    #[inline]
    fn try_push(&mut self, mode: Mode) -> bool {
        if self.is_page_full() {
            #[cfg(without = "std")]
            return false;
            #[cfg(not(without = "std"))]
            Arc::make_mut(self.below.get_or_insert_default()).push(self.top);
        }
        self.top[self.depth % PAGE] = mode;
        self.depth += 1;
        true
    }

    #[inline]
    fn pop(&mut self) -> Option<Mode> {
        self.depth = self.depth.checked_sub(1)?;
        let mode = self.top[self.depth % PAGE];
        #[cfg(not(without = "std"))]
        if self.is_page_full() {
            self.top = Arc::make_mut(self.below.as_mut()?).pop()?;
        }
        Some(mode)
    }
}

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    /// The mode in which the next token is matched.
    #[inline]
    pub fn mode(&self) -> Mode {
        MODES[self.cursor.scanner.condition()]
    }

    /// How many modes have been pushed and not popped.
    #[inline]
    pub fn mode_depth(&self) -> usize {
        self.cursor.context.stack.depth()
    }

    /// Switches to a mode, and leaves the stack as it is.
    #[inline]
    pub fn switch_mode(&mut self, mode: Mode) {
        self.cursor.forget_peek();
        self.cursor.scanner.begin(mode as usize);
    }

    /// Switches to a mode, and remembers the current one for [`pop_mode`](Self::pop_mode). Without
    /// the standard library the stack holds 64 modes, and pushing more gives an error item.
    #[inline]
    pub fn push_mode(&mut self, mode: Mode) {
        let current = self.mode();
        if self.cursor.context.stack.try_push(current) {
            self.switch_mode(mode);
        } else {
            self.fail();
        }
    }

    /// Returns to the mode of the last [`push_mode`](Self::push_mode). If there is none, the mode
    /// stays and the lexer gives an error item.
    #[inline]
    pub fn pop_mode(&mut self) {
        match self.cursor.context.stack.pop() {
            Some(mode) => self.switch_mode(mode),
            None => self.fail(),
        }
    }
}
