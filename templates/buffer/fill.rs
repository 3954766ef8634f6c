//! `tokenize`: sweeps while the lexer is free, and takes its own steps while it is not.

use core::ops::Range;

use super::builder::{Builder, CAPACITY};
use super::job::Job;
use super::step::Buffered;
use super::sweep::Sweeper;
use super::swept::Swept;
use super::tokens::Buffer;

impl<T, E, X> Buffer<T, E, X> {
    pub(in super::super) fn fill<L: Buffered<Token = T, Error = E>>(
        automaton: impl Swept,
        lexer: L,
        input: &[u8],
        relocate: fn(E, Range<usize>) -> E,
    ) -> Self {
        let builder = Builder::new(CAPACITY.min(input.len() + 1));
        let mut job = Job { lexer, input, builder, has_ended: false, is_call_bound: false };
        let mut sweeper = Sweeper::default();
        while !job.has_ended {
            let (start, _) = job.place();
            if L::CAN_SWEEP && start < input.len() && job.is_free() {
                sweeper.sweep(automaton, &mut job);
            }
            if job.place().0 == start && !job.has_ended {
                job.advance(None, if L::CAN_SWEEP { 0 } else { usize::MAX });
            }
        }
        let mut buffer = Buffer::new(input.len(), relocate);
        buffer.is_tail_placed = job.lexer.cursor().reads.take().1;
        buffer.splice(0..0, job.builder, 0);
        buffer
    }
}
