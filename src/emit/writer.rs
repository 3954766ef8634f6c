//! Indented source text.

/// The column that lists are wrapped at.
const LINE_WIDTH: usize = 100;

const INDENT: &str = "    ";

/// Rust source that is being written, a line at a time.
#[derive(Default)]
pub struct Writer {
    text: String,
    depth: usize,
}

impl Writer {
    /// Writes lines at the current depth.
    pub fn line(&mut self, lines: impl AsRef<str>) {
        for line in lines.as_ref().split('\n') {
            if !line.is_empty() {
                (0..self.depth).for_each(|_| self.text.push_str(INDENT));
            }
            self.verbatim(line);
        }
    }

    /// Writes text with no change, since indenting could alter a string literal in it.
    pub fn verbatim(&mut self, text: &str) {
        self.text.push_str(text);
        self.text.push('\n');
    }

    /// Writes an empty line, unless the text is empty or ends in one or in an opening bracket.
    pub fn gap(&mut self) {
        let is_needless = ["\n\n", "{\n", "[\n", "(\n"].iter().any(|end| self.text.ends_with(end));
        if !self.text.is_empty() && !is_needless {
            self.text.push('\n');
        }
    }

    /// Writes `open`, then the body one level deeper, then `close`.
    pub fn block(&mut self, open: impl AsRef<str>, close: &str, body: impl FnOnce(&mut Writer)) {
        self.line(open);
        self.depth += 1;
        body(self);
        self.depth -= 1;
        if self.text.ends_with("\n\n") {
            self.text.pop();
        }
        self.line(close);
    }

    /// Writes the items between `open` and `close`: on one line if they fit, else wrapped.
    pub fn list<T: ToString>(
        &mut self,
        open: &str,
        close: &str,
        items: impl IntoIterator<Item = T>,
    ) {
        let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
        let joined = items.join(", ");
        if open.len() + joined.len() + close.len() <= self.room() {
            return self.line(format!("{open}{joined}{close}"));
        }
        self.block(open, close, |out| {
            let mut line = String::new();
            for item in &items {
                if !line.is_empty() && line.len() + item.len() >= out.room() {
                    out.line(std::mem::take(&mut line).trim_end());
                }
                line.extend([item, ", "]);
            }
            out.line(line.trim_end());
        });
    }

    /// The columns that are left after the indentation.
    pub fn room(&self) -> usize {
        LINE_WIDTH.saturating_sub(self.depth * INDENT.len())
    }

    /// The text.
    pub fn finish(mut self) -> String {
        if self.text.ends_with("\n\n") {
            self.text.pop();
        }
        self.text
    }
}
