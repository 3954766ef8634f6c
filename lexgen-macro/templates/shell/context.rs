//! What the rules have done so far that decides which of them apply next.

#[cfg(not(without = "modes"))]
use super::modes::Stack;

#[derive(Clone)]
pub struct Context {
    #[cfg(not(without = "modes"))]
    pub stack: Stack,
    // The mode and the depth of the stack when an `eof` rule last ran.
    #[cfg(not(without = "eof"))]
    ended_in: Option<(usize, usize)>,
    // How many of those rules have run and left the stack no lower.
    #[cfg(not(without = "eof"))]
    endings: usize,
}

// More `eof` rules than this in a row can only be going round in a circle.
#[cfg(not(without = "eof"))]
const MAX_ENDINGS: usize = 256;

impl Context {
    #[inline(always)]
    pub const fn new() -> Context {
        Context {
            #[cfg(not(without = "modes"))]
            stack: Stack::new(),
            #[cfg(not(without = "eof"))]
            ended_in: None,
            #[cfg(not(without = "eof"))]
            endings: 0,
        }
    }

    // Whether the `eof` rule of this mode is to run: not if it has just run in the same situation.
    #[cfg(not(without = "eof"))]
    pub fn is_ending_due(&mut self, mode: usize) -> bool {
        #[cfg(not(without = "modes"))]
        let depth = self.stack.depth();
        #[cfg(without = "modes")]
        let depth = 0;
        let last = self.ended_in.replace((mode, depth));
        if last == Some((mode, depth)) {
            return false;
        }
        self.endings += usize::from(last.is_none_or(|(_, before)| before <= depth));
        self.endings <= MAX_ENDINGS
    }
}
