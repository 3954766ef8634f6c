//! The states of the fused automaton, and its steps.
//!
//! A state is that of the token being tried. If that has passed its last match, the state also has what
//! would be so had the token ended there: the matches since, and again a token being tried. When the
//! first is stuck, those matches are reported and the second takes its place. So no byte is read twice.

use crate::branches::edges::{Edge, Edges};
use crate::engine::machine::{kind_of, State, DEAD};
use crate::engine::outcome::Outcome;
use crate::rules::ModeChange;
use crate::tables::outcomes::Verdict;

/// A match, and how many bytes before the current one it ended.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Report {
    pub outcome: usize,
    /// The condition that is taken to follow it.
    pub condition: usize,
    pub delay: usize,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Progress {
    token: Token,
    /// The kind of the last byte, if the start of a token depends on it.
    before: usize,
    /// How many bytes of the current character are still to come.
    missing: u32,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Token {
    condition: usize,
    stage: Stage,
    fallback: Fallback,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Stage {
    /// It has no byte yet.
    Start,
    /// The same, after text whose matches were not followed.
    Lost,
    Within(State),
    /// It is an error, which ends with the current character.
    Unmatched,
}

/// What holds if the token gets stuck.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Fallback {
    /// There is no earlier match, or none that could win.
    Nothing,
    /// These matches, and after them this token.
    Known(Vec<Report>, Box<Token>),
    /// It is too far back, or only the careful path could tell.
    Unknown,
}

pub struct Fuser<'f> {
    pub edges: &'f Edges<'f>,
    /// The most bytes that are backed up over.
    pub max_delay: usize,
}

/// A byte, and the kind of the one before it.
#[derive(Clone, Copy)]
struct Next {
    byte: u8,
    before: usize,
}

impl Token {
    fn new(condition: usize, stage: Stage) -> Token {
        Token { condition, stage, fallback: Fallback::Nothing }
    }
}

impl Fuser<'_> {
    /// In the order of the machine's starts.
    pub fn starts(&self) -> Vec<Progress> {
        let kinds = self.edges.tables.machine.starts.count() / self.edges.tables.condition_count;
        let start = |index| Progress {
            token: Token::new(index / kinds, Stage::Start),
            before: index % kinds,
            missing: 0,
        };
        (0..self.edges.tables.machine.starts.count()).map(start).collect()
    }

    /// The state that takes the place of this one if its matches cannot be reported.
    pub fn lost(&self, progress: &Progress) -> Progress {
        Progress { token: Token::new(progress.token.condition, Stage::Lost), ..*progress }
    }

    /// The next state, and the matches that are certain by then.
    pub fn step(&self, progress: &Progress, byte: u8) -> (Progress, Vec<Report>) {
        let (tables, mut reports) = (self.edges.tables, Vec::new());
        let before = if tables.machine.looks_behind { kind_of(Some(byte)) } else { 0 };
        let missing = match if tables.is_text { byte.leading_ones() } else { 0 } {
            1 if progress.missing > 0 => progress.missing - 1,
            0 if progress.missing == 0 => 0,
            length @ 2..=4 if progress.missing == 0 => length - 1,
            // Text is valid, so only a lane that has started within a character comes here.
            _ => return (progress.clone(), reports),
        };
        let next = Next { byte, before: progress.before };
        let token = self.advance(&progress.token, next, &mut reports);
        let token = token.unwrap_or_else(|| {
            reports.clear();
            Token::new(progress.token.condition, Stage::Lost)
        });
        (Progress { token, before, missing }, reports)
    }

    /// The token after one more byte, unless that is not known.
    fn advance(&self, token: &Token, next: Next, reports: &mut Vec<Report>) -> Option<Token> {
        let (edges, condition) = (self.edges, token.condition);
        let is_inside = edges.tables.is_text && next.byte.leading_ones() == 1;
        let state = match token.stage {
            Stage::Start => return Some(self.begin(condition, next)),
            Stage::Unmatched if is_inside => return Some(token.clone()),
            Stage::Unmatched => {
                return Some(self.end(condition, Outcome::UNMATCHED, next, reports))
            }
            Stage::Lost => return Some(self.end(condition, Outcome::RETRY, next, reports)),
            Stage::Within(state) => state,
        };
        let Edge { verdict, target } = edges.edge(state, next.byte);
        if target != DEAD && edges.always_accepts(target) {
            return Some(Token::new(condition, Stage::Within(target)));
        }
        match (target, self.fallback(token, verdict, next)) {
            (DEAD, Fallback::Known(earlier, token)) => {
                reports.extend(earlier);
                Some(*token)
            }
            (DEAD, Fallback::Unknown) => None,
            (DEAD, _) if is_inside => Some(Token::new(condition, Stage::Unmatched)),
            (DEAD, _) => Some(self.end(condition, Outcome::UNMATCHED, next, reports)),
            (_, fallback) => Some(self.within(condition, target, fallback)),
        }
    }

    /// The fallback of a token after the next byte, if this match ends before it.
    fn fallback(&self, token: &Token, verdict: Option<Verdict>, next: Next) -> Fallback {
        let mut reports = Vec::new();
        let other = match (verdict, &token.fallback) {
            (Some(Verdict { outcome, overshoot: 0 }), _) if outcome != Outcome::RETRY => {
                Some(self.end(token.condition, outcome, next, &mut reports))
            }
            (Some(_), _) | (_, Fallback::Unknown) => None,
            (_, Fallback::Nothing) => return Fallback::Nothing,
            (_, Fallback::Known(earlier, other)) => {
                reports.extend(earlier.iter().map(|&it| Report { delay: it.delay + 1, ..it }));
                self.advance(other, next, &mut reports)
            }
        };
        other.map_or(Fallback::Unknown, |other| Fallback::Known(reports, Box::new(other)))
    }

    fn within(&self, condition: usize, state: State, mut fallback: Fallback) -> Token {
        // Within a string or a comment, following the other way would multiply the states to no gain.
        if let Fallback::Known(reports, _) = &fallback {
            let is_endless = self.edges.tables.endless.cells().get(state) != 0;
            let is_late = reports.first().is_some_and(|first| first.delay >= self.max_delay);
            if is_late || is_endless && !self.edges.is_inside(state) {
                fallback = Fallback::Unknown;
            }
        }
        Token { condition, stage: Stage::Within(state), fallback }
    }

    /// Reports a match that ends before the next byte, and begins a token with that.
    fn end(
        &self,
        condition: usize,
        outcome: Outcome,
        next: Next,
        reports: &mut Vec<Report>,
    ) -> Token {
        let condition = self.condition_after(condition, outcome);
        reports.push(Report { outcome: outcome.0, condition, delay: 0 });
        self.begin(condition, next)
    }

    fn begin(&self, condition: usize, next: Next) -> Token {
        let edges = self.edges;
        let unmatched = Token::new(condition, Stage::Unmatched);
        match edges.step(edges.start(condition, next.before), next.byte) {
            DEAD => unmatched,
            state if edges.tables.long_errors || edges.always_accepts(state) => {
                Token::new(condition, Stage::Within(state))
            }
            state => {
                self.within(condition, state, Fallback::Known(Vec::new(), Box::new(unmatched)))
            }
        }
    }

    /// This is only a guess, which is checked once the rule's code has run.
    fn condition_after(&self, condition: usize, outcome: Outcome) -> usize {
        let (changes, numbering) = (&self.edges.tables.mode_changes, self.edges.tables.numbering());
        match numbering.number(outcome).and_then(|number| changes[numbering.rule(number)]) {
            None => condition,
            Some(ModeChange::To(next)) => next.index(),
            Some(ModeChange::Back) => 0,
        }
    }
}
