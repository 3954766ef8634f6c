//! Arranges forks as nested blocks and loops, since Rust has no `goto`.
//!
//! A fork stands inside the arm that leads to it, and an edge back to a fork around it is a `continue`.
//! A fork that has no such edge out of itself is written once however many arms lead to it, after a
//! block that they all `break` out of. Any other is written again for each way to it.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::budget::{Forks, MAX_ARMS};
use super::edges::Edges;
use super::fork::{Fork, Step};
use crate::automata::When;
use crate::engine::machine::{State, DEAD};
use crate::tables::outcomes::Verdict;

/// How deep forks may stand within one another.
const MAX_DEPTH: usize = 32;

/// How an arm gets to a state.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Jump {
    /// It goes to this node.
    Forward(usize),
    /// It goes back to the loop of that state, which is around it.
    Back,
    /// The automaton can get no further, and has this match or must back up.
    Finish(Option<Verdict>),
    /// It hands over to the table.
    Table,
}

pub struct Exit {
    pub jump: Jump,
    /// Whether a match is sure to end in the target, so that no earlier one need be noted.
    pub always_accepts: bool,
}

pub struct Node {
    /// It is dead in a root.
    pub state: State,
    pub fork: Fork,
    /// A text that leads here.
    pub example: String,
    /// For each target of the fork.
    pub exits: FxHashMap<State, Exit>,
    pub is_loop: bool,
    /// How many arms lead here.
    pub sources: usize,
    /// The nodes with several sources that follow this one's block, the nearest first.
    pub followers: Vec<usize>,
}

/// Each node comes after those that it jumps forward to.
#[derive(Default)]
pub struct Nest {
    pub nodes: Vec<Node>,
    /// Some start conditions, and the node in which their tokens begin.
    pub roots: Vec<(Vec<usize>, usize)>,
    /// The nodes that follow the block of all roots.
    pub followers: Vec<usize>,
}

struct Nester<'n> {
    edges: &'n Edges<'n>,
    forks: &'n Forks,
    nodes: Vec<Node>,
    /// The nodes that need no loop around them.
    shareable: FxHashMap<State, usize>,
    /// The states whose forks are open, each with whether it has become a loop.
    path: Vec<(State, bool)>,
    example: Vec<String>,
    arms: usize,
}

impl Nest {
    pub fn new(edges: &Edges<'_>, forks: &Forks) -> Nest {
        let (nodes, shareable, path, example) = Default::default();
        let mut nester = Nester { edges, forks, nodes, shareable, path, example, arms: 0 };
        let roots = (forks.roots.iter())
            .map(|root| (root.conditions.clone(), nester.add(DEAD, &root.fork).0))
            .collect();
        let mut nest = Nest { nodes: nester.nodes, roots, followers: Vec::new() };
        nest.place_shared_nodes();
        nest
    }

    /// Whether any way ends with no match of its own, and so backs up or is an error.
    pub fn can_get_stuck(&self) -> bool {
        let may_stop = |step: &Step| matches!(step, Step::Stop | Step::Character { .. });
        self.nodes.iter().any(|node| {
            node.fork.arms.iter().any(|arm| arm.verdict.is_none() && may_stop(&arm.step))
                || node.exits.values().any(|exit| exit.jump == Jump::Finish(None))
        })
    }

    /// Puts each node with several sources after the nearest one through which every way to it leads:
    /// its immediate dominator.
    fn place_shared_nodes(&mut self) {
        let top = self.nodes.len();
        let mut dominators = vec![top; top];
        for source in (0..top).rev() {
            let node = &self.nodes[source];
            let jumps: Vec<_> = node.fork.targets().map(|state| node.exits[&state].jump).collect();
            for jump in jumps {
                let Jump::Forward(target) = jump else { continue };
                let mut pair = (source, source);
                if self.nodes[target].sources > 0 {
                    pair.1 = dominators[target];
                }
                while pair.0 != pair.1 {
                    pair = (dominators[pair.0.min(pair.1)], pair.0.max(pair.1));
                }
                dominators[target] = pair.0;
                self.nodes[target].sources += 1;
            }
        }
        for node in (0..top).rev() {
            if self.nodes[node].sources > 1 {
                let owner = self.nodes.get_mut(dominators[node]);
                owner.map_or(&mut self.followers, |owner| &mut owner.followers).push(node);
            }
        }
    }
}

impl Nester<'_> {
    /// The new node, and the depth of the outermost fork that it or one within it goes back to.
    fn add(&mut self, state: State, fork: &Fork) -> (usize, usize) {
        let (mut exits, mut outermost) = (FxHashMap::default(), usize::MAX);
        self.arms += fork.arms.len();
        self.path.push((state, false));
        for arm in &fork.arms {
            let byte = arm.bytes.iter().find(|byte| byte.is_ascii_graphic());
            self.example.push(match arm.step {
                Step::Byte(_) => byte.unwrap_or(&arm.bytes[0]).escape_ascii().to_string(),
                _ => "…".to_owned(),
            });
            for &target in arm.step.targets() {
                if let Entry::Vacant(entry) = exits.entry(target) {
                    let (jump, depth) = self.jump(target);
                    entry.insert(Exit { jump, always_accepts: self.edges.always_accepts(target) });
                    outermost = outermost.min(depth);
                }
            }
            self.example.pop();
        }
        let is_loop = self.path.pop().is_some_and(|(_, is_loop)| is_loop);
        let (fork, example, followers) = (fork.clone(), self.example.concat(), Vec::new());
        self.nodes.push(Node { state, fork, example, exits, is_loop, sources: 0, followers });
        (self.nodes.len() - 1, outermost)
    }

    fn jump(&mut self, target: State) -> (Jump, usize) {
        if let Some(depth) = self.path.iter().position(|&(state, _)| state == target) {
            self.path[depth].1 = true;
            return (Jump::Back, depth);
        }
        let has_room = self.arms < 2 * MAX_ARMS && self.path.len() < MAX_DEPTH;
        let jump = match (self.shareable.get(&target), self.forks.of_state.get(&target)) {
            (Some(&node), _) => Jump::Forward(node),
            (_, Some(fork)) if has_room => {
                let (node, outermost) = self.add(target, fork);
                if outermost < self.path.len() {
                    return (Jump::Forward(node), outermost);
                }
                self.shareable.insert(target, node);
                Jump::Forward(node)
            }
            _ if self.edges.is_final(target) => {
                Jump::Finish(self.edges.verdict(target, When::Now, None))
            }
            _ => Jump::Table,
        };
        (jump, usize::MAX)
    }
}
