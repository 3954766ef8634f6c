//! `tokenize`: sweeps for as long as it can, and takes a step wherever it cannot.

extern crate std;

use core::mem;
use core::ops::Range;

use super::block::{Cell, LONG};
use super::builder::{Builder, CAPACITY};
use super::sink::{Sink, WINDOW};
use super::state::State;
use super::step::{step, Buffered};
use super::sweep::{Sweeper, Swept};
use super::tokens::Buffer;

/// A sweep that finds fewer tokens than this was not worth starting.
const WORTHWHILE: usize = 4;

/// The most steps that are taken after such sweeps before another is tried.
const LONGEST_PAUSE: usize = 256;

impl<T, E, X> Buffer<T, E, X> {
    pub(in super::super) fn fill<L: Buffered<Token = T, Error = E>>(
        automaton: impl Swept,
        mut lexer: L,
        input: &[u8],
        relocate: fn(E, Range<usize>) -> E,
    ) -> Self {
        let (mut builder, mut pause) = (Builder::new(CAPACITY.min(input.len() + WINDOW)), 1);
        let mut sweeper = Sweeper::default();
        'input: loop {
            while let Some(count) =
                sweep_on((automaton, &mut sweeper), &mut lexer, input, &mut builder)
            {
                pause = if count < WORTHWHILE { LONGEST_PAUSE.min(2 * pause) } else { 1 };
                if count == 0 || builder.open.cells.capacity() - builder.open.cells.len() >= WINDOW
                {
                    break;
                }
            }
            for _ in 0..pause {
                let Some(entry) = step(&mut lexer, input.len()) else { break 'input };
                builder.push(entry);
            }
        }
        let mut buffer = Buffer::new(input.len(), relocate);
        buffer.is_tail_placed = lexer.cursor().reads.take().1;
        buffer.splice(0..0, builder, 0);
        buffer
    }
}

/// How many tokens a sweep has added to the open block, if the lexer is free to make one.
#[inline(always)]
fn sweep_on<L: Buffered>(
    (automaton, sweeper): (impl Swept, &mut Sweeper),
    lexer: &mut L,
    input: &[u8],
    builder: &mut Builder<L::Token, L::Error>,
) -> Option<usize> {
    let has_orders = lexer.has_orders();
    let place = &lexer.cursor().place;
    let (start, condition) = (place.end, place.condition());
    if has_orders || place.is_hindered() || place.line_shift != 0 || start >= input.len() {
        return None;
    }
    builder.make_room(WINDOW, start, start + WINDOW);
    let before = builder.open.cells.len();
    let mut sink = Cells {
        #[cfg(not(without = "conditions"))]
        state: builder.open.intern(State::of(place)),
        cells: mem::take(&mut builder.open.cells),
        base: builder.base,
        lexer: &*lexer,
    };
    let limit = builder.base.saturating_add(LONG - 1);
    let end = sweeper.sweep(automaton, condition, input, start..limit, &mut sink);
    builder.open.cells = sink.cells;
    lexer.cursor().place.seek(end..end);
    Some(builder.open.cells.len() - before)
}

struct Cells<'l, L: Buffered> {
    cells: std::vec::Vec<Cell<L::Token>>,
    base: usize,
    #[cfg(not(without = "conditions"))]
    state: u16,
    lexer: &'l L,
}

impl<L: Buffered> Sink for Cells<'_, L> {
    #[inline(always)]
    fn room(&self) -> usize {
        self.cells.capacity() - self.cells.len()
    }

    #[inline(always)]
    fn push(&mut self, rule: usize, origin: usize, span: Range<usize>) -> bool {
        let offset = (origin - self.base) as u16;
        match self.lexer.plain_token(rule, origin + span.start..origin + span.end) {
            // With this test the compiler leaves out the code that would grow the list.
            Some(token) if self.cells.len() < self.cells.capacity() => {
                self.cells.push(Cell {
                    start: offset + span.start as u16,
                    end: offset + span.end as u16,
                    #[cfg(not(without = "conditions"))]
                    state: self.state,
                    token: Some(token),
                });
                true
            }
            _ => false,
        }
    }

    #[inline(always)]
    fn in_registers<V>(&mut self, work: impl FnOnce(&mut Self) -> V) -> V {
        let mut moved = Cells { cells: mem::take(&mut self.cells), ..*self };
        let value = work(&mut moved);
        self.cells = moved.cells;
        value
    }
}
