//! Follows the changes of mode that rules make.

use std::collections::HashMap;

use crate::rules::{ConditionId, Switch};

/// What a rule does with its match.
#[derive(Default)]
pub struct Action {
    pub switches: Vec<Switch>,
    /// Whether the match is dropped after that.
    pub skips: bool,
}

pub struct Modes {
    pub current: ConditionId,
    stack: Vec<ConditionId>,
    /// The modes that have had an empty token here, each with the depth of the stack then. Only a spec's
    /// trailing context makes such tokens.
    stalled: HashMap<ConditionId, usize>,
}

impl Modes {
    pub fn new(first: ConditionId) -> Modes {
        Modes { current: first, stack: Vec::new(), stalled: HashMap::new() }
    }

    /// Moves past a token. Returns false if it has popped an empty stack, which changes nothing.
    pub fn follow(&mut self, switches: &[Switch], is_empty: bool) -> bool {
        if is_empty {
            self.stalled.insert(self.current, self.stack.len());
        } else {
            self.stalled.clear();
        }
        let mut is_sound = true;
        for &switch in switches {
            match switch {
                Switch::Begin(next) => self.current = next,
                Switch::Push(next) => {
                    self.stack.push(self.current);
                    self.current = next.unwrap_or(self.current);
                }
                Switch::Pop => match self.stack.pop() {
                    Some(saved) => self.current = saved,
                    None => is_sound = false,
                },
            }
        }
        is_sound
    }

    /// Whether empty tokens would follow one another for ever.
    pub fn is_stuck(&self) -> bool {
        self.stalled.get(&self.current).is_some_and(|&depth| self.stack.len() >= depth)
    }
}
