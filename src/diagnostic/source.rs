//! The text that diagnostics point into.

use std::path::Path;

use super::lint::Lint;
use super::message::Diagnostic;
use super::origins::{File, Origins, Run};
use super::span::Span;
use crate::encoding::Encoding;

/// A named text, in which every line ends in a bare `\n`, the last one too. It may be made of
/// several files.
#[derive(Clone, Debug)]
pub struct Source {
    text: String,
    origins: Origins,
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
        let file = File {
            name: name.to_owned(),
            path: name.into(),
            identity: name.into(),
            encoding,
            parent: None,
        };
        Source { text, origins: Origins::of(file), line_starts }
    }

    /// The same text, as that of the file at `path`. A name cannot hold every path.
    pub fn at_path(mut self, path: &Path) -> Source {
        let file = &mut self.origins.files[0];
        (file.path, file.identity) = (path.to_owned(), path.canonicalize().unwrap_or(path.into()));
        self
    }

    /// Puts each of the single files in after its line, as included there. The lines must ascend.
    pub fn include(&mut self, files: Vec<(usize, Source)>) {
        let (mut text, mut done) = (String::new(), 0);
        for (line, file) in &files {
            let end = self.line_start(line + 1);
            text.extend([&self.text[done..end], &file.text]);
            done = end;
        }
        for (line, mut file) in files.into_iter().rev() {
            let origin =
                File { parent: Some(self.origins.locate(line)), ..file.origins.files.remove(0) };
            self.origins.insert(line, file.line_starts.len(), origin);
        }
        self.text = text + &self.text[done..];
        self.line_starts.truncate(1);
        self.line_starts.extend(self.text.match_indices('\n').map(|(end, _)| end + 1));
        self.line_starts.pop();
    }

    /// Lets a single file go on where this text ends.
    #[cfg(feature = "cli")]
    pub fn append(&mut self, mut file: Source) {
        let (lines, origin) = (file.line_starts.len(), file.origins.files.remove(0));
        self.origins.insert(self.line_starts.len(), lines, origin);
        self.line_starts.extend(file.line_starts.iter().map(|start| self.text.len() + start));
        self.text += &file.text;
    }

    /// The name of the first file.
    pub fn name(&self) -> &str {
        &self.origins.files[0].name
    }

    pub fn origins(&self) -> &Origins {
        &self.origins
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The file that an offset is in.
    pub fn file(&self, offset: usize) -> &File {
        &self.origins.files[self.file_index(offset)]
    }

    /// The place of that file in the list.
    pub fn file_index(&self, offset: usize) -> usize {
        self.origins.run(self.line(offset)).file
    }

    /// The line of an offset in the whole text, from 1.
    pub fn line(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    /// The offset of a line of the whole text, or else its end.
    pub fn line_start(&self, line: usize) -> usize {
        self.line_starts.get(line - 1).copied().unwrap_or(self.text.len())
    }

    /// The line of an offset, without its `\n`.
    pub fn line_around(&self, offset: usize) -> Span {
        let line = self.line(offset);
        Span::new(self.line_start(line), self.line_start(line + 1) - 1)
    }

    /// Where an offset is in its own file.
    pub fn position(&self, offset: usize) -> Position {
        let line = self.line_around(offset);
        let before = self.text[line.range()].char_indices();
        let before = before.take_while(|(at, _)| line.start + at < offset);
        Position { line: self.origins.locate(self.line(offset)).1, column: before.count() + 1 }
    }

    /// The note to show if the encoding of a single file was a guess.
    #[cfg(feature = "workbench")]
    pub fn encoding_note(&self) -> Option<Diagnostic> {
        self.encoding_notes().pop()
    }

    /// A note for each file whose encoding was a guess.
    pub fn encoding_notes(&self) -> Vec<Diagnostic> {
        let notes = self.origins.files.iter().enumerate().filter_map(|(index, file)| {
            let mut note = Diagnostic::guessed_encoding(&file.name, file.encoding)?;
            let offset = |run: &Run| self.line_starts.get(run.first - 1).copied();
            let runs = self.origins.runs.windows(2).map(|two| (two[0], offset(&two[1])));
            let runs = runs.chain(self.origins.runs.last().map(|&last| (last, None)));
            let wide = runs.filter(|(run, _)| run.file == index).find_map(|(run, end)| {
                let start = offset(&run)?;
                let text = &self.text[start..end.unwrap_or(self.text.len())];
                file.encoding.first_guessed(text).map(|(at, found)| (start + at, found))
            });
            if let Some((at, found)) = wide {
                note = note.label(at..at + found.len_utf8(), format!("read as `{found}`"));
            }
            Some(note.help("if that is wrong, save the file as UTF-8"))
        });
        notes.collect()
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
