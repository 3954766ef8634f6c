//! Tells by its type what the value of an action is: a token, an `Option` or a `Result` of one, or `()`.
//!
//! A trait could do that, but rustc would then answer a wrong type with a list of impls. Here each kind
//! is a method of one `Taker`, and a call goes from one to the next through `Deref` until the type fits.
//! The last takes only a token, so the error is a plain "expected `Token`, found …".

use core::marker::PhantomData;
use core::ops::Deref;

use super::outcome::{emit, fail, Outcome};

/// How an action leaves the loop, or `None` if it scans on.
pub type Exit<T, F> = Option<Outcome<T, F>>;

/// Calls `$method` of the right taker. The value stands here twice, but the first never runs: it only
/// lets rustc know the type before it looks for the method.
/// A value with items or attributes must not be repeated, and comes with `once`.
macro_rules! yy_take {
    (once $types:ident.$method:ident($value:block)) => {{
        let yy_value = $value;
        $types.yy_taker_of(&yy_value).$method(yy_value)
    }};
    ($types:ident.$method:ident($value:block)) => {{
        let yy_taker = $types.yy_taker();
        if false {
            loop {}
            yy_taker.yy_expect($value);
        }
        yy_taker.$method($value)
    }};
}

pub(in super::super) use yy_take;

/// Holds the types of tokens and failures.
pub struct Types<T, F>(pub PhantomData<Outcome<T, F>>);

impl<T, F> Types<T, F> {
    #[inline(always)]
    pub fn yy_taker<V>(&self) -> Taker<V, T, F, 0> {
        Taker(PhantomData)
    }

    #[inline(always)]
    pub fn yy_taker_of<V>(&self, _: &V) -> Taker<V, T, F, 0> {
        Taker(PhantomData)
    }
}

/// The `N`th try at a value of the type `V`. `yy_ended` takes what an action ends with, and `yy_returned` what
/// follows a `return`.
pub struct Taker<V, T, F, const N: u8>(PhantomData<fn(V) -> Outcome<T, F>>);

macro_rules! yy_chain {
    ($($from:literal => $to:literal),*) => {$(
        impl<V, T, F> Deref for Taker<V, T, F, $from> {
            type Target = Taker<V, T, F, $to>;

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                &Taker(PhantomData)
            }
        }
    )*};
}

yy_chain!(0 => 1, 1 => 2, 2 => 3, 3 => 4, 4 => 5);

impl<V, T, F> Taker<V, T, F, 0> {
    pub fn yy_expect(&self, _: V) {}
}

impl<F> Taker<(), (), F, 0> {
    /// Even where tokens are `()`, that value scans on.
    #[inline(always)]
    pub fn yy_ended(&self, _: ()) -> Exit<(), F> {
        None
    }
}

impl<T, F> Taker<T, T, F, 1> {
    #[inline(always)]
    pub fn yy_ended(&self, token: T) -> Exit<T, F> {
        Some(emit(token))
    }

    #[inline(always)]
    pub fn yy_returned(&self, token: T) -> Outcome<T, F> {
        emit(token)
    }
}

impl<T, F> Taker<(), T, F, 2> {
    #[inline(always)]
    pub fn yy_ended(&self, _: ()) -> Exit<T, F> {
        None
    }
}

impl<T, F> Taker<Option<T>, T, F, 3> {
    #[inline(always)]
    pub fn yy_ended(&self, token: Option<T>) -> Exit<T, F> {
        token.map(emit)
    }
}

impl<T, F, G> Taker<Result<T, G>, T, F, 4> {
    #[inline(always)]
    pub fn yy_ended(&self, result: Result<T, G>) -> Exit<T, F>
    where
        G: Into<F>,
    {
        Some(result.map_or_else(fail, emit))
    }

    #[inline(always)]
    pub fn yy_returned(&self, result: Result<T, G>) -> Outcome<T, F>
    where
        G: Into<F>,
    {
        result.map_or_else(fail, emit)
    }
}

// rustc quotes these lines in its error.
#[rustfmt::skip]
impl<V, T, F> Taker<V, T, F, 5> {
    pub fn yy_ended(&self, token: T) -> Exit<T, F> { // To scan on, end the action with `;`.
        Some(emit(token))
    }

    pub fn yy_returned(&self, token: T) -> Outcome<T, F> { // `%option token-type` sets the type.
        emit(token)
    }
}
