//! The states of the fused automaton, and its steps.
//!
//! A state is that of the token being tried. If that has passed its last match, the state also has what
//! would be so had the token ended there: the matches since, and again a token being tried. When the
//! first is stuck, those matches are reported and the second takes its place. So no byte is read twice.
//!
//! A report can be only a few bytes late. Where a token may fail much later, as `\s*\n` does after the blanks
//! that indent the next line, the automaton can *guess* that it will, and report the earlier match at once.
//! If that turns out wrong, the next report is a retry.

use crate::automata::When;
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
    /// The token that starts with the current symbol and how many bytes that has so far, as long as a
    /// match may yet turn out to have ended before it.
    ahead: Option<(Token, usize)>,
    /// The state of a token that is guessed to fail. The match before the current token depends on that.
    doubted: Option<State>,
}

/// Whether the reader of the matches can take a guess.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reports {
    /// Each match before a retry holds.
    Certain,
    /// A match holds only once the next has come, and is no retry.
    #[cfg_attr(not(feature = "scanner"), allow(dead_code, reason = "only a scanner reads so"))]
    Tentative,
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
    edges: &'f Edges<'f>,
    /// The most bytes that are backed up over.
    max_delay: usize,
    reports: Reports,
    /// For each state, whether it or the rest of its symbol leads to a match with trailing context.
    may_overshoot: Vec<bool>,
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

impl<'f> Fuser<'f> {
    pub fn new(edges: &'f Edges<'f>, max_delay: usize, reports: Reports) -> Self {
        let states = 0..edges.tables.state_count();
        let mut may_overshoot: Vec<_> =
            states.clone().map(|state| overshooting(edges, state).is_some()).collect();
        if edges.tables.is_text && may_overshoot.contains(&true) {
            // A character has up to three bytes after its first.
            for state in states.clone().chain(states.clone()).chain(states) {
                may_overshoot[state] |=
                    (0x80..0xC0).any(|byte| may_overshoot[edges.step(state, byte)]);
            }
        }
        Fuser { edges, max_delay, reports, may_overshoot }
    }

    /// In the order of the machine's starts.
    pub fn starts(&self) -> Vec<Progress> {
        let kinds = self.edges.tables.machine.starts.count() / self.edges.tables.condition_count;
        let start = |index| Progress {
            token: Token::new(index / kinds, Stage::Start),
            before: index % kinds,
            missing: 0,
            ahead: None,
            doubted: None,
        };
        (0..self.edges.tables.machine.starts.count()).map(start).collect()
    }

    /// The state that takes the place of this one if its matches cannot be reported.
    pub fn lost(&self, progress: &Progress) -> Progress {
        Progress {
            token: Token::new(progress.token.condition, Stage::Lost),
            ahead: None,
            doubted: None,
            ..*progress
        }
    }

    /// The next state, and the matches that are certain by then. There is none for a byte that cannot
    /// come here in valid text, which only a lane that has started within a character meets.
    pub fn step(&self, progress: &Progress, byte: u8) -> Option<(Progress, Vec<Report>)> {
        let (tables, mut reports) = (self.edges.tables, Vec::new());
        let before = if tables.machine.looks_behind { kind_of(Some(byte)) } else { 0 };
        let missing = match if tables.is_text { byte.leading_ones() } else { 0 } {
            1 if progress.missing > 0 => progress.missing - 1,
            0 if progress.missing == 0 => 0,
            length @ 2..=4 if progress.missing == 0 => length - 1,
            _ => return None,
        };
        let next = Next { byte, before: progress.before };
        let mut token = self.advance(&progress.token, next, &mut reports).unwrap_or_else(|| {
            reports.clear();
            Token::new(progress.token.condition, Stage::Lost)
        });
        let may_guess = progress.doubted.is_none() && progress.missing + missing == 0;
        let doubted = may_guess.then(|| self.guess(&mut token, byte, &mut reports)).flatten();
        let mut ahead = None;
        if matches!(token.stage, Stage::Within(state) if self.may_overshoot[state]) {
            ahead = match &progress.ahead {
                _ if progress.missing == 0 => Some((self.begin(token.condition, next), 1)),
                Some((other, length)) => {
                    self.advance(other, next, &mut Vec::new()).zip(Some(length + 1))
                }
                None => None,
            };
        }
        if let Some((other, length)) = ahead.take_if(|_| missing == 0) {
            token = self.end_before_symbol(token, other, length, &mut reports);
        }
        let mut after = Progress { token, before, missing, ahead, doubted };
        if let Some(state) = progress.doubted {
            let Edge { verdict, target } = self.edges.edge(state, byte);
            after.doubted = Some(target).filter(|&target| target != DEAD);
            // Only the last match can be taken back.
            if verdict.is_some() || after.doubted.is_some() && !reports.is_empty() {
                return Some((self.lost(&after), Vec::new()));
            }
        }
        Some((after, reports))
    }

    /// Takes the token to fail if only one match depends on that, and the token after it is in a run.
    /// That one then takes its place, and its state is returned.
    fn guess(&self, token: &mut Token, byte: u8, reports: &mut Vec<Report>) -> Option<State> {
        let (Stage::Within(state), Fallback::Known(earlier, other)) =
            (token.stage, &token.fallback)
        else {
            return None;
        };
        let is_in_run = matches!(other.stage, Stage::Within(it) if self.edges.step(it, byte) == it);
        if !(self.may_guess(earlier) && is_in_run && self.is_endless(state)) {
            return None;
        }
        reports.extend(earlier);
        *token = (**other).clone();
        Some(state)
    }

    fn may_guess(&self, matches: &[Report]) -> bool {
        self.reports == Reports::Tentative
            && matches!(matches, [only] if only.outcome != Outcome::UNMATCHED.0)
    }

    /// Whether a token in this state may go on for ever with no match.
    fn is_endless(&self, state: State) -> bool {
        self.edges.tables.endless.cells().get(state) != 0
    }

    /// Notes the match of a token if that ends before the last symbol, with which `other` starts.
    fn end_before_symbol(
        &self,
        token: Token,
        other: Token,
        length: usize,
        reports: &mut Vec<Report>,
    ) -> Token {
        let (Stage::Within(state), condition) = (token.stage, token.condition) else {
            return token;
        };
        let verdict = overshooting(self.edges, state).filter(|it| it.overshoot == length);
        let outcome = verdict
            .map(|it| it.outcome)
            .filter(|&it| self.condition_after(condition, it) == condition);
        let Some(Outcome(outcome)) = outcome else { return token };
        let report = Report { outcome, condition, delay: length - 1 };
        if self.edges.is_closed(state) {
            reports.push(report);
            return other;
        }
        Token { fallback: Fallback::Known(vec![report], Box::new(other)), ..token }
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
        let Edge { mut verdict, target } = edges.edge(state, next.byte);
        // A state that accepts has a fallback only if that is this match.
        if token.fallback != Fallback::Nothing && edges.always_accepts(state) {
            verdict = verdict.filter(|&it| Some(it) != overshooting(edges, state));
        }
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
            let is_late = reports.first().is_some_and(|first| first.delay >= self.max_delay);
            if is_late
                || self.is_endless(state)
                    && !self.edges.is_inside(state)
                    && !self.may_guess(reports)
            {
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

/// The match that a state reports whatever follows, if some of its last bytes are trailing context.
fn overshooting(edges: &Edges<'_>, state: State) -> Option<Verdict> {
    edges.verdict(state, When::Now, None).filter(|verdict| verdict.overshoot > 0)
}
