//! What the sweeps need to know about an automaton.

use super::super::engine::automaton::Automaton;
#[cfg(not(without = "lanes"))]
use super::super::engine::lanes::Fused;
#[cfg(not(without = "unsafe"))]
use super::bitmaps::Bitmaps;

pub trait Swept: Automaton {
    #[cfg(not(without = "unsafe"))]
    fn bitmaps(&self) -> &Bitmaps<'_>;

    #[cfg(not(without = "lanes"))]
    fn fused(&self) -> Option<&Fused<'_>>;
}
