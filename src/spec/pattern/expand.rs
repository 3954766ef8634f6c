//! Puts the tokens of each definition in the place of its name, as flex does with their text.

use std::collections::HashMap;
use std::rc::Rc;

use super::errors::{too_deep, too_large};
use super::token::{Flags, Group, Token};
use super::tokenizer::Tokenizer;
use crate::diagnostic::{nearest, Diagnostic, Source, Span};
use crate::limits::{MAX_NESTING, MAX_PATTERN_SIZE};
use crate::spec::report::Report;

/// A line such as `DIGIT [0-9]`.
#[derive(Clone, Copy)]
pub struct Definition {
    pub name: Span,
    pub body: Span,
}

/// A token, and how it got into a rule.
#[derive(Clone, Debug)]
pub struct Placed {
    pub token: Token,
    pub span: Span,
    /// The `{name}` in the rule that brought it in, if it stands in a definition.
    pub through: Option<Span>,
}

/// Adds the place of use to a diagnostic that points into a definition.
pub fn traced(diagnostic: Diagnostic, through: Option<Span>) -> Diagnostic {
    match through {
        Some(name) => diagnostic.label(name, "in the definition that is used here"),
        None => diagnostic,
    }
}

/// A token before expansion, and whether it stands in a `(?x:` group.
type Written = Result<(Token, Span, bool), Diagnostic>;

/// The definitions of a spec.
pub struct Definitions<'s> {
    source: &'s Source,
    by_name: HashMap<&'s str, Entry>,
    /// Whether to leave the parentheses out, as lex did.
    is_bare: bool,
    /// How many more tokens all patterns may have together.
    budget: usize,
}

struct Entry {
    definition: Definition,
    is_used: bool,
    /// Its tokens outside and inside `(?x:`, once they have been needed.
    tokens: [Option<Rc<[Written]>>; 2],
}

/// The expansion of one pattern.
struct Expansion<'s, 'r> {
    rule: Span,
    tokens: Vec<Placed>,
    /// The names that are being expanded, outermost first.
    open: Vec<(&'s str, Span)>,
    is_faulty: bool,
    report: &'r mut Report,
}

impl Expansion<'_, '_> {
    fn through(&self) -> Option<Span> {
        self.open.first().map(|&(_, span)| span)
    }

    fn push(&mut self, token: Token, span: Span) {
        self.tokens.push(Placed { token, span, through: self.through() });
    }

    fn fail(&mut self, error: Diagnostic) {
        self.is_faulty = true;
        self.report.add(traced(error, self.through()));
    }
}

impl<'s> Definitions<'s> {
    pub fn new(
        source: &'s Source,
        list: &[Definition],
        is_bare: bool,
        report: &mut Report,
    ) -> Self {
        let mut by_name = HashMap::new();
        for &definition in list {
            let name = &source[definition.name];
            let entry = Entry { definition, is_used: false, tokens: [None, None] };
            let first = by_name.entry(name).or_insert(entry).definition.name;
            if first != definition.name {
                let error = Diagnostic::error(format!("`{name}` is defined twice"));
                report.add(error.at(definition.name).label(first, "first defined here"));
            }
        }
        Definitions { source, by_name, is_bare, budget: MAX_PATTERN_SIZE }
    }

    pub fn contains(&self, name: &str) -> bool {
        self.by_name.contains_key(name)
    }

    /// The definitions that no pattern has used so far, in no order.
    pub fn unused(&self) -> impl Iterator<Item = Definition> + '_ {
        self.by_name.values().filter(|entry| !entry.is_used).map(|entry| entry.definition)
    }

    /// The tokens of a rule's pattern, with no name left. There are none if an error was reported.
    pub fn expand(&mut self, rule: Span, report: &mut Report) -> Option<Vec<Placed>> {
        let mut expansion =
            Expansion { rule, tokens: Vec::new(), open: Vec::new(), is_faulty: false, report };
        self.splice(&tokenize(self.source, rule, false), &mut expansion);
        (!expansion.is_faulty && !expansion.report.is_stopped()).then_some(expansion.tokens)
    }

    fn splice(&mut self, written: &[Written], expansion: &mut Expansion<'s, '_>) {
        for token in written {
            match self.budget.checked_sub(1) {
                _ if expansion.report.is_stopped() => return,
                None => return expansion.report.stop(too_large(expansion.rule)),
                Some(left) => self.budget = left,
            }
            match token {
                Ok((Token::Name, span, is_spaced)) => {
                    self.splice_name(*span, *is_spaced, expansion)
                }
                Ok((token, span, _)) => expansion.push(token.clone(), *span),
                Err(error) => expansion.fail(error.clone()),
            }
        }
    }

    fn splice_name(&mut self, span: Span, is_spaced: bool, expansion: &mut Expansion<'s, '_>) {
        let source = self.source;
        let name = &source[Span::new(span.start + 1, span.end - 1)];
        let Some(entry) = self.by_name.get_mut(name) else {
            expansion.is_faulty = true;
            let error = Diagnostic::error(format!("`{name}` is not defined")).at(span);
            if !expansion.report.has(&error) {
                let meant = nearest(name, self.by_name.keys().copied());
                expansion.fail(error.suggest(meant.map(|meant| format!("{{{meant}}}"))));
            }
            return;
        };
        if let Some(first) = expansion.open.iter().position(|&(open, _)| open == name) {
            let cycle: Vec<_> = expansion.open[first..].iter().map(|&(name, _)| name).collect();
            let error =
                Diagnostic::error(format!("the definition `{name}` contains itself")).at(span);
            let error = error.note(format!("the cycle is {} → {name}", cycle.join(" → ")));
            return expansion.fail(error.help("to match nested text, use start conditions"));
        }
        if expansion.open.len() == MAX_NESTING {
            return expansion.fail(too_deep(span));
        }

        entry.is_used = true;
        let body = entry.definition.body;
        let tokens = entry.tokens[usize::from(is_spaced)]
            .get_or_insert_with(|| tokenize(source, body, is_spaced).into())
            .clone();
        // An anchor could not work inside parentheses.
        let is_bare = self.is_bare
            || matches!(tokens.first(), Some(Ok((Token::Caret, ..))))
            || matches!(tokens.last(), Some(Ok((Token::Dollar, ..))));
        expansion.is_faulty |= body.is_empty();
        if !is_bare {
            expansion.push(Token::Open(Group::Plain(Flags::default())), span);
        }
        expansion.open.push((name, span));
        self.splice(&tokens, expansion);
        expansion.open.pop();
        if !is_bare {
            expansion.push(Token::Close, span);
        }
    }
}

/// The tokens of all of `span`, but no more than it takes to pass the limit.
fn tokenize(source: &Source, span: Span, is_spaced: bool) -> Vec<Written> {
    let mut tokenizer = Tokenizer::new(source, span, is_spaced);
    let mut tokens = Vec::new();
    while let Some(token) = tokenizer.next() {
        let is_error = token.is_err();
        tokens.push(token.map(|(token, span)| (token, span, tokenizer.is_spaced())));
        // What follows a faulty token cannot be trusted.
        if is_error || tokens.len() > MAX_PATTERN_SIZE {
            return tokens;
        }
    }
    let rest = tokenizer.rest();
    if !rest.trim().is_empty() {
        let blank = span.end - rest.len();
        let error = Diagnostic::error("a pattern cannot hold a bare blank").at(blank..blank + 1);
        tokens.push(Err(error.help(match &source[Span::new(span.start, blank)] {
            "=" | ":=" | "::=" => "a definition is a name and a pattern, with no `=` between them",
            _ => "to match it write `\" \"`; to lay a pattern out, use `(?x: … )`",
        })));
    }
    tokens
}
