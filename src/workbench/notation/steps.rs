//! The worked solution: sections of lines and tables, of bounded size.

use super::grid;
use crate::workbench::limits::MAX_STEPS_LENGTH;
use crate::workbench::wording::{Phrase, Wording};

/// Collects the text. One that is not wanted, or is full, takes nothing more.
#[derive(Clone, Debug, Default)]
pub struct Steps {
    text: String,
    enabled: bool,
    pub wording: Wording,
}

impl Steps {
    pub fn set_enabled(&mut self, enabled: bool) {
        self.enabled = enabled;
    }

    /// Steps in the same words, which are not wanted.
    pub fn unwanted(&self) -> Steps {
        Steps { wording: self.wording, ..Steps::default() }
    }

    /// Whether it is worth putting more text together.
    pub fn wanted(&self) -> bool {
        self.enabled && self.text.len() <= MAX_STEPS_LENGTH
    }

    /// Starts a section with phrases: their first line is its title, and the rest state its method.
    pub fn section(&mut self, phrases: &[Phrase]) {
        if !self.wanted() {
            return;
        }
        if !self.text.is_empty() {
            self.blank();
        }
        let said: Vec<_> = phrases.iter().map(|&phrase| self.wording.say(phrase)).collect();
        let mut lines = said.iter().flat_map(|phrase| phrase.lines());
        self.text.extend(lines.next());
        self.text.push('\n');
        self.lines(lines);
        self.blank();
    }

    /// Adds a phrase as a line.
    pub fn tell(&mut self, phrase: Phrase) {
        self.line(self.wording.say(phrase));
    }

    pub fn line(&mut self, line: impl AsRef<str>) {
        self.lines([line]);
    }

    /// Takes lines for as long as they are wanted.
    pub fn lines(&mut self, lines: impl IntoIterator<Item = impl AsRef<str>>) {
        let mut lines = lines.into_iter();
        while self.wanted() {
            let Some(line) = lines.next() else { return };
            self.text += format!("  {}", line.as_ref()).trim_end_matches(' ');
            self.text.push('\n');
        }
    }

    /// Ends a paragraph.
    pub fn blank(&mut self) {
        if self.wanted() && !self.text.ends_with("\n\n") {
            self.text.push('\n');
        }
    }

    /// Takes rows for as long as they are wanted, and aligns them.
    pub fn table(&mut self, rows: impl IntoIterator<Item = Vec<String>>) {
        let mut room = if self.wanted() { MAX_STEPS_LENGTH } else { 0 };
        let mut rows = rows.into_iter();
        let mut taken = Vec::new();
        while room > 0 {
            let Some(row) = rows.next() else { break };
            room = room.saturating_sub(row.iter().map(String::len).sum());
            taken.push(row);
        }
        self.lines(grid::lines(&taken));
    }

    /// All text so far, after which it starts afresh.
    pub fn take(&mut self) -> String {
        if self.text.len() > MAX_STEPS_LENGTH {
            self.text += &format!("  {}\n", self.wording.say(Phrase::CutOff));
        }
        if self.text.ends_with("\n\n") {
            self.text.pop();
        }
        std::mem::take(&mut self.text)
    }
}
