//! Reads and writes whose bounds the engine has already proved.

#[cfg(without = "unsafe")]
pub use self::checked::*;
#[cfg(not(without = "unsafe"))]
pub use self::unchecked::*;

pub mod checked {
    #[inline(always)]
    pub fn item<T: Copy>(items: &[T], index: usize) -> T {
        items[index]
    }

    #[inline(always)]
    pub fn item_mut<T>(items: &mut [T], index: usize) -> &mut T {
        &mut items[index]
    }

    /// The `N` items from `index` on.
    #[inline(always)]
    pub fn array<T: Copy, const N: usize>(items: &[T], index: usize) -> [T; N] {
        let items = &items[index..index + N];
        core::array::from_fn(|offset| items[offset])
    }

    #[inline(always)]
    pub fn store<T: Copy, const N: usize>(items: &mut [T], index: usize, values: [T; N]) {
        items[index..index + N].copy_from_slice(&values);
    }

    #[inline(always)]
    pub fn substring(text: &str, start: usize, end: usize) -> &str {
        &text[start..end]
    }
}

/// The same without the checks, which would cost a compare and a register on each byte of input.
/// Debug builds keep them.
#[cfg(not(without = "unsafe"))]
pub mod unchecked {
    #[inline(always)]
    pub fn item<T: Copy>(items: &[T], index: usize) -> T {
        debug_assert!(index < items.len());
        // SAFETY: an index comes out of the generator's tables, or was just compared with the length.
        unsafe { *items.as_ptr().add(index) }
    }

    #[inline(always)]
    pub fn item_mut<T>(items: &mut [T], index: usize) -> &mut T {
        debug_assert!(index < items.len());
        // SAFETY: as for `store`.
        unsafe { &mut *items.as_mut_ptr().add(index) }
    }

    #[inline(always)]
    pub fn array<T: Copy, const N: usize>(items: &[T], index: usize) -> [T; N] {
        debug_assert!(index + N <= items.len());
        // SAFETY: as for `item`. An array is aligned like its items.
        unsafe { *items.as_ptr().add(index).cast() }
    }

    #[inline(always)]
    pub fn store<T: Copy, const N: usize>(items: &mut [T], index: usize, values: [T; N]) {
        debug_assert!(index + N <= items.len());
        // SAFETY: the lists that are written have room for an entry at every position of a block.
        unsafe { *items.as_mut_ptr().add(index).cast() = values }
    }

    #[inline(always)]
    pub fn substring(text: &str, start: usize, end: usize) -> &str {
        debug_assert!(text.get(start..end).is_some());
        // SAFETY: patterns for text match whole characters, and whatever else moves a position
        // checks that it stays on a character boundary.
        unsafe { text.get_unchecked(start..end) }
    }
}

/// Tells the compiler to lay the calling branch out of the way.
#[cold]
#[inline(always)]
pub fn cold() {}
