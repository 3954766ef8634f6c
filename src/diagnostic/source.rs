//! The text that diagnostics point into.

use super::{Diagnostic, Lint, Span};
use crate::encoding::Encoding;

/// A named text, in which every line ends in a bare `\n`, the last one too.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    text: String,
    encoding: Encoding,
    line_starts: Vec<usize>,
}

/// A line and a column, both from 1. Columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

impl Source {
    /// A text that did not come from a file.
    pub fn new(name: &str, text: &str) -> Source {
        Source::decoded(name, text, Encoding::Utf8)
    }

    /// The text of a file that was saved in `encoding`.
    pub fn decoded(name: &str, text: &str, encoding: Encoding) -> Source {
        // Old DOS editors end a file with Ctrl-Z, and old Macs end lines with a lone `\r`.
        let saved = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
        let line_end = if saved.contains('\n') { '\n' } else { '\r' };
        let mut text = String::with_capacity(saved.len() + 1);
        let mut line_starts = Vec::new();
        for line in saved.strip_suffix(line_end).unwrap_or(saved).split(line_end) {
            line_starts.push(text.len());
            text.push_str(line.trim_end_matches('\r'));
            text.push('\n');
        }
        Source { name: name.to_owned(), text, encoding, line_starts }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// The line of an offset, from 1.
    pub fn line(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    /// The line of an offset, without its `\n`.
    pub fn line_around(&self, offset: usize) -> Span {
        let line = self.line(offset);
        let next = self.line_starts.get(line).copied().unwrap_or(self.text.len());
        Span::new(self.line_starts[line - 1], next - 1)
    }

    pub fn position(&self, offset: usize) -> Position {
        let line = self.line_around(offset);
        let before = self.text[line.range()].char_indices();
        let before = before.take_while(|(at, _)| line.start + at < offset);
        Position { line: self.line(offset), column: before.count() + 1 }
    }

    /// The note to show if the encoding was a guess.
    pub fn encoding_note(&self) -> Option<Diagnostic> {
        let mut note = Diagnostic::guessed_encoding(&self.name, self.encoding)?;
        if let Some((at, found)) = self.text.char_indices().find(|(_, c)| !c.is_ascii()) {
            note = note.label(at..at + found.len_utf8(), format!("read as `{found}`"));
        }
        Some(note.help("if that is wrong, save the file as UTF-8"))
    }
}

impl std::ops::Index<Span> for Source {
    type Output = str;

    fn index(&self, span: Span) -> &str {
        &self.text[span.range()]
    }
}

impl Diagnostic {
    /// The note that the file called `name` was read in `encoding`, if that was a guess.
    pub fn guessed_encoding(name: &str, encoding: Encoding) -> Option<Diagnostic> {
        let message = format!("`{name}` is not UTF-8, and was read as {}", encoding.guess()?);
        Some(Diagnostic::lint(Lint::GuessedEncoding, message))
    }
}
