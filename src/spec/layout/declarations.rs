//! Section 1: code, comments, definitions and directives.

use super::pieces::INCLUDE;
use super::reader::{Reader, Section};
use crate::diagnostic::{Diagnostic, Span};
use crate::spec::pattern::{self, Definition};

impl Reader<'_> {
    /// Reads up to the line after the first `%%`. Tells whether there is one.
    pub fn declarations(&mut self) -> bool {
        let has_separator =
            self.rest().lines().any(|line| line.starts_with("%%") || line.contains(INCLUDE));
        while has_separator && !self.is_done() {
            if self.eat("%%") {
                self.skip_line();
                return true;
            }
            if !self.include(Some(Section::Declarations))
                && !self.code_line(|layout| &mut layout.declarations)
            {
                self.declaration();
            }
        }
        let error = self.missing_separator();
        self.report(error);
        false
    }

    fn declaration(&mut self) {
        if self.skip_comments() || self.rest().starts_with("#line") {
            self.skip_line();
        } else if self.rest().starts_with('%') {
            self.directive();
        } else if let Some(name) = self.name() {
            self.definition(name);
        } else {
            let error = Diagnostic::error("expected a definition, a `%` directive or code");
            let help = if self.rest().starts_with(['#', '}']) {
                "code must be indented or stand between `%{` and `%}`, and a comment starts with `//`"
            } else {
                "rules go after the `%%` line, and the name of a definition starts with a letter"
            };
            self.refuse_line(error.at(self.line_span()).help(help));
        }
    }

    fn definition(&mut self, name: Span) {
        self.skip_blanks();
        let mut body = self.line_span();
        if body.is_empty() {
            let error = format!("the definition `{}` has no pattern", &self.source[name]);
            self.report(Diagnostic::error(error).at(name));
        }
        self.at = pattern::extent(self.source, body).end;
        let end = self.at;
        if self.skip_comments() {
            body.end = end;
        }
        self.layout.definitions.push(Definition { name, body });
        self.skip_line();
    }

    fn missing_separator(&self) -> Diagnostic {
        let error = Diagnostic::error("the spec has no `%%` line, so it has no rules");
        let text = self.source.text();
        let is_separator = |&(at, _): &(usize, &str)| {
            self.source[self.source.line_around(at)].trim_start().starts_with("%%")
        };
        match text.match_indices("%%").take(100).find(is_separator) {
            Some((at, _)) => error
                .label(at..at + 2, "this one is taken as code")
                .help("`%%` must start its line, and stand outside any block of code"),
            None => error
                .at(self.source.line_around(text.trim_end().len()))
                .help("a spec is definitions, then a line with `%%`, then rules"),
        }
    }
}
