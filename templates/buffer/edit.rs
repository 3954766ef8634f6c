//! `relex`: after an edit, lexes from the first token that read an edited byte, until the position and
//! the state agree with the old ones. Later tokens that depend on their place are then lexed again too.

use core::mem;
use core::ops::Range;

use super::super::runtime::text::Text;
use super::block::Block;
use super::builder::{Builder, CAPACITY};
use super::change::{self, Change};
use super::pass::Pass;
use super::search;
use super::state::State;
use super::step::Buffered;
use super::swept::Swept;
use super::tokens::{is_watcher, Buffer};

/// What a repair has to get past, and what lies beyond that.
#[derive(Clone, Copy)]
struct Damage {
    /// The first item that may be wrong.
    first: usize,
    /// Where the text is the old one again, counted in the new text.
    end: usize,
    /// How far the text from there on has moved. It wraps around if it is negative.
    shift: usize,
}

impl<T, E, X> Buffer<T, E, X> {
    #[track_caller]
    pub(in super::super) fn edit<L: Buffered<Token = T, Error = E>>(
        &mut self,
        automaton: impl Swept,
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
        let first =
            search::first_to_read(self, if range.start < first_bytes { 0 } else { range.start });
        let (end, shift) =
            (range.start + length + first_bytes, new_length.wrapping_sub(old_length));

        // One lexer makes all repairs, so that it counts each line and follows each dead end only once.
        let mut pass = Pass::new(automaton, new_lexer(), text.raw());
        let (mut change, mut done) = repair(self, &mut pass, text, Damage { first, end, shift });
        self.input_length = new_length;
        while let Some(placed) =
            search::next_placed(self, done..usize::MAX).filter(|_| !pass.job.has_ended)
        {
            if !pass.job.lexer.is_over(text.raw()) {
                pass.job.lexer = new_lexer();
            }
            let damage = Damage {
                first: placed.start,
                end: search::start_of(self, placed.end - 1),
                shift: 0,
            };
            let (later, end) = repair(self, &mut pass, text, damage);
            (change, done) = (change::join(change, later, shift != 0), end);
        }
        change
    }
}

/// Replaces some items. Returns the change, and the index after the last item that was lexed again.
/// Nothing is changed until the lexing is over, since a callback may panic.
#[track_caller]
fn repair<L: Buffered, X>(
    buffer: &mut Buffer<L::Token, L::Error, X>,
    pass: &mut Pass<'_, impl Swept, L>,
    text: &(impl Text + ?Sized),
    damage: Damage,
) -> (Change, usize) {
    let first = search::restart(buffer, damage.first, L::HAS_EXTRAS);
    if let Some(before) = first.checked_sub(1) {
        let (position, place) = (buffer.span(before).end, &mut pass.job.lexer.cursor().place);
        assert!(text.is_boundary(position), "the text has changed outside the range of the edit");
        place.seek(position..position);
        buffer.state_at(first).restore(place);
        if let Some((history, snapshot)) =
            pass.history.as_mut().zip(search::snapshot(buffer, before))
        {
            history.resume(position, snapshot.clone());
            if let Some(extras) = (history.keeper.restore)(snapshot) {
                *pass.job.lexer.extras() = extras;
            }
        }
    }
    let old = first..rejoin(buffer, pass, Damage { first, ..damage }).unwrap_or(buffer.len());
    let new = pass.take_items(buffer.relocate);
    let outcome =
        (change::between::<L, X>((buffer, old.clone()), &new, damage.shift), first + new.len());
    if pass.job.has_ended {
        buffer.is_tail_placed = new.is_tail_placed;
    }
    replace(buffer, old, new, damage.shift);
    outcome
}

/// Lexes until all is as it was after some old item, and returns the index after that. Between two
/// comparisons the lexer runs at its full speed, and for longer each time.
fn rejoin<L: Buffered, X>(
    buffer: &Buffer<L::Token, L::Error, X>,
    pass: &mut Pass<'_, impl Swept, L>,
    Damage { first, end, shift }: Damage,
) -> Option<usize> {
    // Stopping for fewer items than this would take longer than lexing them.
    let worth_stopping = (2 * CAPACITY).max(buffer.len() / 512);
    // A rule may look at the byte before its token, so that must be beyond the damage too.
    let mut target = end + 1;
    loop {
        if L::HAS_EXTRAS {
            let after = search::next_snapshot(buffer, target.wrapping_sub(shift));
            target = after.map_or(usize::MAX, |after| after.wrapping_add(shift));
        }
        let mut position = pass.run_to(target.min(pass.due()))?;
        while position < target {
            pass.take_snapshot(position);
            position = pass.run_to(target.min(pass.due()))?;
        }
        target = position + 1 + (position - end) / 4;
        let old =
            search::ending_at(buffer, position.wrapping_sub(shift)).filter(|&index| index >= first);
        let is_same = |&index: &usize| {
            buffer.state_at(index + 1) == State::of(&pass.job.lexer.cursor().place)
                && pass.is_at(search::snapshot(buffer, index))
        };
        if let Some(index) = old.filter(is_same) {
            let Some(placed) = search::next_placed(buffer, index + 1..index + worth_stopping)
            else {
                search::snapshot(buffer, index)
                    .into_iter()
                    .for_each(|it| pass.job.builder.attach(it.clone()));
                return Some(index + 1);
            };
            target = position.max(search::start_of(buffer, placed.end - 1).wrapping_add(shift)) + 1;
        }
        pass.take_snapshot(position);
    }
}

/// Puts the items of `new` in the place of some old ones, and moves the later ones.
fn replace<T, E, X>(
    buffer: &mut Buffer<T, E, X>,
    old: Range<usize>,
    new: Buffer<T, E, X>,
    shift: usize,
) {
    let ((first, head_length), (last, tail_start)) =
        (buffer.locate(old.start), buffer.locate(old.end));
    let (blocks, mut builder) = (first..buffer.blocks.len().min(last + 1), Builder::new(CAPACITY));
    buffer.watchers -=
        buffer.blocks[blocks.clone()].iter().filter(|block| is_watcher(block)).count();
    let tail = buffer.blocks.get_mut(last).map(|block| block.split_off(tail_start));
    if let Some(head) = buffer.blocks.get_mut(first) {
        head.split_off(head_length);
        builder.reopen(mem::replace(head, Block::new()), buffer.bases[first]);
    }
    // The blocks at both ends are merged with their neighbours, and those between are only moved.
    for (number, (block, base)) in new.blocks.into_iter().zip(new.bases).enumerate() {
        if number == 0 {
            builder.append(block, base);
        } else {
            builder.close();
            builder.reopen(block, base);
        }
    }
    if let Some(tail) = tail {
        builder.append(tail, buffer.bases[last].wrapping_add(shift));
    }
    buffer.splice(blocks, builder, shift);
}
