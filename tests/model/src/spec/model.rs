//! What a spec's lexer must do, with the whole text at hand and no thought for speed.

use std::collections::VecDeque;
use std::mem::take;
use std::ops::Range;

use super::calls::{Call, Item, Seen, State, CALLS, INPUTS, SYMBOLS};
use super::input::Input;
use crate::rules::{self, length_of, Groups, Rule};
use crate::text::{Positions, Text};

/// What a checkpoint holds.
#[derive(Clone)]
struct Place {
    input: Input,
    /// The inputs under it.
    below: Vec<Input>,
    groups: Groups,
    is_inner: bool,
    stack: Vec<bool>,
    /// The condition and the depth in which the rule for the end last ran.
    ended: Option<(bool, usize)>,
    waiting: VecDeque<Item>,
    peeked: Option<(Option<Item>, Box<Place>)>,
    // What takes effect once the action is over.
    has_stopped: bool,
    wants_more: bool,
    put_back: Vec<char>,
    switches: Vec<Option<&'static str>>,
}

pub struct Model {
    pub extra: State,
    place: Place,
    saved: Option<Place>,
    positions: Positions,
    /// The calls that this variant of the spec leaves out.
    absent: &'static [Call],
}

impl Model {
    pub fn new(text: &Text, positions: Positions, extra: State, absent: &'static [Call]) -> Model {
        let place = Place {
            input: Input::new(&text.mended, text.flaws.clone(), positions),
            below: Vec::new(),
            groups: Groups::default(),
            is_inner: false,
            stack: Vec::new(),
            ended: None,
            waiting: VecDeque::new(),
            peeked: None,
            has_stopped: false,
            wants_more: false,
            put_back: Vec::new(),
            switches: Vec::new(),
        };
        Model { extra, place, saved: None, positions, absent }
    }

    /// The next item, unless the real lexer had to wait for input after `pause` actions.
    pub fn next(&mut self, pause: Option<usize>) -> Option<Item> {
        if let Some((item, after)) = self.place.peeked.take() {
            self.place = *after;
            return item;
        }
        while self.place.waiting.is_empty() && !self.place.has_stopped {
            self.obey();
            let place = &mut self.place;
            if pause == Some(self.extra.matches) && place.below.is_empty() {
                return None;
            }
            if !take(&mut place.wants_more) {
                place.input.token.start = place.input.token.end;
            }
            place.groups = Groups::default();
            let now = (place.is_inner, place.stack.len());
            if !place.input.rest().is_empty() {
                self.scan();
            } else if place.ended.replace(now) != Some(now) {
                self.extra.matches += 1;
                let (script, ending) = self.extra.scripts.next(&CALLS);
                self.act(&script, ending);
            } else if place.below.is_empty() {
                return None;
            } else {
                place.switches.push(None);
            }
        }
        self.place.waiting.pop_front()
    }

    fn obey(&mut self) {
        let place = &mut self.place;
        place.input.put_back(&String::from_iter(place.put_back.drain(..).rev()));
        for switch in take(&mut place.switches) {
            let new = switch.map(|text| Input::new(text, VecDeque::new(), self.positions));
            let new = new.unwrap_or_else(|| place.below.pop().unwrap());
            let old = std::mem::replace(&mut place.input, new);
            place.below.extend(switch.map(|_| old));
            (place.ended, place.wants_more) = (None, false);
        }
    }

    fn scan(&mut self) {
        let (input, is_inner) = (&mut self.place.input, self.place.is_inner);
        let (start, best) =
            (input.token.end, rules::best(input.rest(), is_inner, input.starts_line()));
        input.token.end += best.map_or(length_of(input.rest(), 1), |(_, length)| length);
        if input.take_flaws() {
            return self.place.waiting.push_back("InvalidUtf8");
        }
        self.extra.matches += 1;
        let Some((rule, length)) = best else { return self.place.waiting.push_back("Unmatched") };
        let item = match rule {
            Rule::Skip => return,
            Rule::Call => return self.offer(start, length),
            Rule::Share => {
                let input = &self.place.input;
                self.place.groups = rules::groups(
                    Some(rule),
                    &input.text[start..input.token.end],
                    input.span().end,
                );
                self.act(&[(Call::Look, 0)], 0);
                "Share"
            }
            Rule::Open => {
                self.place.stack.push(std::mem::replace(&mut self.place.is_inner, true));
                "Open"
            }
            Rule::Close if self.pop().is_none() => "Misuse",
            _ => rule.name(),
        };
        self.place.waiting.push_back(item);
    }

    /// Offers ever shorter matches to the script's action, until one is not rejected.
    fn offer(&mut self, start: usize, longest: usize) {
        for length in (1..=longest).rev() {
            self.place.input.token.end = start + length;
            let (script, ending) = self.extra.scripts.next(&CALLS);
            if ending != 0 {
                return self.act(&script, ending);
            }
            self.extra.matches += 1;
            if length <= 2 {
                return self.place.waiting.push_back(["Unmatched", "Short"][length - 1]);
            }
        }
    }

    fn act(&mut self, script: &[(Call, usize)], ending: usize) {
        let (mut text, mut is_misused) = (self.place.input.token.clone(), false);
        for &(call, number) in script.iter().filter(|(call, _)| !self.absent.contains(call)) {
            is_misused |= self.call(call, number, ending, &mut text).is_none();
        }
        let is_flawed = self.place.input.take_flaws();
        self.place.waiting.extend(match ending {
            _ if is_misused => Some("Misuse"),
            _ if is_flawed => Some("InvalidUtf8"),
            0 | 1 => None,
            2 => Some("Action"),
            _ => Some("Call"),
        });
    }

    /// `None` is a misuse.
    fn call(
        &mut self,
        call: Call,
        number: usize,
        ending: usize,
        text: &mut Range<usize>,
    ) -> Option<()> {
        let (place, log) = (&mut self.place, &mut self.extra.log);
        let input = &mut place.input;
        let pushes = place.switches.iter().flatten().count();
        match call {
            Call::Look => {
                let shown = &input.text[text.clone()];
                let (first, stack) =
                    (shown.chars().next().unwrap_or('\0'), (place.is_inner, place.stack.last()));
                let shown = format!("{:?}", (input.span(), shown, first, stack, &place.groups));
                let end_line = input.line_and_column(text.end).map(|(line, _)| line);
                log.push(Seen(shown, input.line_and_column(text.start), end_line));
            }
            Call::SetLine => input.set_line(text.end, 10 * number),
            Call::Begin => place.is_inner = number >= 5,
            Call::Push => place.stack.push(std::mem::replace(&mut place.is_inner, number >= 5)),
            Call::Pop => self.pop()?,
            Call::Less => {
                text.end = text.start + input.text[text.clone()].get(..number / 2)?.len();
                input.token.end = text.end;
            }
            Call::More => place.wants_more = true,
            Call::Input => {
                let symbol = place.put_back.pop().or_else(|| {
                    input
                        .rest()
                        .chars()
                        .next()
                        .inspect(|symbol| input.token.end += symbol.len_utf8())
                });
                log.push(Seen::text(String::from_iter(symbol)));
            }
            Call::Queue => place.waiting.push_back("Queued"),
            Call::Terminate => place.has_stopped |= number == 0 && ending == 7,
            Call::Unput => match SYMBOLS[number] {
                last if place.put_back.is_empty()
                    && input.text[input.token.clone()].ends_with(last) =>
                {
                    input.token.end -= last.len_utf8();
                }
                other => place.put_back.push(other),
            },
            Call::PushInput => place.switches.push(Some(INPUTS[number])),
            Call::PopInput if place.below.len() + 2 * pushes == place.switches.len() => {
                return None
            }
            Call::PopInput => place.switches.push(None),
            _ => unreachable!("{call:?} is no call of an action"),
        }
        Some(())
    }

    fn pop(&mut self) -> Option<()> {
        self.place.stack.pop().map(|is_inner| self.place.is_inner = is_inner)
    }

    pub fn call_from_outside(&mut self, call: Call, number: usize) {
        let place = &mut self.place;
        let (input, token) = (&place.input, place.input.token.clone());
        let seen = match call {
            Call::Look => {
                let shown = format!(
                    "{:?}",
                    (input.span(), &input.text[token.clone()], place.is_inner, &place.groups)
                );
                let end_line = input.line_and_column(token.end).map(|(line, _)| line);
                Seen(shown, input.line_and_column(token.start), end_line)
            }
            Call::Remainder => Seen::text(place.below.first().unwrap_or(input).remainder()),
            Call::Peek => Seen::text(format!("{:?}", self.peek())),
            Call::SetLine => {
                place.peeked = None;
                return place.input.set_line(token.end, 10 * number);
            }
            Call::Begin => return (place.peeked, place.is_inner) = (None, number >= 5),
            Call::Checkpoint => return self.saved = Some(place.clone()),
            Call::Rewind => return self.saved.iter().for_each(|saved| *place = saved.clone()),
            _ => return,
        };
        self.extra.log.push(seen);
    }

    fn peek(&mut self) -> Option<Item> {
        if self.place.waiting.is_empty() && self.place.peeked.is_none() {
            let before = self.place.clone();
            let item = self.next(None);
            let after = std::mem::replace(&mut self.place, before);
            self.place.peeked = Some((item, Box::new(after)));
        }
        self.place.peeked.as_ref().map_or(self.place.waiting.front().copied(), |peeked| peeked.0)
    }
}
