//! The lines of section 1 that start with `%`.

use super::pieces::{Declaration, INCLUDE};
use super::reader::{Reader, Section, BLANKS};
use crate::diagnostic::{nearest, Diagnostic, Span};
use crate::spec::code::Code;

const NAMES: [&str; 8] = ["option", "include", "top", "before", "s", "x", "array", "pointer"];

impl Reader<'_> {
    pub fn directive(&mut self) {
        let letters = self.line()[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
        let span = self.take(1 + letters);
        let name = self.source[span][1..].to_ascii_lowercase();
        match name.as_str() {
            "option" => self.options(),
            "include" => {
                let error = Diagnostic::error("expected a path in double quotes, and nothing else");
                self.refuse_line(error.at(span).help("write `%include \"file.l\"`"));
            }
            "top" => {
                let block = self.directive_block(span);
                self.layout.top.extend(block);
            }
            "before" => {
                let block = self.directive_block(span);
                self.layout.before.extend(block);
            }
            // Old lexes were told the sizes of their tables, and the C type of `yytext`.
            "a" | "c" | "e" | "k" | "n" | "o" | "p" | "r" | "array" | "pointer" => self.skip_line(),
            _ if name.starts_with(['s', 'x']) => self.conditions(span, name.starts_with('x')),
            "" if self.rest().starts_with('}') => {
                self.refuse_line(Diagnostic::error("this `%}` closes nothing").at(span));
            }
            _ => {
                let error = Diagnostic::error(format!("unknown directive `%{name}`")).at(span);
                let error = error.suggest(nearest(&name, NAMES).map(|name| format!("%{name}")));
                self.refuse_line(error);
            }
        }
    }

    /// Reads a line that is `%include "path"`, and tells whether it is one. With anything else
    /// after it, `%include` may be the pattern of a rule.
    ///
    /// In each section a file is read once. Where that is `None`, it may mean something else each time.
    pub fn include(&mut self, section: Option<Section>) -> bool {
        let Some(rest) = self.line().trim_start_matches(BLANKS).strip_prefix(INCLUDE) else {
            return false;
        };
        let quoted = rest.trim_start_matches(BLANKS).strip_prefix('"');
        let Some((path, after)) = quoted.and_then(|quoted| quoted.split_once('"')) else {
            return false;
        };
        let comment = after.trim_matches(BLANKS);
        let is_block = comment.starts_with("/*") && comment.ends_with("*/");
        if !(comment.is_empty() || comment.starts_with("//") || is_block) {
            return false;
        }
        let (origins, line) = (self.source.origins(), self.source.line(self.at));
        let end = self.at + self.line().len() - after.len() - 1;
        self.skip_line();
        match origins.included_at(line) {
            None => self.layout.includes.push(Span::new(end - path.len(), end)),
            Some((file, next_line)) => {
                if section.is_some_and(|section| !self.included.insert((section, &file.identity))) {
                    self.at = self.source.line_start(next_line);
                }
            }
        }
        true
    }

    fn directive_block(&mut self, directive: Span) -> Option<Code> {
        self.skip_blanks();
        if self.rest().starts_with('{') {
            return self.brace_block();
        }
        let error = format!("expected `{{` after `{}`", &self.source[directive]);
        self.refuse_line(Diagnostic::error(error).at(self.here()));
        None
    }

    fn conditions(&mut self, directive: Span, exclusive: bool) {
        if self.skip_comments() {
            self.report(Diagnostic::error("expected the name of a start condition").at(directive));
        }
        while !self.skip_comments() {
            match self.name() {
                Some(name) => self.layout.conditions.push(Declaration { name, exclusive }),
                None => self.skip_stray("the name of a start condition"),
            }
        }
        self.skip_line();
    }

    fn options(&mut self) {
        while !self.skip_comments() {
            let is_name = |byte: &u8| byte.is_ascii_alphanumeric() || b"_-+".contains(byte);
            let name = self.take(self.line().bytes().take_while(is_name).count());
            if name.is_empty() {
                self.skip_stray("the name of an option");
                continue;
            }
            self.skip_blanks();
            let value = self.eat("=").then(|| self.option_value());
            if let Err(error) = self.layout.options.set(&self.source[name], value) {
                self.report(error.at(name));
            }
        }
        self.skip_line();
    }

    fn option_value(&mut self) -> Code {
        self.skip_blanks();
        if let Some(length) = self.line().strip_prefix('"').and_then(|rest| rest.find('"')) {
            let quoted = self.take(length + 2);
            return self.code(Span::new(quoted.start + 1, quoted.end - 1));
        }
        let line = self.line();
        let end = line.find(BLANKS).filter(|_| !line.starts_with('"'));
        let value = self.take(end.unwrap_or(line.len()));
        let error =
            Diagnostic::error("the value of an option must stand in double quotes").at(value);
        self.report(error.help(format!("write `\"{}\"`", self.source[value].trim_matches('"'))));
        self.code(Span::new(value.start + usize::from(line.starts_with('"')), value.end))
    }

    /// Reports and skips what cannot start a name.
    fn skip_stray(&mut self, expected: &str) {
        let error = Diagnostic::error(format!("expected {expected}"));
        if self.rest().starts_with(',') {
            let comma = self.take(1);
            return self.report(error.at(comma).help("separate names by blanks, not commas"));
        }
        let stray = self.take(self.line().find(BLANKS).unwrap_or(self.line().len()));
        self.report(error.at(stray));
    }
}
