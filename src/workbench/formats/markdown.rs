//! Text within Markdown: cells of tables, and blocks of code.

use super::cursor::Cursor;
use super::{tex, xml};

/// Text for a cell, in which nothing is markup.
pub fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '\\' | '`' | '*' | '_' | '|' | '$' | '~' => escaped.extend(['\\', character]),
            '(' if escaped.ends_with(']') => escaped += "\\(",
            _ => escaped.push(character),
        }
    }
    escaped
}

/// What a cell shows, without bold, code, subscripts and the dollars around mathematics.
pub fn plain(cell: &str) -> String {
    let pairs = ["**", "`", "$"].map(|mark| (mark, cell.matches(mark).count() >= 2));
    let markup = pairs.iter().filter(|&&(_, is_paired)| is_paired).map(|&(mark, _)| mark);
    let markup: Vec<_> = markup.chain(["<sub>", "</sub>"]).collect();
    let mut cursor = Cursor::new(cell, 0);
    let (mut text, mut math) = (String::new(), None);
    while let Some(next) = cursor.peek() {
        if let Some(&mark) = markup.iter().find(|&mark| cursor.rest().starts_with(mark)) {
            cursor.take(mark.len());
            match math.take_if(|_| mark == "$") {
                Some(start) => {
                    let formula = text.split_off(start);
                    text += &tex::plain(&formula);
                }
                None => math = math.or((mark == "$").then_some(text.len())),
            }
        } else if let Some((character, length)) = xml::entity(cursor.rest()) {
            cursor.take(length);
            text.push(character);
        } else {
            cursor.bump();
            let escaped = cursor.peek().filter(char::is_ascii_punctuation);
            match escaped.filter(|_| next == '\\' && math.is_none()) {
                Some(_) => text.extend(cursor.bump()),
                None => text.push(next),
            }
        }
    }
    text.trim().to_owned()
}

/// Whether a line is the one below the header of a table, such as `|---|:-:|`.
pub fn is_table_rule(line: &str) -> bool {
    line.contains('|')
        && line.chars().all(|c| " \t|-:+=".contains(c))
        && ["--", "|-", ":-"].iter().any(|stroke| line.contains(stroke))
}

/// Lines of text as a block of code.
#[cfg(feature = "cli")]
pub fn block(text: &str) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}text\n{text}{fence}\n")
}

/// The text with all lines emptied but those of its first block of code, if it has one.
pub fn first_block(text: &str) -> Option<String> {
    let mut lines = text.lines().enumerate();
    let (before, opening) = lines.find(|(_, line)| line.trim_start().starts_with("```"))?;
    let length = opening.trim_start().chars().take_while(|&c| c == '`').count();
    let is_closing = |line: &str| line.len() >= length && line.chars().all(|c| c == '`');
    let rest: Vec<_> = lines.map(|(_, line)| line).collect();
    let end = rest.iter().position(|line| is_closing(line.trim()))?;
    Some("\n".repeat(before + 1) + &rest[..end].join("\n"))
}
