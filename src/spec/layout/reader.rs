//! A position in a spec, and the steps that all sections share.

use std::collections::HashSet;
use std::path::Path;

use super::pieces::Layout;
use crate::diagnostic::{Diagnostic, Lint, Source, Span};
use crate::spec::code::extent::{self, Unclosed};
use crate::spec::code::tokens::block_comment;
use crate::spec::code::{Code, Language};
use crate::spec::pattern::name_length;

pub const BLANKS: [char; 2] = [' ', '\t'];

pub struct Reader<'s> {
    pub source: &'s Source,
    pub language: Language,
    pub at: usize,
    pub layout: Layout,
    /// How many actions have run on to the end of the file.
    pub runaways: usize,
    /// The files that have been read in each section.
    pub included: HashSet<(Section, &'s Path)>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Section {
    Declarations,
    Rules,
}

impl<'s> Reader<'s> {
    pub fn rest(&self) -> &'s str {
        &self.source.text()[self.at..]
    }

    /// What is left of the line, without its `\n`.
    pub fn line(&self) -> &'s str {
        &self.rest()[..self.source.line_around(self.at).end.saturating_sub(self.at)]
    }

    /// The span of what is left of the line, without blanks at its end.
    pub fn line_span(&self) -> Span {
        self.ahead(self.line().trim_end_matches(BLANKS).len())
    }

    pub fn ahead(&self, length: usize) -> Span {
        Span::new(self.at, self.at + length)
    }

    /// The span of the next character.
    pub fn here(&self) -> Span {
        self.ahead(self.line().chars().next().map_or(0, char::len_utf8))
    }

    pub fn is_done(&self) -> bool {
        self.rest().is_empty() || self.layout.report.is_stopped()
    }

    pub fn take(&mut self, length: usize) -> Span {
        let span = self.ahead(length);
        self.at = span.end;
        span
    }

    pub fn eat(&mut self, expected: &str) -> bool {
        self.rest().starts_with(expected) && !self.take(expected.len()).is_empty()
    }

    pub fn name(&mut self) -> Option<Span> {
        Some(self.take(name_length(self.rest()))).filter(|name| !name.is_empty())
    }

    /// Skips blanks, and tells how many.
    pub fn skip_blanks(&mut self) -> usize {
        let count = self.rest().len() - self.rest().trim_start_matches(BLANKS).len();
        self.at += count;
        count
    }

    /// Goes to the start of the next line.
    pub fn skip_line(&mut self) {
        self.at = self.source.line_around(self.at).end + 1;
    }

    /// Skips blanks and comments, and tells whether the line is then over. These comments are the
    /// spec's and not the code's, so they never nest.
    pub fn skip_comments(&mut self) -> bool {
        loop {
            self.skip_blanks();
            if self.rest().starts_with("//") {
                self.take(self.line().len());
            } else if !self.rest().starts_with("/*") {
                return self.line().is_empty();
            } else if let Some(length) = block_comment(self.rest(), false) {
                self.take(length);
            } else {
                let error = Diagnostic::error("this comment is never closed");
                self.layout.report.stop(error.at(self.ahead(2)));
                self.at = self.source.text().len();
            }
        }
    }

    /// Goes to the next line, with a warning if more than comments is left on this one.
    pub fn drop_rest_of_line(&mut self, after: &str, help: &str) {
        if !self.skip_comments() && self.line().trim_end() != ";" {
            let warning =
                Diagnostic::lint(Lint::IgnoredText, format!("text after {after} is ignored"));
            self.report(warning.at(self.line_span()).help(help));
        }
        self.skip_line();
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.layout.report.add(diagnostic);
    }

    /// Reports an error, and gives up on the line.
    pub fn refuse_line(&mut self, error: Diagnostic) {
        self.report(error);
        self.skip_line();
    }

    pub fn code(&self, span: Span) -> Code {
        Code { text: self.source[span].to_owned(), span, line: self.source.line(span.start) }
    }

    /// The code of a `%{ … %}` block.
    pub fn percent_block(&mut self) -> Option<Code> {
        let end = extent::closing_percent_brace(self.rest(), self.language);
        self.block(end, "%{", "%}")
    }

    /// The code of a `{ … }` block.
    pub fn brace_block(&mut self) -> Option<Code> {
        let end = extent::closing_brace(self.rest(), self.language);
        self.block(end, "{", "}")
    }

    fn block(&mut self, end: Result<usize, Unclosed>, opener: &str, closer: &str) -> Option<Code> {
        match end {
            Ok(end) => {
                let code = self.code(Span::new(self.at + opener.len(), self.at + end));
                self.at += end + closer.len();
                self.drop_rest_of_line(&format!("`{closer}`"), "put it on a line of its own");
                Some(code)
            }
            Err(unclosed) => {
                let error = self.never_closed(unclosed);
                self.layout.report.stop(error);
                None
            }
        }
    }

    pub fn never_closed(&self, Unclosed { start, what }: Unclosed) -> Diagnostic {
        let start = self.at + start;
        Diagnostic::error(format!("this {what} is never closed")).at(start..start + 1)
    }

    /// Reads an indented line, or a `%{` block that may be indented, onto the end of `blocks`.
    /// Tells whether there was one.
    pub fn code_line(&mut self, blocks: fn(&mut Layout) -> &mut Vec<Code>) -> bool {
        let start = self.at;
        let indent = self.skip_blanks();
        if self.rest().starts_with("%{") {
            let block = self.percent_block();
            blocks(&mut self.layout).extend(block);
        } else if self.line().is_empty() {
            self.skip_line();
        } else if indent == 0 {
            return false;
        } else {
            let is_commented = self.rest().starts_with("/*");
            if !(is_commented && self.skip_comments()) {
                let start = if is_commented { self.at } else { start };
                let (code, source) =
                    (self.code(Span::new(start, self.line_span().end)), self.source);
                append(blocks(&mut self.layout), code, source);
            }
            self.skip_line();
        }
        true
    }
}

/// Adds a line to the last block if only blank lines part them, so that a string may span them.
fn append(blocks: &mut Vec<Code>, line: Code, source: &Source) {
    match blocks.last_mut() {
        Some(last) if source[Span::new(last.span.end, line.span.start)].trim().is_empty() => {
            last.text.push_str(&source[Span::new(last.span.end, line.span.end)]);
            last.span.end = line.span.end;
        }
        _ => blocks.push(line),
    }
}
