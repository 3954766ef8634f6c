//! All that decides how a lexer goes on, but for the text.

use core::fmt;

use super::super::runtime::place::Place;
#[cfg(not(without = "stack"))]
use super::super::runtime::stack::Stack;

/// The start condition of a lexer and its stack. The default is the state in which a lexer starts.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct State {
    #[cfg(not(without = "conditions"))]
    condition: usize,
    #[cfg(not(without = "stack"))]
    stack: Stack,
}

impl State {
    #[inline(always)]
    pub(in super::super) fn of<F>(place: &Place<F>) -> State {
        State {
            #[cfg(not(without = "conditions"))]
            condition: place.condition(),
            #[cfg(not(without = "stack"))]
            stack: place.stack.clone(),
        }
    }

    #[cfg(not(without = "conditions"))]
    #[inline(always)]
    pub(in super::super) fn is_that_of<F>(&self, place: &Place<F>) -> bool {
        let is_same = self.condition == place.condition();
        #[cfg(not(without = "stack"))]
        let is_same = is_same && self.stack == place.stack;
        is_same
    }

    #[inline(always)]
    pub(in super::super) fn condition_number(&self) -> usize {
        #[cfg(not(without = "conditions"))]
        return self.condition;
        #[cfg(without = "conditions")]
        return 0;
    }

    #[inline(always)]
    pub(in super::super) fn restore<F>(self, place: &mut Place<F>) {
        #[cfg(not(without = "conditions"))]
        place.begin(self.condition);
        #[cfg(not(without = "stack"))]
        {
            place.stack = self.stack;
        }
    }
}

impl fmt::Debug for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("State");
        #[cfg(not(without = "conditions"))]
        fields.field("condition", &self.condition);
        #[cfg(not(without = "stack"))]
        fields.field("depth", &self.stack.depth());
        fields.finish_non_exhaustive()
    }
}
