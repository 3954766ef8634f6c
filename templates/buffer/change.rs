//! What `relex` reports.

use core::ops::Range;

use super::run::Run;
use super::step::Buffered;
use super::tokens::Buffer;

/// Which items an edit has replaced by which. Those before are as they were, and those after have only
/// moved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Change {
    /// The indices that the replaced items had.
    pub old: Range<usize>,
    /// The indices of the items in their place. Both ranges have the same start.
    pub new: Range<usize>,
}

/// The change from the items at `indices` to all of `new`, less those at either end that are the same.
/// At the far end they may have moved by `shift`.
pub fn between<L: Buffered, X>(
    (old, indices): Part<'_, L, X>,
    new: &Buffer<L::Token, L::Error, X>,
    shift: usize,
) -> Change {
    let head = count_same::<L, X, false>([(old, indices.clone()), (new, 0..new.len())], 0);
    let start = indices.start + head;
    let tail = count_same::<L, X, true>([(old, start..indices.end), (new, head..new.len())], shift);
    Change { old: start..indices.end - tail, new: start..indices.start + new.len() - tail }
}

/// Some items of a buffer.
type Part<'b, L, X> = (&'b Buffer<<L as Buffered>::Token, <L as Buffered>::Error, X>, Range<usize>);

/// How many items are the same in two parts, from their starts or from their ends.
fn count_same<L: Buffered, X, const BACKWARDS: bool>(
    parts: [Part<'_, L, X>; 2],
    shift: usize,
) -> usize {
    let (most, mut count) = (parts[0].1.len().min(parts[1].1.len()), 0);
    while count < most {
        let [mut old, mut new] =
            parts.clone().map(|(buffer, Range { start, end })| match BACKWARDS {
                false => Run::around(buffer, start + count, start + count..end),
                true => Run::around(buffer, end - count - 1, start..end - count),
            });
        old.base = old.base.wrapping_add(shift);
        loop {
            count += old.skip_same_tokens::<BACKWARDS>(&mut new, |one, other| {
                L::is_same(Ok(one), Ok(other))
            });
            let pair = match BACKWARDS {
                false => old.next().zip(new.next()),
                true => old.next_back().zip(new.next_back()),
            };
            match pair {
                Some(((one, was), (other, is))) if was == is && L::is_same(one, other) => {
                    count += 1
                }
                Some(_) => return count,
                None => break,
            }
        }
    }
    count
}

/// One change for two, of which the second was made afterwards and further on.
pub fn join(first: Change, second: Change, has_moved: bool) -> Change {
    let is_empty = |change: &Change| change.old.is_empty() && change.new.is_empty();
    if is_empty(&second) {
        return first;
    } else if is_empty(&first) && !has_moved {
        return second;
    }
    let (start, end) = (first.old.start.min(second.old.start), first.new.end.max(second.old.end));
    Change {
        old: start..first.old.end + (end - first.new.end),
        new: start..second.new.end + (end - second.old.end),
    }
}
