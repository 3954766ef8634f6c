//! The tokens that need no code to make them, as a table.
//!
//! The compiler makes a `match` on the rule a lookup only as long as the caller does not match on the
//! token too. Otherwise it is a jump that the processor cannot foresee, which costs a third of the
//! speed on C. That `match` is the safe twin of this, and serves debug builds and large tokens.

use core::mem::ManuallyDrop;

/// Whether tokens of this type are looked up. Only an optimized build does without copying the table,
/// and a large token is cheaper to build than to copy.
#[inline(always)]
pub const fn suits<T>() -> bool {
    !cfg!(debug_assertions) && core::mem::size_of::<T>() <= 24
}

/// Takes one entry out of a table, and forgets the others. A token need not be `Copy`.
#[inline(always)]
pub fn entry<T, const N: usize>(table: [ManuallyDrop<Option<T>>; N], index: usize) -> Option<T> {
    // SAFETY: the table is owned, and none of its entries is dropped or read again. `take` would write
    // to it, and the compiler might then make a real copy of it for each token.
    unsafe { core::ptr::read(&*table[index]) }
}
