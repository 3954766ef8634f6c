//! Clones a value if its type allows that, where no bound may ask for it.
//!
//! `Original(&value).try_copy()` finds the first method if the type is known to be `Clone`, and
//! otherwise, through `Deref`, the second.

pub struct Original<'v, T>(pub &'v T);

pub struct Uncloned;

impl<T: Clone> Original<'_, T> {
    #[inline(always)]
    pub fn try_copy(&self) -> Option<T> {
        Some(self.0.clone())
    }
}

impl Uncloned {
    #[inline(always)]
    pub fn try_copy<T>(&self) -> Option<T> {
        None
    }
}

impl<T> core::ops::Deref for Original<'_, T> {
    type Target = Uncloned;

    fn deref(&self) -> &Uncloned {
        &Uncloned
    }
}
