//! Runs the engine over the input, and follows the changes of condition.

use std::collections::HashMap;
use std::io::{self, Read};

use super::output::Printer;
use super::token::Token;
use super::unfollowed;
use crate::diagnostic::{Diagnostic, Position, Severity};
use crate::engine::automaton::Automaton;
use crate::files::Chunks;
use crate::rules::{ConditionId, RuleId};
use crate::runtime::bare::next_match;
use crate::runtime::cursor::Cursor;
use crate::runtime::scan::Scan;
use crate::spec::model::Spec;
use crate::spec::switches::{unconditional, Switch};
use crate::tables::Loaded;

/// Why a run is over.
pub enum Ending {
    Complete,
    /// Empty tokens would follow one another for ever.
    Stuck(Box<Diagnostic>),
    Unreadable(io::Error),
}

pub struct Walk<'s> {
    spec: &'s Spec,
    /// For each action. With `--stay` all are empty.
    switches: Vec<Vec<Switch>>,
    /// For each action, whether it may make others, of which the user has not been told yet.
    unfollowed: Vec<bool>,
    condition: ConditionId,
    stack: Vec<ConditionId>,
    position: Position,
    /// The conditions that have had an empty token here, each with the depth of the stack then.
    stalled: HashMap<ConditionId, usize>,
    /// What the user should know about the run, each kind once.
    pub remarks: Vec<Diagnostic>,
}

impl<'s> Walk<'s> {
    pub fn new(spec: &'s Spec, stay: Option<ConditionId>) -> Self {
        let code =
            spec.actions.iter().map(|action| if stay.is_some() { "" } else { &action.code.text });
        Walk {
            spec,
            switches: code.map(|code| unconditional(code, spec)).collect(),
            unfollowed: if stay.is_some() { Vec::new() } else { unfollowed::find(spec) },
            condition: stay.unwrap_or(ConditionId::INITIAL),
            stack: Vec::new(),
            position: Position { line: 1, column: 1 },
            stalled: HashMap::new(),
            remarks: Vec::new(),
        }
    }

    /// Prints every token. Only a failure to print is an `Err`.
    pub fn run(
        &mut self,
        tables: Loaded<'_>,
        chunks: &mut Chunks<impl Read>,
        printer: &mut Printer<'_>,
    ) -> io::Result<Ending> {
        let mut cursor = Cursor::<(), ()>::at(0);
        let (mut window, mut dropped, mut is_complete) = (Vec::new(), 0, false);
        loop {
            cursor.place.begin(self.condition.index());
            let scan = next_match(tables, &mut cursor, &window, is_complete);
            let (line, column) = cursor.line_and_column(tables, &window, cursor.place.start);
            self.position = Position { line, column };
            let rule = match scan {
                Scan::Token(rule) => Some(RuleId::new(rule)),
                Scan::Unmatched => None,
                Scan::End => return Ok(Ending::Complete),
                Scan::Stuck => return Ok(self.stuck(None)),
                Scan::Pause => {
                    // The byte before a token stays, since `^` depends on it.
                    let done = cursor.place.end.saturating_sub(1);
                    cursor.shift(tables, &window, done);
                    window.drain(..done);
                    dropped += done;
                    printer.flush()?;
                    match chunks.read(&mut window) {
                        Ok(is_all) => is_complete = is_all,
                        Err(error) => return Ok(Ending::Unreadable(error)),
                    }
                    continue;
                }
            };
            let (condition, position) = (self.condition, self.position);
            let dropped = dropped
                + if self.spec.options.positions.skips_bom { chunks.mark_length } else { 0 };
            let in_window = cursor.place.token();
            let groups = &mut cursor.place.groups;
            if let Some(rule) = rule {
                groups.find(
                    tables.tables(),
                    rule.index(),
                    &window,
                    in_window.clone(),
                    dropped as i64,
                );
            }
            let names = groups.names(tables.tables());
            let spans =
                (0..).zip(names).filter_map(|(at, &name)| Some((name, groups.span(at, 0)?)));
            let groups = (!names.is_empty()).then(|| spans.collect());
            let token =
                Token { rule, condition, window: &window, in_window, dropped, position, groups };
            printer.token(&token)?;
            if !self.follow(&token) {
                return Ok(self.stuck(rule));
            }
        }
    }

    /// Moves past a token, and makes its switches. Tells whether the run can get anywhere.
    fn follow(&mut self, token: &Token<'_>) -> bool {
        if token.in_window.is_empty() {
            self.stalled.insert(self.condition, self.stack.len());
        } else {
            self.stalled.clear();
        }
        match token.rule {
            Some(rule) => self.switch(rule),
            None => self.explain_unmatched(token),
        }
        self.stalled.get(&self.condition).is_none_or(|&depth| self.stack.len() < depth)
    }

    fn switch(&mut self, rule: RuleId) {
        let rule = &self.spec.rules[rule.index()];
        let unfollowed = rule.action.and_then(|action| self.unfollowed.get_mut(action.index()));
        if unfollowed.is_some_and(std::mem::take) {
            let remark = note(
                "this rule may change the start condition in a way that `scan` does not follow",
                "the tokens after it may differ from the lexer's; `--stay COND` tries one condition",
            );
            self.remarks.push(remark.label(rule.span, format!("first at {}", self.place())));
        }
        let mut is_misused = false;
        for &switch in rule.action.map_or(&[][..], |action| &self.switches[action.index()]) {
            match switch {
                Switch::Begin(next) => self.condition = next,
                Switch::Push(next) => {
                    self.stack.push(self.condition);
                    self.condition = next.unwrap_or(self.condition);
                }
                Switch::Pop => match self.stack.pop() {
                    Some(saved) => self.condition = saved,
                    None => is_misused = true,
                },
            }
        }
        if is_misused {
            let warning =
                Diagnostic::warning("an action pops the stack of conditions when it is empty");
            self.remark(warning.label(rule.span, format!("first at {}", self.place())));
        }
    }

    /// Remarks on unmatched input that comes from how the file was saved.
    fn explain_unmatched(&mut self, token: &Token<'_>) {
        let (message, help) = match &token.window[token.in_window.start..] {
            [b'\r', b'\n', ..] => (
                "the input has CRLF line ends, and no rule matches their `\\r`",
                "a lexer reads line ends as they are, so add `\\r` to the rule for blanks",
            ),
            _ if token.dropped + token.in_window.start > 0 => return,
            [0xef, 0xbb, 0xbf, ..] => return self.remark(byte_order_mark()),
            [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => {
                ("the input starts with a byte order mark", "in bytes mode input is not decoded")
            }
            _ => return,
        };
        self.remark(note(message, help));
    }

    fn remark(&mut self, remark: Diagnostic) {
        if self.remarks.iter().all(|made| made.message != remark.message) {
            self.remarks.push(remark);
        }
    }

    fn stuck(&self, rule: Option<RuleId>) -> Ending {
        let message =
            format!("the run ends at {}, where empty tokens would follow for ever", self.place());
        let mut error = Diagnostic::error(message);
        if let Some(rule) = rule {
            let label = "this consumes nothing, and leads to no new start condition";
            error = error.label(self.spec.rules[rule.index()].span, label);
        }
        Ending::Stuck(Box::new(error))
    }

    fn place(&self) -> String {
        format!("line {}, column {} of the input", self.position.line, self.position.column)
    }
}

pub fn byte_order_mark() -> Diagnostic {
    note(
        "the input starts with a byte order mark",
        "to make the lexer drop it, add `%option skip-bom`",
    )
}

fn note(message: &str, help: &str) -> Diagnostic {
    Diagnostic { severity: Severity::Note, ..Diagnostic::error(message).help(help) }
}
