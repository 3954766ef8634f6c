//! Counts lines for logos, which does not do so itself.

/// The extras of a lexer.
#[derive(Clone, Default)]
pub struct Lines {
    breaks: usize,
    line_start: usize,
}

impl Lines {
    #[inline]
    pub fn start_line(&mut self, offset: usize) {
        self.breaks += 1;
        self.line_start = offset;
    }

    #[inline]
    pub fn line(&self) -> usize {
        self.breaks + 1
    }

    /// In bytes, from 1.
    #[inline]
    pub fn column(&self, offset: usize) -> usize {
        offset - self.line_start + 1
    }
}
