//! Prints tokens as a table or as JSON.

use std::io::{self, Write};

use serde_json::{json, Value};
use unicode_width::UnicodeWidthStr;

use super::explain::{attempts, Attempt, Automata};
use super::token::Token;
use crate::cli::json;
use crate::diagnostic::{printable, quoted, quoted_start};
use crate::rules::RuleId;
use crate::spec::model::Spec;

/// How many characters of a pattern the table shows.
const MAX_PATTERN: usize = 28;
/// How many bytes of a rule's attempt an explanation shows.
const MAX_ATTEMPT: usize = 40;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Table,
    Json,
}

pub struct Printer<'p> {
    out: &'p mut dyn Write,
    format: Format,
    /// The automata, if tokens are to be explained.
    explainer: Option<Automata<'p>>,
    /// The cell of each condition, all of one width. They are empty if there is only one.
    conditions: Vec<String>,
    /// The cells of each rule, all of one width, after those of unmatched input.
    rules: Vec<String>,
}

impl<'p> Printer<'p> {
    /// Prints the table's head, if it is to be a table.
    pub fn new(
        out: &'p mut dyn Write,
        spec: &Spec,
        format: Format,
        explainer: Option<Automata<'p>>,
    ) -> io::Result<Self> {
        let names = spec.conditions.iter().map(|condition| condition.name.clone());
        let (condition_head, conditions) = match spec.conditions.len() {
            1 => (String::new(), vec![String::new()]),
            _ => aligned("CONDITION", names),
        };
        let digits = spec.rules.len().to_string().len().max("RULE".len());
        let numbered =
            |number: &dyn std::fmt::Display, text: &str| format!("{number:>digits$}  {text}");
        let rules =
            spec.rules.iter().zip(1usize..).map(|(rule, n)| numbered(&n, &shortened(&rule.text)));
        let unmatched = numbered(&"-", "(unmatched)");
        let (rule_head, rules) =
            aligned(&numbered(&"RULE", "PATTERN"), [unmatched].into_iter().chain(rules));
        if format == Format::Table {
            writeln!(out, "{:>6}  {:>6}  {condition_head}{rule_head}TEXT", "LINE", "COLUMN")?;
        }
        Ok(Printer { out, format, explainer, conditions, rules })
    }

    pub fn token(&mut self, token: &Token<'_>) -> io::Result<()> {
        let attempts = self.explainer.map(|automata| attempts(automata, token));
        match self.format {
            Format::Table => self.rows(token, &attempts.unwrap_or_default()),
            Format::Json => self.object(token, attempts.as_deref()),
        }
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    fn rows(&mut self, token: &Token<'_>, attempts: &[Attempt<'_>]) -> io::Result<()> {
        let (line, column) = (token.position.line, token.position.column);
        let condition = &self.conditions[token.condition.index()];
        let rule = &self.rules[token.rule.map_or(0, number)];
        writeln!(self.out, "{line:>6}  {column:>6}  {condition}{rule}{}", quoted(token.text()))?;

        let indent = "  LINE  COLUMN  ".len() + condition.len();
        for (name, span) in token.groups.iter().flatten() {
            let text = &token.window[span.start - token.dropped..span.end - token.dropped];
            let (name, width) = (format!("<{name}>  "), rule.width());
            writeln!(self.out, "{:indent$}{name:>width$}{}", "", quoted(text))?;
        }
        for attempt in attempts {
            let (rule, reason) =
                (&self.rules[number(attempt.rule)], attempt.reason(token.text().len()));
            let text = quoted_start(attempt.text, MAX_ATTEMPT);
            writeln!(self.out, "{:>indent$}{rule}{text} {reason}", "| ")?;
        }
        Ok(())
    }

    fn object(&mut self, token: &Token<'_>, attempts: Option<&[Attempt<'_>]>) -> io::Result<()> {
        let rule = json!(token.rule.map(number));
        let (start, end) =
            (token.dropped + token.in_window.start, token.dropped + token.in_window.end);
        let (line, column) = (token.position.line, token.position.column);
        let text = json::line(&String::from_utf8_lossy(token.text()).into());
        write!(
            self.out,
            r#"{{"rule":{rule},"start":{start},"end":{end},"line":{line},"column":{column},"text":{text}"#
        )?;
        if std::str::from_utf8(token.text()).is_err() {
            write!(self.out, r#","bytes":{}"#, json!(token.text()))?;
        }
        if let Some(groups) = &token.groups {
            let spans = groups
                .iter()
                .map(|(name, at)| format!("{}:[{},{}]", json!(name), at.start, at.end));
            write!(self.out, r#","groups":{{{}}}"#, Vec::from_iter(spans).join(","))?;
        }
        if let Some(attempts) = attempts {
            let object = |attempt: &Attempt<'_>| {
                let (rule, length) = (number(attempt.rule), attempt.text.len());
                json!({ "rule": rule, "length": length, "verdict": attempt.name() })
            };
            write!(self.out, r#","attempts":{}"#, Value::from_iter(attempts.iter().map(object)))?;
        }
        writeln!(self.out, "}}")
    }
}

/// Users count rules from 1.
fn number(rule: RuleId) -> usize {
    rule.index() + 1
}

fn shortened(pattern: &str) -> String {
    let pattern = printable(pattern);
    match pattern.chars().count() {
        ..=MAX_PATTERN => pattern,
        _ => pattern.chars().take(MAX_PATTERN - 1).chain(['…']).collect(),
    }
}

/// A column's head and cells, padded to one width and followed by a gap.
fn aligned(head: &str, cells: impl Iterator<Item = String>) -> (String, Vec<String>) {
    let cells: Vec<_> = cells.collect();
    let width = cells.iter().map(|cell| cell.width()).fold(head.width(), usize::max);
    let pad = |cell: &str| format!("{cell}{}", " ".repeat(width + 2 - cell.width()));
    (pad(head), cells.iter().map(|cell| pad(cell)).collect())
}
