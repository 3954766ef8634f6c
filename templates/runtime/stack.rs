//! The stack of start conditions. It is copied in constant time, however deep it is.

#[cfg(not(without = "std"))]
extern crate std;

use core::hash::{Hash, Hasher};
#[cfg(not(without = "std"))]
use std::sync::Arc;

use super::super::sizes::CONDITION_BITS;

/// How many conditions are packed into a word.
const PER_WORD: usize = 64 / CONDITION_BITS;

#[derive(Clone, Default, PartialEq, Eq)]
pub struct Stack {
    depth: usize,
    top: u64,
    below: Words,
}

impl Stack {
    #[inline(always)]
    pub fn depth(&self) -> usize {
        self.depth
    }

    #[inline(always)]
    pub fn top(&self) -> Option<usize> {
        (self.depth > 0).then_some((self.top % (1 << CONDITION_BITS)) as usize)
    }

    /// Returns whether there was room. Without the standard library there is room for 64.
    #[inline(always)]
    pub fn try_push(&mut self, condition: usize) -> bool {
        #[cfg(without = "std")]
        if self.depth == 64 {
            return false;
        }
        if self.is_top_full() {
            self.below = core::mem::take(&mut self.below).push(core::mem::take(&mut self.top));
        }
        self.top = self.top << CONDITION_BITS | condition as u64;
        self.depth += 1;
        true
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<usize> {
        let condition = self.top()?;
        (self.depth, self.top) = (self.depth - 1, self.top >> CONDITION_BITS);
        if self.is_top_full() {
            (self.top, self.below) = core::mem::take(&mut self.below).pop();
        }
        Some(condition)
    }

    #[inline(always)]
    fn is_top_full(&self) -> bool {
        self.depth > 0 && self.depth % PER_WORD == 0
    }
}

impl Hash for Stack {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.depth, self.top).hash(hasher);
    }
}

/// The full words, as a chain that copies of the stack share.
#[cfg(not(without = "std"))]
#[derive(Clone, Default)]
struct Words(Option<Arc<Link>>);

#[cfg(not(without = "std"))]
struct Link {
    word: u64,
    /// Of all words from here down. It tells most chains apart at their first link.
    hash: u64,
    below: Words,
}

#[cfg(not(without = "std"))]
impl Words {
    #[cold]
    fn push(self, word: u64) -> Words {
        let below = self.0.as_ref().map_or(0, |link| link.hash);
        let hash = (below.rotate_left(23) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        Words(Some(Arc::new(Link { word, hash, below: self })))
    }

    #[cold]
    fn pop(self) -> (u64, Words) {
        self.0.as_ref().map_or((0, Words(None)), |link| (link.word, link.below.clone()))
    }
}

/// A loop, since a long chain would overflow the call stack.
#[cfg(not(without = "std"))]
impl PartialEq for Words {
    fn eq(&self, other: &Words) -> bool {
        let mut pair = (&self.0, &other.0);
        while let (Some(one), Some(another)) = pair {
            if Arc::ptr_eq(one, another) || (one.word, one.hash) != (another.word, another.hash) {
                return Arc::ptr_eq(one, another);
            }
            pair = (&one.below.0, &another.below.0);
        }
        pair.0.is_none() && pair.1.is_none()
    }
}

#[cfg(not(without = "std"))]
impl Eq for Words {}

/// Dropping the `Arc` in place would take the address of the lexer.
#[cfg(not(without = "std"))]
impl Drop for Words {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(link) = self.0.take() {
            release(link);
        }
    }
}

/// A loop, since a long chain would overflow the call stack.
#[cfg(not(without = "std"))]
#[cold]
#[inline(never)]
fn release(link: Arc<Link>) {
    let mut next = Some(link);
    while let Some(mut link) = next.and_then(Arc::into_inner) {
        next = link.below.0.take();
    }
}

/// The full words, the last one first.
#[cfg(without = "std")]
#[derive(Clone, Default, PartialEq, Eq)]
struct Words([u64; CONDITION_BITS]);

#[cfg(without = "std")]
impl Words {
    fn push(mut self, word: u64) -> Words {
        self.0.rotate_right(1);
        self.0[0] = word;
        self
    }

    fn pop(mut self) -> (u64, Words) {
        let word = core::mem::take(&mut self.0[0]);
        self.0.rotate_left(1);
        (word, self)
    }
}
