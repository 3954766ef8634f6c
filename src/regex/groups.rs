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

    /// Whether the text of a match is enough to find its groups. It is not if a look-ahead at the end of
    /// only some of its paths may choose between them.
    pub fn text_settles_groups(&self) -> bool {
        fn may_end_in_lookahead(regex: &Regex) -> bool {
            match regex {
                Regex::Lookahead(_) => true,
                Regex::Concat(parts) => may_end(parts),
                _ => regex.parts().iter().any(may_end_in_lookahead),
            }
        }
        fn may_end(parts: &[Regex]) -> bool {
            let last_solid = parts.iter().rposition(|part| part.length().min > 0);
            parts[last_solid.unwrap_or(0)..].iter().any(may_end_in_lookahead)
        }
        match self {
            Regex::Capture(_, inner) => inner.text_settles_groups(),
            Regex::Concat(parts) => {
                let last = parts.iter().rposition(|part| !matches!(part, Regex::Lookahead(_)));
                match &parts[..last.map_or(0, |last| last + 1)] {
                    [.., last] if last.length().min > 0 => last.text_settles_groups(),
                    rest => !may_end(rest),
                }
            }
            _ => !may_end_in_lookahead(self),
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
