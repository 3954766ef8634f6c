//! Runs a scanner's lexer over input that comes in chunks, and remarks on what it meets.

use std::io::{self, Read};

use super::output::Printer;
use super::token::Token;
use super::unfollowed;
use crate::diagnostic::{Diagnostic, Position, Severity};
use crate::files::Chunks;
use crate::rules::{ConditionId, RuleId};
use crate::runtime::bare::next_match;
use crate::runtime::cursor::Cursor;
use crate::runtime::scan::Scan;
use crate::scanner::lexer::Lexer;
use crate::scanner::modes::Modes;
use crate::spec::model::Spec;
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
    lexer: &'s Lexer,
    /// For each action, whether it may make switches that are not followed, of which the user has not been told yet.
    unfollowed: Vec<bool>,
    modes: Modes,
    position: Position,
    /// What the user should know about the run, each kind once.
    pub remarks: Vec<Diagnostic>,
}

impl<'s> Walk<'s> {
    pub fn new(spec: &'s Spec, lexer: &'s Lexer, stay: Option<ConditionId>) -> Self {
        Walk {
            spec,
            lexer,
            unfollowed: if stay.is_some() { Vec::new() } else { unfollowed::find(spec) },
            modes: Modes::new(stay.unwrap_or(ConditionId::INITIAL)),
            position: Position { line: 1, column: 1 },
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
            cursor.place.begin(self.modes.current.index());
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
            let (condition, position) = (self.modes.current, self.position);
            let dropped = dropped
                + if self.spec.options.positions.skips_bom { chunks.mark_length } else { 0 };
            let in_window = cursor.place.token();
            let groups =
                rule.map(|rule| self.lexer.groups(rule.index(), &window, in_window.clone()));
            let groups = groups.filter(|groups| !groups.is_empty()).map(|groups| {
                let spans = groups.into_iter().filter_map(|(name, span)| Some((name, span?)));
                spans.map(|(name, span)| (name, dropped + span.start..dropped + span.end)).collect()
            });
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
        let action = token.rule.and_then(|rule| self.lexer.actions.get(rule.index()));
        let switches = action.map_or(&[][..], |action| &action.switches);
        let is_sound = self.modes.follow(switches, token.in_window.is_empty());
        match token.rule {
            Some(rule) => self.explain_switches(rule, is_sound),
            None => self.explain_unmatched(token),
        }
        !self.modes.is_stuck()
    }

    fn explain_switches(&mut self, rule: RuleId, is_sound: bool) {
        let rule = &self.spec.rules[rule.index()];
        let unfollowed = rule.action.and_then(|action| self.unfollowed.get_mut(action.index()));
        if unfollowed.is_some_and(std::mem::take) {
            let remark = note(
                "this rule may change the start condition in a way that `scan` does not follow",
                "the tokens after it may differ from the lexer's; `--stay COND` tries one condition",
            );
            self.remarks.push(remark.label(rule.span, format!("first at {}", self.place())));
        }
        if !is_sound {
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
