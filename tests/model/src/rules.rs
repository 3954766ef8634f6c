//! The rules that both fronts are given, matched with no automaton.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rule {
    /// Blanks, or a block comment.
    Skip,
    Break,
    If,
    Word,
    /// `#` at the start of a line.
    Hash,
    /// Digits before `..`.
    From,
    Number,
    Mark,
    String,
    Open,
    Close,
    Text,
    /// `%`, the groups `digits` and perhaps `dot`, and no `a` to `z` or `é` after them.
    Share,
    /// `@` and letters. It runs a script of calls.
    Call,
}

/// The best match at the start of `rest`, which is not empty, and its length.
pub fn best(rest: &str, is_inner: bool, starts_line: bool) -> Option<(Rule, usize)> {
    let run = |from: usize, is_member: fn(char) -> bool| {
        rest[from..].find(|symbol| !is_member(symbol)).map_or(rest.len(), |length| from + length)
    };
    let is_letter = |symbol| matches!(symbol, 'a'..='z' | 'é' | '🦀');
    Some(match rest.chars().next()? {
        '@' => (Rule::Call, run(1, |symbol| symbol.is_ascii_lowercase())),
        '(' => (Rule::Open, 1),
        ')' if is_inner => (Rule::Close, 1),
        _ if is_inner => (Rule::Text, run(0, |symbol| !"()@".contains(symbol))),
        ' ' | '\t' => (Rule::Skip, run(0, |symbol| " \t".contains(symbol))),
        '\r' | '\n' => (Rule::Break, 1 + usize::from(rest.starts_with("\r\n"))),
        '#' if starts_line => (Rule::Hash, 1),
        '"' => (Rule::String, rest[1..].find('"')? + 2),
        '%' => {
            let digits = run(1, |symbol| symbol.is_ascii_digit());
            let longest = digits + usize::from(digits > 1 && rest[digits..].starts_with('.'));
            let is_free = |&end: &usize| !rest[end..].starts_with(|s| matches!(s, 'a'..='z' | 'é'));
            (2..=longest).rfind(is_free).map_or((Rule::Mark, 1), |length| (Rule::Share, length))
        }
        '.' => (Rule::Mark, 1 + usize::from(rest.starts_with(".."))),
        '/' | '*' => match rest.strip_prefix("/*").and_then(|inside| inside.find("*/")) {
            Some(length) => (Rule::Skip, length + 4),
            None => (Rule::Mark, 1),
        },
        '0'..='9' => {
            let length = run(0, |symbol| symbol.is_ascii_digit());
            (if rest[length..].starts_with("..") { Rule::From } else { Rule::Number }, length)
        }
        first if is_letter(first) => {
            let length = run(0, is_letter);
            (if &rest[..length] == "if" { Rule::If } else { Rule::Word }, length)
        }
        _ => return None,
    })
}

/// The text of the group `digits` and the span of `dot`, in a match that ends at `end`.
pub type Groups = (Option<String>, Option<Range<usize>>);

pub fn groups(rule: Option<Rule>, matched: &str, end: usize) -> Groups {
    if rule != Some(Rule::Share) {
        return (None, None);
    }
    let dot = matched.ends_with('.').then(|| end.saturating_sub(1)..end);
    (Some(matched[1..].trim_end_matches('.').into()), dot)
}

/// The bytes of the first `count` characters.
pub fn length_of(rest: &str, count: usize) -> usize {
    rest.chars().take(count).map(char::len_utf8).sum()
}

impl Rule {
    pub fn name(self) -> &'static str {
        let names = "Skip Break If Word Hash From Number Mark String Open Close Text Share Call";
        names.split(' ').nth(self as usize).unwrap()
    }
}
