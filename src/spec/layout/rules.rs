//! Sections 2 and 3: prefixes, scopes, patterns and actions, and the code around them.

use super::pieces::Item;
use super::reader::{Reader, Section, BLANKS};
use crate::diagnostic::{Diagnostic, Lint, Span};
use crate::limits::MAX_NESTING;
use crate::spec::code::{self, extent, Code, Language};
use crate::spec::limits::MAX_RULES;
use crate::spec::pattern;

const ACTION_ON_ITS_LINE: &str = "an action must start on the line of its pattern";

/// Each action that is never closed costs a pass over the rest of the file.
const MAX_RUNAWAYS: usize = 5;

/// What earlier lines leave open.
#[derive(Default)]
struct Context {
    /// The `{` of each open scope.
    scopes: Vec<Span>,
    /// A prefix that waits for its rule or scope.
    prefix: Vec<Span>,
    rule_count: usize,
}

impl Reader<'_> {
    /// Reads the code before the first rule.
    pub fn entry(&mut self) {
        while !self.is_done() {
            if self.rest().starts_with("/*") || self.rest().starts_with("//") {
                if !self.skip_comments() {
                    return;
                }
                self.skip_line();
            } else if !self.include(Some(Section::Rules))
                && !self.code_line(|layout| &mut layout.entry)
            {
                return;
            }
        }
    }

    /// Reads the rest of the spec.
    pub fn rules(&mut self) {
        let mut context = Context::default();
        while !self.is_done() {
            if self.eat("%%") {
                self.skip_line();
                self.layout.epilogue = Some(self.code(self.ahead(self.rest().len())));
                break;
            }
            let shares_action =
                matches!(self.layout.items.last(), Some(Item::Rule { action: None, .. }));
            let stands_alone =
                context.scopes.is_empty() && context.prefix.is_empty() && !shares_action;
            if !self.include(stands_alone.then_some(Section::Rules)) {
                self.rules_line(&mut context);
            }
        }
        if let Some(&name) = context.prefix.first() {
            self.report(Diagnostic::error("no rule follows this prefix").at(name));
        }
        for brace in context.scopes {
            let error = Diagnostic::error("this scope is never closed").at(brace);
            self.report(error.help("its `}` must start a line, and an action may lack its own"));
        }
    }

    fn rules_line(&mut self, context: &mut Context) {
        let indent = self.skip_blanks();
        let mut follows_comment = self.rest().starts_with("/*");
        while !self.skip_comments() {
            if self.rest().starts_with("%{") {
                return self.block_between_rules();
            } else if follows_comment && self.language == Language::C {
                // To flex this is code that never runs.
                self.action(indent);
                return;
            } else if self.rest().starts_with('}') {
                return self.close_scope(context);
            } else if self.opens_scope() {
                if context.prefix.is_empty() && !self.is_bare_scope(indent) {
                    return;
                }
                self.open_scope(context);
            } else if self.opens_prefix() && context.prefix.is_empty() {
                let Some(prefix) = self.prefix(indent) else { return };
                context.prefix = prefix;
            } else {
                return self.rule(context, indent);
            }
            follows_comment = false;
        }
        self.skip_line();
    }

    fn block_between_rules(&mut self) {
        let opener = self.ahead(2);
        let Some(block) = self.percent_block() else { return };
        if self.language == Language::Rust && !code::is_empty(&block.text, self.language) {
            let warning = Diagnostic::lint(Lint::IgnoredText, "code between rules never runs");
            self.report(
                warning.at(opener).help("move it before the first rule, or into an action"),
            );
        }
    }

    fn opens_scope(&self) -> bool {
        let after = self.line().strip_prefix('{');
        after.is_some_and(|after| after.is_empty() || after.starts_with([' ', '\t', '/', '<', '"']))
    }

    /// Looks at a `{` that has no prefix. If it starts what was meant as an action, that is skipped.
    fn is_bare_scope(&mut self, indent: usize) -> bool {
        let brace = self.take(1);
        let is_alone = self.skip_comments();
        self.at = brace.start;
        if !is_alone {
            let error = Diagnostic::error("expected a pattern").at(brace).help(ACTION_ON_ITS_LINE);
            self.report(error.note("the pattern for a brace is `\"{\"`"));
            self.action(indent);
            return false;
        }
        let help = match self.layout.items.last() {
            Some(Item::Rule { pattern, .. }) if self.is_condition(*pattern) => {
                format!("to name the start condition, write `<{}>`", &self.source[*pattern])
            }
            _ => ACTION_ON_ITS_LINE.to_owned(),
        };
        let warning = "this opens a scope of rules, but names no start condition";
        self.report(Diagnostic::lint(Lint::BrokenPrefix, warning).at(brace).help(help));
        true
    }

    fn is_condition(&self, name: Span) -> bool {
        let mut declared =
            self.layout.conditions.iter().map(|declared| &self.source[declared.name]);
        &self.source[name] == "INITIAL" || declared.any(|declared| declared == &self.source[name])
    }

    fn open_scope(&mut self, context: &mut Context) {
        let brace = self.take(1);
        if context.scopes.len() == MAX_NESTING {
            let error = format!("scopes nest deeper than the limit of {MAX_NESTING}");
            return self.layout.report.stop(Diagnostic::error(error).at(brace));
        }
        context.scopes.push(brace);
        self.layout.items.push(Item::Open(std::mem::take(&mut context.prefix)));
    }

    fn close_scope(&mut self, context: &mut Context) {
        let brace = self.take(1);
        if let Some(&name) = std::mem::take(&mut context.prefix).first() {
            self.report(Diagnostic::error("no rule follows this prefix").at(name));
        }
        if context.scopes.pop().is_none() {
            let error = Diagnostic::error("this `}` closes nothing").at(brace);
            return self.refuse_line(error.help("to match a brace, write `\"}\"`"));
        }
        self.layout.items.push(Item::Close);
        self.drop_rest_of_line("the `}` of a scope", "put it on a line of its own");
    }

    fn opens_prefix(&self) -> bool {
        self.rest().starts_with('<') && !pattern::starts_with_end_of_file(self.rest())
    }

    /// The names of a prefix such as `<A, B>`. After a faulty one the rule is skipped.
    fn prefix(&mut self, indent: usize) -> Option<Vec<Span>> {
        let opener = self.take(1);
        let mut names = Vec::new();
        let expected = loop {
            self.skip_space(!names.is_empty() || self.line().trim().is_empty());
            let all = self.rest().starts_with('*').then(|| self.take(1));
            let Some(name) = all.or_else(|| self.name()) else {
                break "the name of a start condition";
            };
            names.push(name);
            self.skip_space(true);
            if self.eat(">") {
                return Some(names);
            } else if !self.eat(",") {
                self.at = name.end;
                break "`,` or `>`";
            }
        };
        let error = Diagnostic::error(format!("expected {expected}")).at(self.here());
        let error = error.label(opener, "this starts a list of start conditions");
        self.report(error.help("to match a `<`, write `\"<\"` or `\\<`"));
        self.at = pattern::extent(self.source, self.line_span()).end;
        self.action(indent);
        None
    }

    fn skip_space(&mut self, across_lines: bool) {
        while self.skip_blanks() > 0 || across_lines && self.eat("\n") {}
    }

    fn rule(&mut self, context: &mut Context, indent: usize) {
        if context.rule_count == MAX_RULES {
            let error = format!("there are more rules than the limit of {MAX_RULES}");
            return self.layout.report.stop(Diagnostic::error(error).at(self.line_span()));
        }
        context.rule_count += 1;
        let prefix = std::mem::take(&mut context.prefix);
        let pattern = pattern::extent(self.source, self.ahead(self.rest().len()));
        self.at = pattern.end;
        self.skip_blanks();
        let action = if self.eat("|") {
            let help = "`|` shares the next rule's action, and a pattern ends at its first blank";
            self.drop_rest_of_line("a `|` action", help);
            None
        } else {
            Some(self.action(indent))
        };
        self.layout.items.push(Item::Rule { prefix, pattern, action });
    }

    /// Reads an action and the end of its line. A faulty one counts as empty.
    fn action(&mut self, indent: usize) -> Code {
        self.skip_blanks();
        let nothing = self.code(self.ahead(0));
        if self.rest().starts_with("%{") {
            return self.percent_block().unwrap_or(nothing);
        }
        match extent::action(self.rest(), self.language, indent) {
            Ok(length) => {
                let span = self.ahead(self.rest()[..length].trim_end_matches(BLANKS).len());
                self.at = span.end;
                self.skip_line();
                self.code(span)
            }
            Err(unclosed) => {
                let error = self.never_closed(unclosed);
                self.runaways += 1;
                if self.runaways == MAX_RUNAWAYS {
                    self.layout.report.stop(error.note("the rest of the spec is not read"));
                } else {
                    self.refuse_line(error.note("the action goes on to the end of the file"));
                }
                while self.rest().starts_with([' ', '\t', '\n', '}']) {
                    self.skip_line();
                }
                nothing
            }
        }
    }
}
