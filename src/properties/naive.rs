//! A matcher that works straight from the regex tree. It shares no code with the automata.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::regex::{Class, Look, Regex};
use crate::rules::{InputKind, Rule, RuleSet};

/// A rule's match at some position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Candidate {
    pub rule: usize,
    /// Where it ends, with its trailing context.
    pub end: usize,
}

/// What a lexer must do at some position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Token {
        rule: usize,
        end: usize,
    },
    /// No rule matches. The next symbol ends here.
    Unmatched {
        symbol_end: usize,
    },
}

/// All matches of one byte or more: longer ones first, and then earlier rules.
pub fn candidates(rules: &RuleSet, condition: usize, input: &[u8], start: usize) -> Vec<Candidate> {
    let (mut found, text) = (Vec::new(), &mut Text::new(input));
    for (index, rule) in rules.rules.iter().enumerate() {
        if rule.conditions.iter().any(|active| active.index() == condition) {
            let mut ends = rule.regexes().fold(vec![start], |from, part| after(part, text, &from));
            if rule.is_lazy() {
                ends.truncate(1);
            }
            ends.retain(|&end| end > start);
            found.extend(ends.into_iter().map(|end| Candidate { rule: index, end }));
        }
    }
    found.sort_by_key(|candidate| (std::cmp::Reverse(candidate.end), candidate.rule));
    found
}

pub fn step(rules: &RuleSet, condition: usize, input: &[u8], start: usize) -> Step {
    settle(rules, input, start, candidates(rules, condition, input, start).first().copied())
}

/// The step for the best match, with its trailing context cut off.
pub fn settle(rules: &RuleSet, input: &[u8], start: usize, best: Option<Candidate>) -> Step {
    match best {
        Some(Candidate { rule, end }) => {
            Step::Token { rule, end: head_end(&rules.rules[rule], input, start, end) }
        }
        None if rules.input == InputKind::Bytes => Step::Unmatched { symbol_end: start + 1 },
        None => {
            Step::Unmatched { symbol_end: start + char_at(input, start).map_or(1, char::len_utf8) }
        }
    }
}

fn head_end(rule: &Rule, input: &[u8], start: usize, end: usize) -> usize {
    let Some(tail) = &rule.trailing else { return end };
    let text = &mut Text::new(input);
    let mut heads = ends(&rule.pattern, text, start);
    if rule.is_lazy() {
        heads.reverse();
    } else {
        heads.sort_unstable();
    }
    let fits = |head: &usize| *head <= end && ends(tail, text, *head).contains(&end);
    heads.into_iter().rfind(fits).expect("a match has a head")
}

/// Whether a regex matches just this part of the input.
pub fn matches(regex: &Regex, input: &[u8], part: std::ops::Range<usize>) -> bool {
    ends(regex, &mut Text::new(input), part.start).contains(&part.end)
}

/// An input, and the answers found so far. Without them, nested repeats would take too long.
struct Text<'i> {
    input: &'i [u8],
    known: FxHashMap<(*const Regex, usize), Vec<usize>>,
}

impl Text<'_> {
    fn new(input: &[u8]) -> Text<'_> {
        Text { input, known: FxHashMap::default() }
    }
}

/// Where matches from `start` end, in the order in which backtracking would first find them.
fn ends(regex: &Regex, text: &mut Text<'_>, start: usize) -> Vec<usize> {
    let key = (std::ptr::from_ref(regex), start);
    if !text.known.contains_key(&key) {
        let found = find_ends(regex, text, start);
        text.known.insert(key, found);
    }
    text.known[&key].clone()
}

fn find_ends(regex: &Regex, text: &mut Text<'_>, start: usize) -> Vec<usize> {
    let input = text.input;
    match regex {
        Regex::Empty => vec![start],
        Regex::Look(look) => holds(*look, input, start).then_some(start).into_iter().collect(),
        Regex::Class(class) => Vec::from_iter(member_end(class, input, start)),
        Regex::Lookahead(_) => unreachable!("the first match is tested against fancy-regex"),
        Regex::NotBefore(class) => {
            Vec::from_iter(member_end(class, input, start).is_none().then_some(start))
        }
        Regex::Capture(_, inner) => ends(inner, text, start),
        Regex::Combined(operation, operands) => {
            let [mut kept, others] = operands.each_ref().map(|part| ends(part, text, start));
            kept.retain(|end| operation.holds([true, others.contains(end)]));
            kept
        }
        Regex::Concat(parts) => parts.iter().fold(vec![start], |from, p| after(p, text, &from)),
        Regex::Union(parts) => distinct(parts.iter().flat_map(|part| ends(part, text, start))),
        Regex::Repeat(inner, repeat) => {
            enum Task {
                Round { done: u32, position: usize },
                Leave(usize),
            }
            let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
            let mut tasks = vec![Task::Round { done: 0, position: start }];
            while let Some(task) = tasks.pop() {
                match task {
                    Task::Leave(position) => found.push(position),
                    Task::Round { done, position } if seen.insert((done, position)) => {
                        let leave = || (done >= repeat.min).then_some(Task::Leave(position));
                        tasks.extend(leave().filter(|_| !repeat.lazy));
                        if repeat.max != Some(done) {
                            let done = (done + 1).min(repeat.max.unwrap_or(repeat.min));
                            let rounds = ends(inner, text, position).into_iter().rev();
                            tasks.extend(rounds.map(|position| Task::Round { done, position }));
                        }
                        tasks.extend(leave().filter(|_| repeat.lazy));
                    }
                    Task::Round { .. } => {}
                }
            }
            distinct(found.into_iter())
        }
    }
}

fn after(regex: &Regex, text: &mut Text<'_>, starts: &[usize]) -> Vec<usize> {
    distinct(starts.iter().flat_map(|&start| ends(regex, text, start)))
}

fn distinct(positions: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut seen = FxHashSet::default();
    positions.filter(|&position| seen.insert(position)).collect()
}

/// The end of the symbol at `start`, if it is of the class.
pub fn member_end(class: &Class, input: &[u8], start: usize) -> Option<usize> {
    let (symbol, length) = match class {
        Class::Chars(_) => char_at(input, start).map(|c| (u32::from(c), c.len_utf8()))?,
        Class::Bytes(_) => (u32::from(*input.get(start)?), 1),
    };
    class.ranges().iter().any(|range| range.contains(&symbol)).then_some(start + length)
}

fn char_at(input: &[u8], position: usize) -> Option<char> {
    let bytes = &input[position..input.len().min(position + 4)];
    bytes.utf8_chunks().next()?.valid().chars().next()
}

fn holds(look: Look, input: &[u8], position: usize) -> bool {
    let (before, after) = (input[..position].last(), input.get(position));
    let is_word = |byte: Option<&u8>| byte.is_some_and(|b| b.is_ascii_alphanumeric() || *b == b'_');
    let breaks = |byte: Option<&u8>, breaks: &[u8]| byte.is_none_or(|byte| breaks.contains(byte));
    let is_inside_crlf = (before, after) == (Some(&b'\r'), Some(&b'\n'));
    match look {
        Look::InputStart => before.is_none(),
        Look::InputEnd => after.is_none(),
        Look::LineStart => breaks(before, b"\n"),
        Look::LineEnd => breaks(after, b"\n"),
        Look::CrlfLineStart => breaks(before, b"\r\n") && !is_inside_crlf,
        Look::CrlfLineEnd => breaks(after, b"\r\n") && !is_inside_crlf,
        Look::WordBoundary => is_word(before) != is_word(after),
        Look::NoWordBoundary => is_word(before) == is_word(after),
        Look::NoWordBefore => !is_word(before),
        Look::NoWordAfter => !is_word(after),
    }
}
