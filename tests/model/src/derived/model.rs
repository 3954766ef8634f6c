//! What a derived lexer must do, with the whole text at hand and no thought for speed.

use std::collections::VecDeque;
use std::ops::Range;

use super::calls::{called, Call, Item, CALLS};
use crate::rules::{self, length_of, Groups, Rule};
use crate::script::Scripts;
use crate::text::{Positions, Text};

const MAX_NESTING: usize = 8;

/// What a checkpoint holds.
#[derive(Clone, Default)]
pub struct State {
    span: Range<usize>,
    groups: Groups,
    is_inner: bool,
    stack: Vec<bool>,
    line_shift: isize,
    /// The mode and the depth in which the rule for the end last ran.
    ended: Option<(bool, usize)>,
    /// The items that wait, in the order of these three fields.
    emitted: VecDeque<(Item, Range<usize>)>,
    own: Option<(Item, Range<usize>)>,
    fault: Option<(Item, Range<usize>)>,
    /// Where scanning goes on, once the first of them was delivered.
    resume: Option<usize>,
    peeked: Option<(Option<Item>, Box<State>)>,
}

pub struct Model<'t> {
    text: &'t str,
    flaws: VecDeque<Range<usize>>,
    positions: Positions,
    pub scripts: Scripts,
    state: State,
    nesting: usize,
    /// After how many scripts, and from which offset on, the real lexer had to wait for input.
    pub pause: Option<(u32, usize)>,
}

impl<'t> Model<'t> {
    pub fn new(text: &'t Text, positions: Positions, scripts: Scripts) -> Model<'t> {
        let (flaws, first) = (text.flaws.clone(), positions.first(&text.mended));
        let state = State { span: first..first, ..State::default() };
        Model { text: &text.mended, flaws, positions, scripts, state, nesting: 0, pause: None }
    }

    /// The next item. Only a stream's own `next` reports invalid bytes.
    pub fn next(&mut self, sees_flaws: bool) -> Option<Item> {
        let pause = self.pause.take();
        loop {
            if let Some((item, after)) = self.state.peeked.take() {
                self.state = *after;
                if item.is_some() {
                    return item;
                }
            }
            if let Some(item) = self.state.deliver() {
                return Some(item);
            }
            let start = self.state.resume.take().unwrap_or(self.state.span.end);
            (self.state.span, self.state.groups) = (start..start, Groups::default());
            if pause.is_some_and(|(count, offset)| self.scripts.count >= count && start >= offset) {
                return None;
            }
            let rule = self.scan()?;
            let mut item = None;
            if !(sees_flaws && self.is_flawed()) {
                item = self.run(rule);
            }
            if sees_flaws && self.is_flawed() {
                self.take_flaws(start);
                return Some("InvalidUtf8".into());
            }
            let state = &mut self.state;
            state.peeked = None;
            if state.front().is_none() && state.resume.is_none() && item.is_some() {
                return item;
            }
            state.emitted.extend(state.own.take());
            let item = state.fault.take().map(|(error, _)| error).or(item);
            state.own = item.map(|item| (item, state.span.clone()));
        }
    }

    /// Makes the next match the span. Its rule is `None` for an error.
    fn scan(&mut self) -> Option<Option<Rule>> {
        let (state, text) = (&mut self.state, self.text);
        let (before, rest) = text.split_at(state.span.end);
        if rest.is_empty() {
            let now = (state.is_inner, state.stack.len());
            return (state.ended.replace(now) != Some(now)).then_some(Some(Rule::Call));
        }
        let starts_line = before.ends_with('\n') || before.len() == self.positions.first(text);
        let best = rules::best(rest, state.is_inner, starts_line);
        let error = if rest.starts_with('"') { rest.len() } else { length_of(rest, 1) };
        state.span.end += best.map_or(error, |(_, length)| length);
        let rule = best.map(|(rule, _)| rule);
        state.groups = rules::groups(rule, &text[state.span.clone()], state.span.end);
        Some(rule)
    }

    fn run(&mut self, rule: Option<Rule>) -> Option<Item> {
        let Some(rule) = rule else { return Some("Error".into()) };
        match rule {
            Rule::Skip => return None,
            Rule::Open => self.push(true),
            Rule::Close => self.pop(),
            Rule::Call => {
                let (script, ending) = self.scripts.next(&CALLS);
                let answers = self.perform(&script, &mut None);
                return (ending > 1).then(|| {
                    if ending == 2 {
                        "Error".into()
                    } else {
                        called(&answers)
                    }
                });
            }
            _ => {}
        }
        Some(rule.name().into())
    }

    fn is_flawed(&self) -> bool {
        let end = self.state.resume.unwrap_or(0).max(self.state.span.end);
        self.flaws.front().is_some_and(|flaw| flaw.start < end)
    }

    fn take_flaws(&mut self, start: usize) {
        self.state.span = start..self.state.resume.unwrap_or(0).max(self.state.span.end);
        self.state.drop_items();
        while self.is_flawed() {
            self.state.span.end = self.state.span.end.max(self.flaws.pop_front().unwrap().end);
        }
    }

    pub fn perform(&mut self, script: &[(Call, usize)], saved: &mut Option<State>) -> Vec<String> {
        script.iter().filter_map(|&(call, number)| self.call(call, number, saved)).collect()
    }

    fn call(&mut self, call: Call, number: usize, saved: &mut Option<State>) -> Option<String> {
        let (text, span) = (self.text, self.state.span.clone());
        let (rest, cut) = (&text[span.end..], span.end.min(span.start + number));
        let keeps_peek =
            [Call::Remainder, Call::Look, Call::Peek, Call::Next, Call::Checkpoint, Call::Clone];
        if !(keeps_peek.contains(&call) || call == Call::Rewind) {
            self.state.peeked = None;
        }
        let state = &mut self.state;
        match call {
            Call::Remainder => return Some(rest[..length_of(rest, 9)].into()),
            Call::Look => return Some(self.look()),
            Call::Truncate | Call::EmitPrefix if !text.is_char_boundary(cut) => self.fail(),
            Call::Bump => state.move_end(span.end + length_of(rest, number)),
            Call::Truncate => state.move_end(cut),
            Call::Emit => state.emitted.push_back(("Emitted".into(), span)),
            Call::EmitPrefix => {
                state.emitted.push_back(("Emitted".into(), span.start..cut));
                state.span.start = cut;
            }
            Call::SetLine => {
                let (line, _) = self.positions.line_and_column(text, span.end);
                state.line_shift = 10 * number as isize - line as isize;
            }
            Call::Switch => state.is_inner = number >= 5,
            Call::Push => (0..1 + 70 * (number / 6)).for_each(|_| self.push(number >= 5)),
            Call::Pop => self.pop(),
            Call::Peek => return Some(format!("{:?}", self.peek())),
            Call::Next => return Some(format!("{:?}", self.next(false))),
            Call::Checkpoint => *saved = Some(state.clone()),
            Call::Rewind => saved.clone().into_iter().for_each(|saved| *state = saved),
            Call::Clone => {}
            Call::Morph => {
                *state = State { span, line_shift: state.line_shift, ..State::default() };
                for _ in 0..number / 2 {
                    let (start, rest) = (state.span.end, &text[state.span.end..]);
                    let comment = rest.strip_prefix("/*").and_then(|inside| inside.find("*/"));
                    state.span =
                        start..start + comment.map_or(length_of(rest, 1), |length| length + 4);
                }
            }
        }
        None
    }

    fn look(&self) -> String {
        let State { span, line_shift, is_inner, stack, groups, .. } = &self.state;
        let [(line, column), (end_line, _)] =
            [span.start, span.end].map(|offset| self.positions.line_and_column(self.text, offset));
        let numbered = |line: usize| line.saturating_add_signed(*line_shift);
        let lines = (numbered(line), column, numbered(end_line));
        format!(
            "{:?} {:?}",
            (span, &self.text[span.clone()], lines, groups),
            (is_inner, stack.len())
        )
    }

    fn peek(&mut self) -> Option<Item> {
        if self.state.front().is_none() && self.nesting < MAX_NESTING {
            let before = self.state.clone();
            self.nesting += 1;
            let item = self.next(false);
            self.nesting -= 1;
            let after = std::mem::replace(&mut self.state, before);
            self.state.peeked = Some((item, Box::new(after)));
        }
        self.pause = None;
        self.state.front().cloned()
    }

    fn push(&mut self, is_inner: bool) {
        self.state.stack.push(std::mem::replace(&mut self.state.is_inner, is_inner));
    }

    fn pop(&mut self) {
        match self.state.stack.pop() {
            Some(is_inner) => self.state.is_inner = is_inner,
            None => self.fail(),
        }
    }

    fn fail(&mut self) {
        if self.nesting < MAX_NESTING {
            self.state.fault.get_or_insert(("Error".into(), self.state.span.clone()));
        }
    }
}

impl State {
    fn front(&self) -> Option<&Item> {
        match &self.peeked {
            Some((item, _)) => item.as_ref(),
            None => Some(&self.emitted.front().or(self.own.as_ref()).or(self.fault.as_ref())?.0),
        }
    }

    fn deliver(&mut self) -> Option<Item> {
        let next = self.emitted.pop_front().or_else(|| self.own.take());
        let (item, span) = next.or_else(|| self.fault.take())?;
        let resume = self.resume.unwrap_or(self.span.end);
        self.resume = Some(resume).filter(|_| span.end != resume || self.front().is_some());
        self.span = span;
        Some(item)
    }

    fn move_end(&mut self, end: usize) {
        if self.resume.is_some() {
            self.drop_items();
        }
        self.span.end = end;
    }

    fn drop_items(&mut self) {
        (self.own, self.fault, self.resume, self.peeked) = (None, None, None, None);
        self.emitted.clear();
    }
}
