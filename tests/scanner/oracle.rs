//! What a scanner must find, by fancy-regex, which backtracks.

use std::ops::Range;

use fancy_regex::{Regex, RegexBuilder};
use lexgen::Scanner;

pub type Token = (Option<usize>, Range<usize>);

pub struct Oracle(Vec<Regex>);

impl Oracle {
    /// `None` means that fancy-regex refuses a pattern.
    pub fn new(patterns: &[impl AsRef<str>]) -> Option<Oracle> {
        let anchored = |pattern: &str| RegexBuilder::new(&format!(r"\G(?:{pattern})")).build().ok();
        patterns.iter().map(|pattern| anchored(pattern.as_ref())).collect::<Option<_>>().map(Oracle)
    }

    /// At each place, the first rule whose match is not empty. `None` means that it backtracked too much.
    pub fn tokens(&self, text: &str) -> Option<Vec<Token>> {
        let (mut tokens, mut start) = (Vec::new(), 0);
        while let Some(first) = text[start..].chars().next() {
            let mut token = (None, start..start + first.len_utf8());
            for (rule, regex) in self.0.iter().enumerate() {
                if let Some(found) =
                    regex.find_from_pos(text, start).ok()?.filter(|it| it.end() > start)
                {
                    token = (Some(rule), found.range());
                    break;
                }
            }
            start = token.1.end;
            tokens.push(token);
        }
        Some(tokens)
    }
}

/// Takes the tokens in each way that there is.
#[track_caller]
pub fn assert_tokens(
    scanner: &Scanner,
    text: &str,
    expected: &[Token],
    rules: &dyn std::fmt::Debug,
) {
    let mut one_by_one = scanner.scan(text);
    let by_next = Vec::from_iter(std::iter::from_fn(|| one_by_one.next()));
    let (mut mixed, mut rest) = (Vec::new(), scanner.scan(text));
    mixed.extend(rest.by_ref().take(text.len() % 7));
    rest.for_each(|token| mixed.push(token));
    for found in [by_next, mixed] {
        let at = (0..=expected.len()).find(|&at| found.get(at) != expected.get(at));
        if let Some(at) = at {
            let start = expected.get(at).map_or(text.len(), |token| token.1.start);
            let near = String::from_iter(text[start..].chars().take(30));
            panic!("{rules:?} at {near:?}: {:?} instead of {:?}", found.get(at), expected.get(at));
        }
    }
}
