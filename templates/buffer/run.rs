//! Some items of one block, as they are read and compared.

use core::ops::Range;
use core::slice;

use super::block::{within, Cell};
use super::tokens::Buffer;

/// An item as it lies in a buffer, and its span.
pub type Borrowed<'b, T, E> = (Result<&'b T, &'b E>, Range<usize>);

pub struct Run<'b, T, E> {
    pub cells: slice::Iter<'b, Cell<T>>,
    errors: slice::Iter<'b, (usize, E)>,
    pub base: usize,
    long_end: usize,
}

impl<'b, T, E> Run<'b, T, E> {
    #[inline(always)]
    pub fn empty() -> Self {
        Run { cells: [].iter(), errors: [].iter(), base: 0, long_end: 0 }
    }

    /// Those of the items at `indices` that are in the block of the item at `index`.
    #[inline(never)]
    pub fn around<X>(buffer: &'b Buffer<T, E, X>, index: usize, indices: Range<usize>) -> Self {
        let (number, _) = buffer.locate(index);
        let (block, first) = (&buffer.blocks[number], buffer.firsts[number]);
        let own = indices.start.saturating_sub(first)..block.cells.len().min(indices.end - first);
        let (cells, errors) = (block.cells[own.clone()].iter(), within(&block.errors, own).iter());
        Run { cells, errors, base: buffer.bases[number], long_end: block.long_end }
    }

    #[inline(always)]
    pub fn next(&mut self) -> Option<Borrowed<'b, T, E>> {
        let cell = self.cells.next()?;
        let item = match &cell.token {
            Some(token) => Ok(token),
            None => Err(&self.errors.next()?.1),
        };
        Some((item, cell.span(self.base, self.long_end)))
    }

    #[inline(always)]
    pub fn next_back(&mut self) -> Option<Borrowed<'b, T, E>> {
        let cell = self.cells.next_back()?;
        let item = match &cell.token {
            Some(token) => Ok(token),
            None => Err(&self.errors.next_back()?.1),
        };
        Some((item, cell.span(self.base, self.long_end)))
    }

    /// Passes over the tokens at one end that are equal in both runs, and returns their number. It is only
    /// a faster way than `next`, and may stop early.
    #[inline(always)]
    pub fn skip_same_tokens<const BACKWARDS: bool>(
        &mut self,
        other: &mut Self,
        is_same: impl Fn(&T, &T) -> bool,
    ) -> usize {
        let (ours, theirs) = (self.cells.as_slice(), other.cells.as_slice());
        let most =
            if self.long_end + other.long_end == 0 { ours.len().min(theirs.len()) } else { 0 };
        let distance = self.base.wrapping_sub(other.base);
        let differ = |(one, other): (&Cell<T>, &Cell<T>)| {
            let is_moved =
                |was: u16, is: u16| usize::from(was).wrapping_add(distance) == usize::from(is);
            let tokens = one.token.as_ref().zip(other.token.as_ref());
            !(is_moved(one.start, other.start)
                && is_moved(one.end, other.end)
                && tokens.is_some_and(|(one, other)| is_same(one, other)))
        };
        let count = match BACKWARDS {
            false => ours[..most].iter().zip(theirs).position(differ),
            true => ours[ours.len() - most..]
                .iter()
                .zip(&theirs[theirs.len() - most..])
                .rev()
                .position(differ),
        };
        let count = count.unwrap_or(most);
        for (run, cells) in [(self, ours), (other, theirs)] {
            run.cells =
                if BACKWARDS { cells[..cells.len() - count].iter() } else { cells[count..].iter() };
        }
        count
    }
}
