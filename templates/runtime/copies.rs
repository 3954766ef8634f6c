//! Clones a value if its type allows that, where no bound may ask for it.
//!
//! `(&Original(&value)).try_copy()` finds the first method if the type is known to be `Clone`, and
//! otherwise, with one more `&`, the second.

pub struct Original<'v, T>(pub &'v T);

pub trait Cloned<T> {
    fn try_copy(&self) -> Option<T>;
}

impl<T: Clone> Cloned<T> for Original<'_, T> {
    #[inline(always)]
    fn try_copy(&self) -> Option<T> {
        Some(self.0.clone())
    }
}

pub trait Uncloned<T> {
    #[inline(always)]
    fn try_copy(&self) -> Option<T> {
        None
    }
}

impl<T> Uncloned<T> for &Original<'_, T> {}
