//! The named groups of a pattern, whose text an action can ask for.

use super::tree::Regex;

impl Regex {
    /// The names of the groups, each once, in the order in which they open.
    pub fn group_names(&self) -> Vec<&str> {
        fn collect<'r>(regex: &'r Regex, names: &mut Vec<&'r str>) {
            match regex {
                Regex::Capture(name, _) if !names.contains(&name.as_str()) => names.push(name),
                _ => {}
            }
            regex.parts().iter().for_each(|part| collect(part, names));
        }
        let mut names = Vec::new();
        collect(self, &mut names);
        names
    }

    /// Whether the group of this name takes part in every match.
    pub fn always_captures(&self, name: &str) -> bool {
        let captures = |part: &Regex| part.always_captures(name);
        match self {
            Regex::Capture(own, _) if own == name => true,
            Regex::Union(parts) => parts.iter().all(captures),
            Regex::Repeat(_, repeat) if repeat.min == 0 => false,
            _ => self.parts().iter().any(captures),
        }
    }

    /// The same expression with plain parentheses for its named groups.
    pub fn without_groups(mut self) -> Regex {
        self.rewrite(&|node| {
            if let Regex::Capture(_, inner) = node {
                *node = std::mem::replace(inner, Regex::Empty);
            }
        });
        self
    }
}
