//! Reads the heading of a column or the label of an edge, such as `a`, `[0-9]` or `a, b, λ`.

use std::collections::HashMap;

use super::alphabet;
use super::cursor::Cursor;
use crate::diagnostic::Source;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels::LAMBDAS;

/// The names of the empty word, for those whose keyboard lacks its sign.
const EMPTY_WORDS: [&str; 9] =
    ["lambda", "epsilon", "épsilon", "eps", "varepsilon", "∈", "∊", "''", "\"\""];

/// What an edge reads.
#[derive(Clone, Debug, Default)]
pub struct Label {
    pub symbols: Symbols,
    pub lambda: bool,
}

/// The classes that a text cuts short, by the label that stands for each.
#[derive(Default)]
pub struct Footnotes(HashMap<String, Symbols>);

impl Footnotes {
    /// Finds the lines such as `[a-z…] = [a-zß-ö]`, whether or not they are comments.
    pub fn of(source: &Source) -> Footnotes {
        Footnotes(source.text().lines().filter_map(footnote).collect())
    }

    /// The meaning of a label, if it has one.
    pub fn read(&self, text: &str) -> Option<Label> {
        let mut cursor = Cursor::new(text.trim(), 0);
        let mut label = Label::default();
        let mut ranges = Vec::new();
        loop {
            match self.part(&mut cursor)? {
                Some(symbols) => ranges.extend(symbols.ranges()),
                None => label.lambda = true,
            }
            cursor.skip_blanks();
            if cursor.peek().is_none() {
                return Some(Label { symbols: Symbols::new(ranges), ..label });
            }
            (cursor.eat(',') || cursor.eat('|')).then_some(())?;
            cursor.skip_blanks();
        }
    }

    /// Reads up to a comma. The inner `None` is the empty word.
    fn part(&self, cursor: &mut Cursor) -> Option<Option<Symbols>> {
        let rest = cursor.rest();
        let word = rest.split([',', '|']).next()?.trim_end();
        if is_empty_word(word) || word == "~" {
            cursor.take(word.len());
            return Some(None);
        }
        let mut ahead = cursor.clone();
        if let Some(listed) = rest.starts_with('[').then(|| ahead.class().ok()).flatten() {
            *cursor = ahead;
            let written = &rest[..rest.len() - cursor.rest().len()];
            return Some(Some(self.0.get(written).cloned().unwrap_or(listed)));
        }
        let symbols = match rest.chars().take(3).collect::<Vec<_>>()[..] {
            _ if word == "any" => {
                cursor.take(word.len());
                self.0.get(word).cloned().unwrap_or_else(|| Symbols::default().complement())
            }
            [open @ ('\'' | '"'), symbol, close] if open == close => {
                cursor.take(2 + symbol.len_utf8());
                Symbols::one(symbol)
            }
            // A class that is never closed is a symbol only where it stands alone or last.
            ['[', _, ..] => return None,
            _ => Symbols::new([alphabet::range(cursor).ok()?]),
        };
        Some(Some(symbols))
    }
}

/// The label and the class of a line that is a footnote.
pub fn footnote(line: &str) -> Option<(String, Symbols)> {
    let line = line.trim_start_matches([' ', '%', '/']);
    let (label, _) = line.split_once(" = [").filter(|_| line.starts_with(['[', 'a']))?;
    let mut class = Cursor::new(line[label.len() + " = ".len()..].trim_end(), 0);
    let symbols = class.class().ok().filter(|_| class.peek().is_none())?;
    (label == "any" || label.ends_with(']')).then(|| (label.to_owned(), symbols))
}

/// Whether a word is a sign or a name of the empty word.
pub fn is_empty_word(word: &str) -> bool {
    let name = word.strip_prefix('\\').unwrap_or(word);
    word.parse().is_ok_and(|sign| LAMBDAS.contains(&sign))
        || EMPTY_WORDS.iter().any(|known| known.eq_ignore_ascii_case(name))
}
