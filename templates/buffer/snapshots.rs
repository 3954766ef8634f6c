//! Copies of the user state, taken every few hundred tokens. Lexing can start and stop again at each.
//!
//! Their type is erased, so that the auto traits and the destructor of a buffer do not depend on it.

extern crate std;

use core::any::Any;
use core::marker::PhantomData;
use core::mem;
use core::ops::Deref;
use std::sync::Arc;
use std::vec::Vec;

/// How many different states are remembered, so that an equal one can share their memory.
const RECENT: usize = 8;

/// A state that owns memory and is new this often in a row may be growing with the input, as a table of
/// names does. Copying it at even distances would take quadratic time.
const MAX_NOVELTIES: usize = 16;

#[derive(Clone)]
pub struct Snapshot(Arc<dyn Any + Send + Sync>);

// It is never changed.
impl core::panic::UnwindSafe for Snapshot {}
impl core::panic::RefUnwindSafe for Snapshot {}

/// The means to take snapshots of an `X`.
pub struct Keeper<X> {
    take: fn(&X) -> Snapshot,
    pub restore: fn(&Snapshot) -> Option<X>,
    pub shows: fn(&Snapshot, &X) -> bool,
}

/// `KeeperOf::<X>::NEW.yy_keeper()` finds the first method below if `X` is known to meet its bounds, and
/// otherwise, through `Deref`, the second.
pub struct KeeperOf<X>(PhantomData<X>);

pub struct NoKeeper;

impl<X> KeeperOf<X> {
    pub const NEW: Self = KeeperOf(PhantomData);
}

impl<X: Clone + PartialEq + Send + Sync + 'static> KeeperOf<X> {
    #[inline(always)]
    pub fn yy_keeper(&self) -> Option<Keeper<X>> {
        Some(Keeper {
            take: |state| Snapshot(Arc::new(state.clone())),
            restore: |snapshot| snapshot.0.downcast_ref().cloned(),
            shows: |snapshot, state| snapshot.0.downcast_ref() == Some(state),
        })
    }
}

impl NoKeeper {
    #[inline(always)]
    pub fn yy_keeper<X>(&self) -> Option<Keeper<X>> {
        None
    }
}

impl<X> Deref for KeeperOf<X> {
    type Target = NoKeeper;

    fn deref(&self) -> &NoKeeper {
        &NoKeeper
    }
}

/// Decides when the snapshots of one pass are taken.
pub struct History<X> {
    pub keeper: Keeper<X>,
    /// The last that were taken or shared, the latest first.
    recent: Vec<Snapshot>,
    /// How many in a row were none of those.
    novelties: usize,
    /// The usual distance between two in bytes, and the present one.
    usual: usize,
    distance: usize,
    /// The position of the last.
    last: usize,
}

impl<X> History<X> {
    pub fn new(keeper: Keeper<X>, input_length: usize) -> Self {
        let usual = (input_length / 2048).clamp(256, 4096);
        History { keeper, recent: Vec::new(), novelties: 0, usual, distance: usual, last: 0 }
    }

    /// Goes on from a snapshot that was taken earlier.
    pub fn resume(&mut self, position: usize, snapshot: Snapshot) {
        self.recent.truncate(RECENT - 1);
        self.recent.insert(0, snapshot);
        self.last = position;
    }

    /// Where the next is to be taken.
    pub fn due(&self) -> usize {
        self.last + self.distance
    }

    /// A snapshot of the state at a position, unless the last one is still near.
    pub fn take(&mut self, position: usize, state: &X) -> Option<Snapshot> {
        if position < self.last + self.distance / 2 {
            return None;
        }
        let known = self.recent.iter().position(|snapshot| (self.keeper.shows)(snapshot, state));
        self.novelties = if known.is_some() { 0 } else { self.novelties + 1 };
        let may_grow = self.novelties > MAX_NOVELTIES && mem::needs_drop::<X>();
        self.distance = if may_grow { self.distance + self.distance / 3 } else { self.usual };
        let snapshot = match known {
            Some(place) => self.recent.remove(place),
            None => (self.keeper.take)(state),
        };
        self.resume(position, snapshot.clone());
        Some(snapshot)
    }
}
