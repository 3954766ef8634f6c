//! Room for what few lexers ever need.

#[cfg(not(without = "std"))]
extern crate std;

/// One pointer, which is null until the value is needed.
#[cfg(not(without = "std"))]
pub type Lazy<T> = Option<std::boxed::Box<T>>;

/// Without the standard library the room is in place, but nothing is written until it is needed.
#[cfg(without = "std")]
pub type Lazy<T> = Option<T>;

/// The value, if it was made.
#[inline(always)]
pub fn get<T>(lazy: &Lazy<T>) -> Option<&T> {
    match lazy {
        Some(value) => Some(value),
        None => None,
    }
}
