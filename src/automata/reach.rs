//! Which states can be reached from which, along any kind of edge.

use super::StateId;

/// For each state, whether a path leads to it from one of those that are `pending`.
pub fn reach(neighbours: &[Vec<StateId>], mut pending: Vec<StateId>) -> Vec<bool> {
    let mut reached = vec![false; neighbours.len()];
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut reached[state.index()], true) {
            pending.extend(&neighbours[state.index()]);
        }
    }
    reached
}
