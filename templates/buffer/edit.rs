//! `relex`: after an edit, lexes from the first token that read an edited byte, until the position and
//! the state agree with the old ones.

extern crate std;

use core::mem;
use core::ops::Range;
use std::vec::Vec;

use super::super::engine::automaton::Automaton;
use super::super::runtime::place::Hindrance;
use super::super::runtime::reads::USUAL_REACH;
use super::super::runtime::text::Text;
use super::block::Block;
use super::builder::{Builder, CAPACITY};
use super::state::State;
use super::step::{entry_of, Buffered, Entry, Quirks};
use super::tokens::{is_watcher, Buffer, NEAR};

/// Which items an edit has replaced by which. Those before are as they were, and those after have only
/// moved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Change {
    /// The indices that the replaced items had.
    pub old: Range<usize>,
    /// The indices of the items in their place. Both ranges have the same start.
    pub new: Range<usize>,
}

/// The user state of a lexer that can start again in the middle of its input.
#[diagnostic::on_unimplemented(
    message = "`relex` needs a lexer that has no user state, and this one has `{Self}`",
    label = "it cannot know what that state was in the middle of the text",
    note = "keep the state in modes or start conditions, or call `tokenize` again after each edit"
)]
pub trait Stateless {}

impl Stateless for () {}

/// Where the text differs: what lay from `start` to `old_end` now ends at `new_end`.
#[derive(Clone, Copy)]
struct Edit {
    start: usize,
    old_end: usize,
    new_end: usize,
}

impl Edit {
    /// No change, but the items up to `end` are lexed again.
    fn at(end: usize) -> Edit {
        Edit { start: 0, old_end: end, new_end: end }
    }
}

impl Change {
    /// Takes in a change that was made afterwards, and ends no sooner.
    fn extend(&mut self, later: Change) {
        if !later.old.is_empty() || !later.new.is_empty() {
            let start = self.old.start.min(later.old.start);
            self.old = start..self.old.end + (later.old.end - self.new.end);
            self.new = start..later.new.end;
        }
    }
}

impl<T, E, X> Buffer<T, E, X> {
    #[track_caller]
    pub(in super::super) fn edit<L: Buffered<Token = T, Error = E>>(
        &mut self,
        automaton: impl Automaton,
        new_lexer: impl Fn() -> L,
        text: &(impl Text + ?Sized),
        (range, length): (Range<usize>, usize),
    ) -> Change {
        let (old_length, new_length) = (self.input_length, text.raw().len());
        assert!(
            range.start <= range.end
                && range.end <= old_length
                && new_length.checked_sub(length) == Some(old_length - range.len()),
            "replacing {:?} of {} bytes by {} does not make a text of {}",
            range,
            old_length,
            length,
            new_length
        );
        // An edit may make or break a byte order mark, which bears on the first token.
        let first_bytes = automaton.tables().first_position("\u{feff}".as_bytes());
        let start = if range.start < first_bytes { 0 } else { range.start };
        let first = self.first_to_read(start);
        let edit = Edit {
            start,
            old_end: range.end + first_bytes,
            new_end: range.start + length + first_bytes,
        };
        let mut change = self.repair(new_lexer(), text, first, edit);
        self.input_length = new_length;

        while let Some(placed) = self.next_placed(change.new.end) {
            let end = self.span(placed.end - 1).end.saturating_sub(1);
            change.extend(self.repair(new_lexer(), text, placed.start, Edit::at(end)));
        }
        if self.is_tail_placed {
            change.extend(self.repair(new_lexer(), text, self.len(), Edit::at(new_length)));
        }
        change
    }

    /// The first item for which the byte at `offset` was read, or the end of the input if it is there.
    fn first_to_read(&self, offset: usize) -> usize {
        let mut first = self.count_starting_by(offset);
        while first > 0 && self.span(first - 1).end + USUAL_REACH > offset {
            first -= 1;
        }
        let near = self
            .locate(
                self.count_starting_by(offset.saturating_sub(NEAR + USUAL_REACH)).saturating_sub(1),
            )
            .0;
        let blocks = if self.watchers > 0 { 0 } else { near }
            ..self.blocks.len().min(self.locate(first).0 + 1);
        for number in blocks {
            let (block, base) = (&self.blocks[number], self.bases[number]);
            if block.overreach > if number < near { NEAR } else { 0 } {
                let reach = |&(index, quirks): &(usize, Quirks)| {
                    (block.span(index, base).end + USUAL_REACH).saturating_add(quirks.overreach)
                };
                if let Some((index, _)) = block.notes.iter().find(|note| reach(note) > offset) {
                    return first.min(self.firsts[number] + index);
                }
            }
        }
        first
    }

    /// From the next item that depends on its place to the last in the same block.
    fn next_placed(&self, from: usize) -> Option<Range<usize>> {
        let blocks = self.locate(from).0..if self.watchers > 0 { self.blocks.len() } else { 0 };
        blocks.filter(|&number| self.blocks[number].has_placed).find_map(|number| {
            let placed = self.blocks[number].notes.iter().filter(|note| note.1.is_placed);
            let mut indices =
                placed.map(|note| self.firsts[number] + note.0).filter(|&index| index >= from);
            let first = indices.next()?;
            Some(first..indices.next_back().unwrap_or(first) + 1)
        })
    }

    fn is_tied(&self, index: usize) -> bool {
        let (block, index) = self.locate(index);
        self.blocks[block].quirks(index).is_tied
    }

    fn state(&self, index: usize) -> State {
        let (block, index) = self.locate(index);
        self.blocks[block].state(index)
    }

    /// Lexes from the item `first` on. Nothing is changed until that is over, since a callback may panic.
    #[track_caller]
    fn repair<L: Buffered<Token = T, Error = E>>(
        &mut self,
        mut lexer: L,
        text: &(impl Text + ?Sized),
        mut first: usize,
        edit: Edit,
    ) -> Change {
        while first > 0 && self.is_tied(first - 1) {
            first -= 1;
        }
        if let Some(before) = first.checked_sub(1) {
            let (position, place) = (self.span(before).end, &mut lexer.cursor().place);
            assert!(
                text.is_boundary(position),
                "the text has changed outside the range of the edit"
            );
            place.seek(position..position);
            self.state(before).restore(place);
        }
        let (mut entries, mut old) = (Vec::new(), first);
        let old_end = loop {
            // The items just before the edit have most likely not read it. The careful path can tell.
            let is_before = entries.is_empty()
                && first < self.len()
                && self.span(first).end + 1 < edit.start
                && self.span(first).end + USUAL_REACH > edit.start;
            lexer.cursor().place.set(Hindrance::Exact, is_before);
            let Some(item) = lexer.item_from(None) else {
                self.is_tail_placed = lexer.cursor().reads.take().1;
                break self.len();
            };
            let entry = entry_of(&mut lexer, item.is_err(), text.raw().len());
            let has_read_it = entry.reach.max(entry.span.end + 2) > edit.start;
            if is_before && !has_read_it && !entry.quirks.is_tied {
                (first, old) = (first + 1, old + 1);
                continue;
            }
            // A rule may look at the byte before its token, so that must be beyond the edit too.
            let is_past = entry.span.end > edit.new_end && !entry.quirks.is_tied;
            let is_joined = is_past && {
                let end = entry.span.end - edit.new_end + edit.old_end;
                while old < self.len() && (self.span(old).end < end || self.is_tied(old)) {
                    old += 1;
                }
                old < self.len() && self.span(old).end == end && self.state(old) == entry.state
            };
            entries.push((entry, item));
            if is_joined {
                break old + 1;
            }
        };
        let change = Change { old: first..old_end, new: first..first + entries.len() };
        self.replace(first..old_end, entries, edit.new_end.wrapping_sub(edit.old_end));
        change
    }

    /// Puts `entries` in the place of some items, and moves the later ones.
    fn replace(&mut self, old: Range<usize>, entries: Vec<(Entry, Result<T, E>)>, shift: usize) {
        let ((first, head_length), (last, tail_start)) =
            (self.locate(old.start), self.locate(old.end));
        let (blocks, mut builder) =
            (first..self.blocks.len().min(last + 1), Builder::new(CAPACITY));
        self.watchers -=
            self.blocks[blocks.clone()].iter().filter(|block| is_watcher(block)).count();
        let tail = self.blocks.get_mut(last).map(|block| block.split_off(tail_start));
        if let Some(head) = self.blocks.get_mut(first) {
            head.split_off(head_length);
            head.cells
                .reserve_exact(entries.len().min(CAPACITY.saturating_sub(head_length).max(8)));
            builder.reopen(mem::replace(head, Block::new()), self.bases[first]);
        }
        for (entry, item) in entries {
            let span = entry.span.clone();
            builder.prepare(entry);
            builder.put(span, item);
        }
        if let Some(tail) = tail {
            builder.append(tail, self.bases[last].wrapping_add(shift));
        }
        self.splice(blocks, builder, shift);
    }
}
