//! Finds the left and the right side of each statement, such as `S -> aS | b`.
//!
//! Commas, semicolons and `#` may be terminals as well as punctuation, so each is judged by what
//! stands around it. Where that leaves doubt it is a terminal, and a warning says so.

use std::collections::HashSet;

use super::comments::without_comment;
use super::productions::is_name;
use crate::diagnostic::Diagnostic;
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::reading::is_comment;

const ARROWS: [&str; 11] = ["::=", ":=", "-->", "->", "–>", "—>", "=>", "→", "⟶", "⇒", "➔"];

#[derive(Clone)]
pub struct Statement<'s> {
    pub left: Cursor<'s>,
    /// The alternatives on each of its lines.
    pub rights: Vec<Cursor<'s>>,
    /// Whether another statement comes before it on its line.
    is_beside: bool,
}

impl Statement<'_> {
    /// Where its last alternative ends.
    pub fn end(&self) -> usize {
        self.rights.last().map_or(0, |right| right.span().end)
    }

    /// Whether it ends in a bar, so that the next line goes on with it.
    fn is_open(&self) -> bool {
        self.rights.last().is_some_and(|right| right.rest().trim_end().ends_with('|'))
    }
}

/// Whether a line is one such as `Exercise 3`, and not a production that has lost its arrow.
fn is_title(line: &str) -> bool {
    line.chars().take_while(|c| c.is_alphabetic()).count() > 4
        && !line.contains(['|', '=', '>', '\'', '"'])
        && !has_arrow(line)
}

/// The place and the length of the first arrow.
fn arrow(text: &str) -> Option<(usize, usize)> {
    text.char_indices().find_map(|(at, _)| {
        ARROWS.iter().find(|arrow| text[at..].starts_with(**arrow)).map(|arrow| (at, arrow.len()))
    })
}

/// The same for a whole line, in which yacc's colon will do if terminals are quoted.
fn first_arrow(line: &str) -> Option<(usize, usize)> {
    let colon = || line.find(": ").filter(|&at| line[at..].contains(['\'', '"'])).map(|at| (at, 1));
    arrow(line).or_else(colon)
}

pub fn has_arrow(line: &str) -> bool {
    arrow(line).is_some()
}

/// The name before the arrow, if a line is a statement.
pub fn left_name(line: &str) -> Option<&str> {
    Some(line[..first_arrow(line)?.0].trim()).filter(|name| is_name(name))
}

pub fn split<'s>(
    lines: &[Cursor<'s>],
    warnings: &mut Vec<Diagnostic>,
) -> Result<Vec<Statement<'s>>, Diagnostic> {
    let names: HashSet<_> = lines.iter().filter_map(|line| left_name(line.rest())).collect();
    let mut statements: Vec<Statement> = Vec::new();
    for line in lines.iter().filter(|line| !is_comment(line.rest())) {
        let mut line = without_number(line.trimmed());
        match statements.last_mut() {
            Some(last) if line.eat('|') => {
                last.rights.push(without_comment(line, &names, warnings))
            }
            Some(last) if last.is_open() && !has_arrow(line.rest()) => {
                if let Some(right) = last.rights.last_mut() {
                    *right = right.take(right.rest().trim_end().len() - 1);
                }
                last.rights.push(without_comment(line, &names, warnings));
            }
            None if is_title(line.rest()) => {}
            // Yacc closes a statement on a line of its own.
            Some(_) if line.rest() == ";" => {}
            _ => {
                let left = left_side(&mut line)?;
                several(left, without_comment(line, &names, warnings), &mut statements)?;
            }
        }
    }
    Ok(statements)
}

/// Without the `1.` or `(1)` with which a course numbers a production.
fn without_number(mut line: Cursor) -> Cursor {
    if let Some((word, rest)) = line.rest().split_once([' ', '\t']) {
        let number = word.trim_start_matches('(').strip_suffix(['.', ')']);
        if number.is_some_and(|number| number.parse::<u32>().is_ok()) && left_name(rest).is_some() {
            line.take(word.len());
        }
    }
    line.trimmed()
}

/// Reads a name and the arrow after it.
fn left_side<'s>(line: &mut Cursor<'s>) -> Result<Cursor<'s>, Diagnostic> {
    let Some((place, length)) = first_arrow(line.rest()) else {
        let error = Diagnostic::error("this line has no `:=`, `->`, `→` or `::=`");
        return Err(error.at(line.span()).help("a production looks like `S := aS | b`"));
    };
    let left = line.take(place).trimmed();
    line.take(length);
    Ok(left)
}

/// Adds the statements of one line. A comma, a semicolon or a wide gap comes before each later one.
fn several<'s>(
    mut left: Cursor<'s>,
    mut line: Cursor<'s>,
    statements: &mut Vec<Statement<'s>>,
) -> Result<(), Diagnostic> {
    let (mut searched, mut is_beside) = (0, false);
    while let Some((place, length)) = arrow(&line.rest()[searched..]) {
        let before = line.rest()[searched..searched + place].trim_end();
        let start = match before.strip_suffix('>').and_then(|rest| rest.rfind('<')) {
            Some(open) => open,
            None => {
                before.trim_end_matches(|c: char| c.is_alphanumeric() || "_'′".contains(c)).len()
            }
        };
        let (right, name) = before.split_at(start);
        let is_wide = (right.ends_with("  ") || right.ends_with('\t'))
            && name.starts_with(|c: char| c.is_uppercase() || c == '<');
        let cut = right.trim_end().strip_suffix([',', ';']).or(is_wide.then_some(right));
        match cut.filter(|right| !name.is_empty() && (searched > 0 || !right.trim().is_empty())) {
            Some(cut) => {
                let rights = vec![line.take(searched + cut.len())];
                line.take(start - cut.len());
                statements.push(Statement {
                    left: std::mem::replace(&mut left, left_side(&mut line)?),
                    rights,
                    is_beside,
                });
                (searched, is_beside) = (0, true);
            }
            None => searched += place + length,
        }
    }
    statements.push(Statement { left, rights: vec![line], is_beside });
    Ok(())
}

/// The statements without the comma or semicolon that ends each. After the last there may also be a
/// full stop or nothing. `None` means that they do not end so.
pub fn without_terminators<'s>(statements: &[Statement<'s>]) -> Option<Vec<Statement<'s>>> {
    let mut sign = None;
    let mut stripped = statements.to_vec();
    let count = statements.len();
    for (index, statement) in stripped.iter_mut().enumerate() {
        let right = statement.rights.last_mut()?;
        let text = right.rest().trim_end();
        let ending = text.chars().next_back().filter(|_| !text.ends_with(']'));
        let body = text.strip_suffix([',', ';', '.']).map(str::trim_end);
        let body = body.filter(|body| !body.is_empty() && !body.ends_with('|'));
        let is_last = index + 1 == count;
        // A statement with another after it on its line has lost its sign already.
        let is_followed = statements.get(index + 1).is_some_and(|next| next.is_beside);
        match (body, ending) {
            _ if is_followed => {}
            (Some(body), Some('.')) if is_last && (sign.is_some() || statement.is_beside) => {
                *right = right.take(body.len())
            }
            (Some(body), Some(ending @ (',' | ';')))
                if is_last || *sign.get_or_insert(ending) == ending =>
            {
                (sign.is_some() || statement.is_beside).then_some(())?;
                *right = right.take(body.len());
            }
            _ if is_last => {}
            _ => return None,
        }
    }
    Some(stripped)
}
