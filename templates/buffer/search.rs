//! What an edit has to find among the old items.

use core::ops::Range;

use super::super::runtime::reads::USUAL_REACH;
use super::block::within;
use super::snapshots::Snapshot;
use super::step::Quirks;
use super::tokens::{Buffer, NEAR};

/// The first item for which the byte at `offset` was read, or the end of the input if it is there.
pub fn first_to_read<T, E, X>(buffer: &Buffer<T, E, X>, offset: usize) -> usize {
    let mut first = buffer.count_starting_by(offset);
    while first > 0 && buffer.span(first - 1).end + USUAL_REACH > offset {
        first -= 1;
    }
    let near = buffer
        .locate(
            buffer.count_starting_by(offset.saturating_sub(NEAR + USUAL_REACH)).saturating_sub(1),
        )
        .0;
    let blocks = if buffer.watchers > 0 { 0 } else { near }
        ..buffer.blocks.len().min(buffer.locate(first).0 + 1);
    for number in blocks {
        let (block, base) = (&buffer.blocks[number], buffer.bases[number]);
        if block.overreach > if number < near { NEAR } else { 0 } {
            let reach = |&(index, quirks): &(usize, Quirks)| {
                (block.span(index, base).end + USUAL_REACH).saturating_add(quirks.overreach)
            };
            if let Some((index, _)) = block.notes.iter().find(|note| reach(note) > offset) {
                return first.min(buffer.firsts[number] + index);
            }
        }
    }
    first
}

/// The last index up to `index` at which lexing can start. With user state, that takes a snapshot.
pub fn restart<T, E, X>(buffer: &Buffer<T, E, X>, index: usize, needs_snapshot: bool) -> usize {
    let (last, _) = buffer.locate(index);
    let mut blocks = buffer.blocks.iter().zip(&buffer.firsts).take(last + 1).rev();
    let in_block = blocks.find_map(|(block, &first)| {
        let earlier = 0..block.cells.len().min(index - first);
        let count = match needs_snapshot {
            true => within(&block.snapshots, earlier).last()?.0 + 1,
            false => {
                let notes =
                    within(&block.notes, earlier.clone()).iter().rev().zip(earlier.clone().rev());
                earlier.end - notes.take_while(|(note, at)| note.0 == *at && note.1.is_tied).count()
            }
        };
        (count > 0).then_some(first + count)
    });
    in_block.unwrap_or(0)
}

/// The item that ends at this position, if lexing can start after it.
pub fn ending_at<T, E, X>(buffer: &Buffer<T, E, X>, position: usize) -> Option<usize> {
    let index = buffer.count_starting_by(position.checked_sub(1)?).checked_sub(1)?;
    let (block, within_block) = buffer.locate(index);
    let is_tied = buffer.blocks[block].quirks(within_block).is_tied;
    (buffer.span(index).end == position && !is_tied).then_some(index)
}

/// The user state after an item, if it was kept.
pub fn snapshot<T, E, X>(buffer: &Buffer<T, E, X>, index: usize) -> Option<&Snapshot> {
    let (block, index) = buffer.locate(index);
    within(&buffer.blocks[block].snapshots, index..index + 1).first().map(|found| &found.1)
}

/// The first position from this one on at which the user state was kept.
pub fn next_snapshot<T, E, X>(buffer: &Buffer<T, E, X>, position: usize) -> Option<usize> {
    let first = buffer.bases.partition_point(|&base| base < position).saturating_sub(1);
    buffer.blocks[first..].iter().zip(&buffer.bases[first..]).find_map(|(block, &base)| {
        block
            .snapshots
            .iter()
            .map(|found| block.span(found.0, base).end)
            .find(|&end| end >= position)
    })
}

/// From the first of these items that depends on its place to the last such in its block. What is skipped
/// after the last item counts as one more.
pub fn next_placed<T, E, X>(
    buffer: &Buffer<T, E, X>,
    indices: Range<usize>,
) -> Option<Range<usize>> {
    let end = if buffer.watchers > 0 { buffer.locate(indices.end).0 + 1 } else { 0 };
    let numbers =
        (buffer.locate(indices.start).0..end).filter(|&number| buffer.blocks[number].has_placed);
    let mut found = numbers.filter_map(|number| {
        let (first, notes) = (buffer.firsts[number], &buffer.blocks[number].notes);
        let notes = within(notes, indices.start.saturating_sub(first)..indices.end - first);
        let mut placed = notes.iter().filter(|note| note.1.is_placed).map(|note| first + note.0);
        let start = placed.next()?;
        Some(start..placed.next_back().unwrap_or(start) + 1)
    });
    let has_tail = buffer.is_tail_placed && indices.contains(&buffer.len());
    found.next().or(has_tail.then_some(buffer.len()..buffer.len() + 1))
}

/// Where an item starts, or for the index after the last, where the input ends.
pub fn start_of<T, E, X>(buffer: &Buffer<T, E, X>, index: usize) -> usize {
    if index < buffer.len() {
        buffer.span(index).start
    } else {
        buffer.input_length
    }
}
