//! A list that grows as needed or, without the standard library, holds at most `N` items.

#[cfg(not(without = "std"))]
extern crate std;

use core::ops::{Deref, DerefMut};

#[cfg(without = "std")]
pub use super::super::sizes::STATE_SLOTS;

/// An `N` for lists of states. With the standard library it plays no part.
#[cfg(not(without = "std"))]
pub const STATE_SLOTS: usize = 0;

#[cfg(not(without = "std"))]
pub struct List<T, const N: usize>(std::vec::Vec<T>);

#[cfg(not(without = "std"))]
impl<T: Copy, const N: usize> List<T, N> {
    pub const fn new() -> Self {
        List(std::vec::Vec::new())
    }

    /// Returns whether there was room.
    pub fn try_push(&mut self, item: T) -> bool {
        self.0.push(item);
        true
    }

    pub fn truncate(&mut self, length: usize) {
        self.0.truncate(length);
    }

    fn items(&self) -> &[T] {
        &self.0
    }

    fn items_mut(&mut self) -> &mut [T] {
        &mut self.0
    }
}

/// The array is filled by the first push, so that an unused list costs nothing to make.
#[cfg(without = "std")]
pub struct List<T, const N: usize>(Option<[T; N]>, usize);

#[cfg(without = "std")]
impl<T: Copy, const N: usize> List<T, N> {
    pub const fn new() -> Self {
        List(None, 0)
    }

    /// Returns whether there was room.
    pub fn try_push(&mut self, item: T) -> bool {
        let Some(slot) = self.0.get_or_insert_with(|| [item; N]).get_mut(self.1) else {
            return false;
        };
        *slot = item;
        self.1 += 1;
        true
    }

    pub fn truncate(&mut self, length: usize) {
        self.1 = self.1.min(length);
    }

    fn items(&self) -> &[T] {
        self.0.as_ref().map_or(&[], |items| &items[..self.1])
    }

    fn items_mut(&mut self) -> &mut [T] {
        let List(items, length) = self;
        items.as_mut().map_or(&mut [], |items| &mut items[..*length])
    }
}

impl<T: Copy, const N: usize> List<T, N> {
    /// Adds as many of the items as there is room for.
    pub fn extend(&mut self, items: &[T]) {
        for &item in items {
            self.try_push(item);
        }
    }

    /// Puts the last item in the place of this one.
    #[cfg(not(without = "dead-ends"))]
    pub fn swap_remove(&mut self, index: usize) {
        let last = self.len() - 1;
        self[index] = self[last];
        self.truncate(last);
    }

    /// Keeps the items for which `keep`, which may change them, returns true.
    #[cfg(not(without = "trailing"))]
    #[inline]
    pub fn retain_mut(&mut self, mut keep: impl FnMut(&mut T) -> bool) {
        let mut kept = 0;
        for index in 0..self.len() {
            if keep(&mut self[index]) {
                self[kept] = self[index];
                kept += 1;
            }
        }
        self.truncate(kept);
    }
}

impl<T: Copy, const N: usize> Clone for List<T, N> {
    fn clone(&self) -> Self {
        let mut list = List::new();
        list.clone_from(self);
        list
    }

    fn clone_from(&mut self, other: &Self) {
        self.truncate(0);
        self.extend(other);
    }
}

impl<T: Copy, const N: usize> Deref for List<T, N> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        self.items()
    }
}

impl<T: Copy, const N: usize> DerefMut for List<T, N> {
    fn deref_mut(&mut self) -> &mut [T] {
        self.items_mut()
    }
}
