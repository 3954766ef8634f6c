//! Names for new states, made from the old ones where that stays readable.

use std::collections::{HashMap, HashSet};

use crate::automata::StateId;

/// The name of the dead state.
pub const DEAD: &str = "∅";

/// A name made of other names may be this many characters long.
const MAX_LENGTH: usize = 20;

/// Where the states that a construction makes get their names from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    /// From the old states, which the user has named.
    Inherited,
    /// They are new, since the old ones are only numbers that an earlier stage made up.
    Fresh,
}

/// `0`, `1`, `2`, …, each after the prefix.
pub fn numbers(prefix: &str, count: usize) -> Vec<String> {
    (0..count).map(|number| format!("{prefix}{number}")).collect()
}

/// `A`, `B`, `C`, … as long as the letters last, and otherwise `S0`, `S1`, `S2`, …
pub fn letters(count: usize) -> Vec<String> {
    match count {
        ..=26 => ('A'..='Z').take(count).map(String::from).collect(),
        _ => numbers("S", count),
    }
}

/// A name for each set of states: `pq` where all names are one character, and otherwise `[q0,q1]`.
/// `None` means that one of them would be hard to read.
pub fn of_sets(sets: &[impl AsRef<[StateId]>], names: &[String]) -> Option<Vec<String>> {
    let side_by_side = names.iter().all(|name| name.chars().count() == 1);
    let name = |set: &[StateId]| {
        let members = set.iter().take(MAX_LENGTH + 1).map(|state| names[state.index()].as_str());
        let members: Vec<_> = members.collect();
        let name = match members[..] {
            [only] => return Some(only.to_owned()),
            _ if side_by_side => members.concat(),
            _ if members.iter().any(|member| member.contains(',')) => return None,
            _ => format!("[{}]", members.join(",")),
        };
        (name.chars().count() <= MAX_LENGTH).then_some(name)
    };
    sets.iter().map(|set| name(set.as_ref())).collect::<Option<_>>().map(distinct)
}

/// The names, with each repeated one changed.
pub fn distinct(names: Vec<String>) -> Vec<String> {
    let mut namer = Namer::avoiding(&names);
    let mut seen = HashSet::new();
    let keep = |name: String| if seen.insert(name.clone()) { name } else { namer.fresh(&name) };
    names.into_iter().map(keep).collect()
}

/// Hands out names that are not in use.
pub struct Namer {
    taken: HashSet<String>,
    last_suffix: HashMap<String, usize>,
}

impl Namer {
    pub fn avoiding(names: &[String]) -> Namer {
        Namer { taken: names.iter().cloned().collect(), last_suffix: HashMap::new() }
    }

    /// `stem` itself if it is free, and otherwise `stem` with a number after it.
    pub fn fresh(&mut self, stem: &str) -> String {
        let suffix = self.last_suffix.entry(stem.to_owned()).or_default();
        let joint = if stem.ends_with(char::is_numeric) { "_" } else { "" };
        let mut name = stem.to_owned();
        while !self.taken.insert(name.clone()) {
            *suffix += 1;
            name = format!("{stem}{joint}{suffix}");
        }
        name
    }
}
