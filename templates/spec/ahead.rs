//! Looking ahead and going back.

use core::fmt;
use core::marker::PhantomData;

use super::automaton::Dfa;
use super::input::Input;
use super::lexer::{Lexer, Slice};
use super::markers;
use super::orders::{Cursor, Waiting};
use super::runtime::text::Text;
use super::source::{Source, Whole};

/// A state of a lexer to which `rewind` returns.
pub struct Checkpoint<'input, T, E> {
    input: &'input Input,
    cursor: Cursor<Waiting<T, E>>,
    copy_item: CopyItem<Waiting<T, E>>,
}

type CopyItem<I> = fn(&I) -> Option<I>;

/// Clones an item if its type allows that. The generated code, which knows the type, implements it.
pub trait Copies<I> {
    fn copy_item(item: &I) -> Option<I>;
}

/// What must be `Clone` for a lexer to be copied: its items, if actions queue any.
#[cfg(not(without = "queue"))]
pub type Queued<T, E> = Result<T, E>;
#[cfg(without = "queue")]
pub type Queued<T, E> = PhantomData<Result<T, E>>;

#[diagnostic::on_unimplemented(
    message = "this lexer cannot go back in its input",
    note = "it reads from a reader or chunks, or its spec changes the input by `yy.unput`, `yy.push_input` or `yy.push_reader`",
    note = "over a slice, a lexer with `yy.unput` can still look ahead by `clone`"
)]
pub trait Unchanging<'input> {
    fn input(&self) -> &'input Input;
}

impl<'input> Unchanging<'input> for Whole<'input> {
    #[inline(always)]
    fn input(&self) -> &'input Input {
        self.0
    }
}

#[diagnostic::on_unimplemented(
    message = "this lexer cannot be cloned, since a reader cannot",
    note = "it reads from a reader or chunks, or its spec calls `yy.push_input` or `yy.push_reader`"
)]
pub trait Repeatable {
    fn repeat(&self) -> Self;
}

#[cfg(without = "includes")]
impl Repeatable for Slice<'_> {
    #[inline(always)]
    fn repeat(&self) -> Self {
        #[cfg(not(without = "owned"))]
        return self.copy();
        #[cfg(without = "owned")]
        return *self;
    }
}

#[cfg(not(without = "peek"))]
impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E, markers::Peek> {
    /// The item that `next` will return. Its action runs now, but the current token and condition stay
    /// as they are. `begin` drops the item, and its text is scanned again.
    #[inline]
    pub fn peek<'input>(&mut self) -> Option<&Result<T, E>>
    where
        S: Unchanging<'input>,
        Self: Iterator<Item = Result<T, E>>,
    {
        if self.cursor.front().is_none() {
            let (before, input) = (self.cursor.place.clone(), self.source.input());
            let item = self.next();
            if !core::ptr::eq(input, self.source.input()) {
                panic!("an action has replaced its lexer");
            }
            self.cursor.finish_peek(before, item);
        }
        self.cursor.front()
    }
}

#[cfg(not(without = "checkpoint"))]
impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E, markers::Checkpoint> {
    /// The position, the conditions and the items that wait, but not the user state.
    #[inline]
    pub fn checkpoint<'input>(&self) -> Checkpoint<'input, T, E>
    where
        S: Unchanging<'input>,
        A: Copies<Waiting<T, E>>,
        Queued<T, E>: Clone,
    {
        let (input, copy_item) = (self.source.input(), A::copy_item);
        Checkpoint { input, cursor: self.cursor.copy(Dfa, input.raw(), copy_item), copy_item }
    }
}

#[cfg(not(without = "rewind"))]
impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E, markers::Rewind> {
    /// Goes back, or forward, to a checkpoint.
    ///
    /// # Panics
    ///
    /// If it was taken in other input.
    #[inline]
    #[track_caller]
    pub fn rewind<'input>(&mut self, checkpoint: Checkpoint<'input, T, E>)
    where
        S: Unchanging<'input>,
    {
        self.cursor.rewind(self.source.input().raw(), checkpoint.cursor, checkpoint.input.raw());
    }
}

impl<A: Copies<Waiting<T, E>>, S: Source + Repeatable, T, X: Clone, E> Clone
    for Lexer<A, S, T, X, E>
where
    Queued<T, E>: Clone,
{
    #[inline(always)]
    fn clone(&self) -> Self {
        let cursor = self.cursor.copy(Dfa, self.source.text().raw(), A::copy_item);
        Lexer {
            extra: self.extra.clone(),
            source: self.source.repeat(),
            cursor,
            types: PhantomData,
            precedence: [],
        }
    }
}

#[cfg(not(without = "includes"))]
impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E> {
    /// A lexer that can push input cannot be cloned. This makes the compiler say why.
    #[doc(hidden)]
    #[allow(clippy::should_implement_trait)]
    pub fn clone(&self) -> Self
    where
        S: Repeatable,
    {
        unreachable!()
    }
}

impl<T, E> Clone for Checkpoint<'_, T, E> {
    fn clone(&self) -> Self {
        Checkpoint { cursor: self.cursor.copy(Dfa, self.input.raw(), self.copy_item), ..*self }
    }
}

impl<T, E> fmt::Debug for Checkpoint<'_, T, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checkpoint").finish_non_exhaustive()
    }
}
