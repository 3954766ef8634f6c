//! What stands among the lines of a table and is no cell: comments, remarks and declarations.

use super::header;
use super::names::Marks;
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::label::footnote;

/// The marks and the states of a line such as `F = {p, q}` or `start: p`.
pub fn declaration(line: &str) -> Option<(Marks, &str)> {
    let line = line.trim_matches([' ', '\t', ',', ';', '.']);
    let field = line.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let line = field.filter(|text| !text.contains('"')).unwrap_or(line);
    let (words, states) = line.split_once(['=', ':'])?;
    let words = words.trim_end();
    let is_plain = !words.contains("  ") && words.chars().all(|c| c.is_alphabetic() || c == ' ');
    let marks = match words {
        "F" => Marks { start: false, accepting: true },
        _ => header::marks_named(words).filter(|_| is_plain)?,
    };
    Some((marks, states.trim()))
}

/// Whether a line is a footnote or a comment. A lone `#` may be a symbol in a header.
pub fn is_aside(line: &str) -> bool {
    let text = line.trim_start();
    let is_heading = text.starts_with('#')
        && text.split(' ').any(|word| word.chars().filter(|c| c.is_alphabetic()).count() > 1);
    footnote(line).is_some()
        || text.starts_with("//")
        || (is_heading && !text.contains(['|', '\t']))
}

/// The line without what lexgen writes after a row, such as `rule 2: [a-z]+`, or a comment there.
pub fn without_remark(mut line: Cursor) -> Cursor {
    let text = line.rest();
    let is_rule = |&at: &usize| {
        let number = text[at..].split_whitespace().nth(1).and_then(|word| word.strip_suffix(':'));
        number.is_some_and(|number| number.parse::<usize>().is_ok())
    };
    let rule =
        ["  rule ", "  regla "].iter().filter_map(|word| text.find(word)).filter(is_rule).min();
    let mark =
        || ["  unreachable", "  inaccesible"].iter().find_map(|word| text.strip_suffix(word));
    let comment = || {
        let at = [" # ", " // "].iter().filter_map(|sign| text.find(sign)).min()?;
        let has_word = text[at..]
            .split(' ')
            .any(|word| word.len() > 2 && word.chars().all(char::is_alphabetic));
        (has_word && !text[at..].contains(['|', '"'])).then_some(at)
    };
    line.take(rule.or_else(|| mark().map(str::len)).or_else(comment).unwrap_or(text.len()))
}
