//! A pass of a lexer over its input, or over a part. It sweeps while the lexer is free, and takes the
//! lexer's own steps while it is not.

use core::mem;
use core::ops::Range;

use super::builder::{Builder, CAPACITY};
use super::job::Job;
use super::snapshots::{History, Snapshot};
use super::step::Buffered;
use super::sweep::Sweeper;
use super::swept::Swept;
use super::tokens::Buffer;

pub struct Pass<'i, A, L: Buffered> {
    automaton: A,
    pub job: Job<'i, L>,
    sweeper: Sweeper,
    /// There is none if the lexer has no user state, or one that cannot be kept.
    pub history: Option<History<L::Extras>>,
}

impl<'i, A: Swept, L: Buffered> Pass<'i, A, L> {
    #[inline(always)]
    pub fn new(automaton: A, lexer: L, input: &'i [u8]) -> Self {
        let builder = Builder::new(CAPACITY.min(input.len() + 1));
        let job =
            Job { lexer, whole: input, input, builder, has_ended: false, is_call_bound: false };
        let history = L::keeper().filter(|_| L::HAS_EXTRAS).map(|it| History::new(it, input.len()));
        Pass { automaton, job, sweeper: Sweeper::default(), history }
    }

    /// Adds items, up to the first that ends at `target` or later and after which lexing could start
    /// again. Returns its end, or `None` if the input has ended first.
    pub fn run_to(&mut self, target: usize) -> Option<usize> {
        let (job, tables) = (&mut self.job, self.automaton.tables());
        job.input = &job.whole[..tables.symbol_boundary(job.whole, target.min(job.whole.len()))];
        while !job.has_ended {
            let (start, _) = job.place();
            if start >= target && job.builder.loose_end() == Some(start) {
                return Some(start);
            }
            if L::CAN_SWEEP && start < job.input.len() && job.is_free() {
                self.sweeper.sweep(self.automaton, job);
            }
            if job.place().0 == start && !job.has_ended {
                job.advance(None, if L::CAN_SWEEP { 0 } else { target });
            }
        }
        None
    }

    /// Where the next snapshot is due, if any is.
    pub fn due(&self) -> usize {
        self.history.as_ref().map_or(usize::MAX, History::due)
    }

    /// Gives the last item a snapshot of the user state, if it is time for one.
    pub fn take_snapshot(&mut self, position: usize) {
        let extras = self.job.lexer.extras();
        if let Some(snapshot) = self.history.as_mut().and_then(|it| it.take(position, extras)) {
            self.job.builder.attach(snapshot);
        }
    }

    /// Whether the user state is that of a snapshot. One that cannot be kept never is.
    pub fn is_at(&mut self, snapshot: Option<&Snapshot>) -> bool {
        let (known, extras) = (self.history.as_ref().zip(snapshot), self.job.lexer.extras());
        !L::HAS_EXTRAS || known.is_some_and(|(it, snapshot)| (it.keeper.shows)(snapshot, extras))
    }

    /// Takes the items since the last call.
    pub fn take_items<X>(
        &mut self,
        relocate: fn(L::Error, Range<usize>) -> L::Error,
    ) -> Buffer<L::Token, L::Error, X> {
        let mut buffer = Buffer::new(self.job.whole.len(), relocate);
        buffer.is_tail_placed = self.job.has_ended && self.job.lexer.cursor().reads.take().1;
        buffer.splice(0..0, mem::replace(&mut self.job.builder, Builder::new(CAPACITY)), 0);
        buffer
    }
}

impl<T, E, X> Buffer<T, E, X> {
    pub(in super::super) fn fill<L: Buffered<Token = T, Error = E>>(
        automaton: impl Swept,
        lexer: L,
        input: &[u8],
        relocate: fn(E, Range<usize>) -> E,
    ) -> Self {
        let mut pass = Pass::new(automaton, lexer, input);
        while let Some(position) = pass.run_to(pass.due()) {
            pass.take_snapshot(position);
        }
        pass.take_items(relocate)
    }
}
