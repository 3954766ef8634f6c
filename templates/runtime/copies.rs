//! Clones a value if its type allows that, where no bound may ask for it.
//!
//! `Original(&value).try_copy()` finds the first method if the type is known to be `Clone`, and
//! otherwise, through `Deref`, the second.

pub struct Original<'v, T>(pub &'v T);

pub struct Unable;

impl<T: Clone> Original<'_, T> {
    #[inline(always)]
    pub fn try_copy(&self) -> Option<T> {
        Some(self.0.clone())
    }
}

impl Unable {
    #[inline(always)]
    pub fn try_copy<T>(&self) -> Option<T> {
        None
    }
}

impl<T> core::ops::Deref for Original<'_, T> {
    type Target = Unable;

    fn deref(&self) -> &Unable {
        &Unable
    }
}

/// In the same way, `Pair(&one, &other).yy_equality()` compares two values if their type allows that.
#[cfg(not(without = "buffer"))]
pub struct Pair<'v, T>(pub &'v T, pub &'v T);

#[cfg(not(without = "buffer"))]
impl<T: PartialEq> Pair<'_, T> {
    #[inline(always)]
    pub fn yy_equality(&self) -> Option<bool> {
        Some(self.0 == self.1)
    }
}

#[cfg(not(without = "buffer"))]
impl Unable {
    #[inline(always)]
    pub fn yy_equality(&self) -> Option<bool> {
        None
    }
}

#[cfg(not(without = "buffer"))]
impl<T> core::ops::Deref for Pair<'_, T> {
    type Target = Unable;

    fn deref(&self) -> &Unable {
        &Unable
    }
}
