//! Reads a system of equations such as `X0 = aX1 + λ`, as the automaton that it describes.

use std::collections::{BTreeSet, HashSet};

use super::cursor::Cursor;
use super::draft::Draft;
use super::label::{is_empty_word, Label};
use super::reading::{self, is_comment, plain_digits, retyped};
use super::regex::textbook::{self, Dialect};
use crate::automata::thompson::Thompson;
use crate::automata::StateId;
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::regex::Regex;
use crate::workbench::error::Error;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::model::symbols::Symbols;

/// The unknown on the left of a line that is an equation.
pub fn unknown(line: &str) -> Option<&str> {
    let name = line.split_once('=')?.0.trim();
    let is_subset = name.starts_with("X_") && !name.contains(' ');
    let is_word = name.chars().all(|c| c.is_alphanumeric() || "_'′{}".contains(c));
    (name.starts_with(char::is_alphabetic) && (is_word || is_subset)).then_some(name)
}

/// One summand: a regex, with at most one unknown after it or before it.
struct Term<'s> {
    of: &'s str,
    coefficient: Regex,
    after: Option<&'s str>,
    before: Option<&'s str>,
    span: Span,
}

pub fn read(source: &Source, warnings: &mut Vec<Diagnostic>) -> Result<Automaton, Error> {
    let source = &retyped(source, &without_braces(&plain_digits(source.text())));
    let invalid = |fault| Error::invalid(source, vec![fault]);
    let (unknowns, terms) = terms(source, warnings).map_err(invalid)?;
    reading::check_size(source, terms.iter().map(|term| (&term.coefficient, term.span)))?;
    automaton(&unknowns, &terms).map_err(invalid)
}

/// The text with each index such as `_{10}` written `_10`.
fn without_braces(text: &str) -> String {
    let mut pieces = text.split("_{");
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |text, piece| match piece.split_once('}') {
        Some((index, rest)) if index.chars().all(char::is_alphanumeric) => {
            text + "_" + index + rest
        }
        _ => text + "_{" + piece,
    })
}

fn terms<'s>(
    source: &'s Source,
    warnings: &mut Vec<Diagnostic>,
) -> Result<(Vec<&'s str>, Vec<Term<'s>>), Diagnostic> {
    let mut equations = Vec::new();
    for line in Cursor::lines(source).filter(|line| !is_comment(line.rest())) {
        for mut equation in pieces(line.trimmed(), ",;") {
            equation = equation.trimmed();
            let Some(name) = unknown(equation.rest()) else {
                if equation.peek().is_none() {
                    continue;
                }
                let error = Diagnostic::error("this is not an equation").at(equation.span());
                return Err(error.help("one looks like `X0 = aX1 + λ`"));
            };
            equation.take_while(|next| next != '=');
            equation.bump();
            equations.push((name, equation));
        }
    }
    let unknowns = Unknowns::new(equations.iter().map(|&(name, _)| name).collect());
    // Beside a bar, a plus is the repeat that it is in lex.
    let has_bars = equations.iter().any(|(_, right)| pieces(right.clone(), "|").len() > 1);
    let (sums, dialect) = if has_bars { ("|", Dialect::Slash) } else { ("+∪", Dialect::Plus) };
    let mut terms = Vec::new();
    for (of, right) in &equations {
        for text in pieces(right.clone(), sums) {
            terms.push(unknowns.term(of, text.trimmed(), dialect, warnings)?);
        }
    }
    Ok((equations.into_iter().map(|(name, _)| name).collect(), terms))
}

/// The text between those signs that are in no bracket and no exponent, up to a comment.
fn pieces<'s>(mut text: Cursor<'s>, signs: &str) -> Vec<Cursor<'s>> {
    let (mut pieces, mut depth) = (Vec::new(), 0_usize);
    let mut ahead = text.clone();
    while !ahead.rest().starts_with(" # ") && !ahead.rest().starts_with(" // ") {
        let at = ahead.at();
        match ahead.bump() {
            None => break,
            Some('\\') => drop(ahead.bump()),
            Some('^') => drop(ahead.eat('+')),
            Some('[') => drop(ahead.take_while(|next| next != ']')),
            Some('(' | '{') => depth += 1,
            Some(')' | '}') => depth = depth.saturating_sub(1),
            Some(sign) if depth == 0 && signs.contains(sign) => {
                pieces.push(text.take(at - text.at()));
                text = ahead.clone();
            }
            Some(_) => {}
        }
    }
    pieces.push(text.take(ahead.at() - text.at()));
    pieces
}

struct Unknowns<'s> {
    names: HashSet<&'s str>,
    lengths: BTreeSet<usize>,
    /// The letters with which names start, where that is no letter that symbols tend to be.
    initials: HashSet<char>,
}

impl<'s> Unknowns<'s> {
    fn new(names: HashSet<&'s str>) -> Self {
        let telling =
            names.iter().filter(|name| name.len() > 1 || name.starts_with(char::is_uppercase));
        let initials = telling.filter_map(|name| name.chars().next()).collect();
        Unknowns { lengths: names.iter().map(|name| name.len()).collect(), names, initials }
    }

    fn term(
        &self,
        of: &'s str,
        mut text: Cursor<'s>,
        dialect: Dialect,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Term<'s>, Diagnostic> {
        let (span, all) = (text.span(), text.rest());
        let longest = |part: &dyn Fn(usize) -> Option<&'s str>| {
            self.lengths
                .iter()
                .rev()
                .find_map(|&n| part(n).filter(|name| self.names.contains(name)))
        };
        let after = longest(&|length| all.get(all.len().checked_sub(length)?..));
        let before = longest(&|length| all.get(..length)).filter(|_| after.is_none());
        text.take(before.map_or(0, str::len));
        let mut text = text.take(text.rest().len() - after.map_or(0, str::len)).trimmed();
        let dots = |c| "·⋅.".contains(c);
        text.take_while(|next| before.is_some() && dots(next));
        let length = text
            .rest()
            .trim_end_matches(|last| after.is_some() && dots(last) && !text.rest().ends_with("\\."))
            .len();
        let text = text.take(length).trimmed();

        let are_capitals = self.initials.iter().all(|initial| initial.is_uppercase());
        let is_name = |c: char| {
            self.initials.contains(&c)
                || (are_capitals
                    && self.names.len() > 1
                    && c.is_ascii_uppercase()
                    && after.or(before).is_none()
                    && all.len() > 1)
        };
        if text.rest().contains(is_name) && !text.rest().contains('[') {
            return Err(Diagnostic::error(
                "this term has an unknown that is out of place, or has no equation",
            )
            .at(span)
            .help(
                "a term is a regex with at most one unknown, at its end; \
                     write `[X]` for the symbol `X`",
            ));
        }
        let is_bare = text.peek().is_none() && after.or(before).is_some();
        let coefficient = match is_bare || is_empty_word(text.rest()) {
            true => Regex::Empty,
            false => textbook::parse(text, dialect, warnings)?,
        };
        Ok(Term { of, coefficient, after, before, span })
    }
}

/// The first unknown is the language. With unknowns at the right it is the start, and with unknowns
/// at the left, as in `X = Xa + b`, it is the accepting state.
fn automaton(unknowns: &[&str], terms: &[Term]) -> Result<Automaton, Diagnostic> {
    let left = terms.iter().find(|term| term.before.is_some());
    let right = terms.iter().find(|term| term.after.is_some() && term.coefficient != Regex::Empty);
    if let (Some(left), Some(right)) = (left, right) {
        return Err(Diagnostic::error("the equations have unknowns on both sides of their terms")
            .label(left.span, "this one is on the left")
            .label(right.span, "this one is on the right"));
    }
    let mut draft = Draft::default();
    let states: Vec<_> = unknowns.iter().map(|name| draft.state(name)).collect();
    let &first = states
        .first()
        .ok_or_else(|| Diagnostic::error("there is no equation").at(Span::default()))?;
    // The state at which terms without an unknown end, or from which they start.
    let mut outer = left.map(|_| draft.add_state("I"));
    match outer {
        Some(start) => (draft.start(start, ""), draft.accept(first)),
        None => (draft.start(first, ""), ()),
    };
    for term in terms {
        let own = draft.state(term.of);
        let other = match term.after.or(term.before) {
            Some(name) => draft.state(name),
            None if left.is_none() && term.coefficient == Regex::Empty => {
                draft.accept(own);
                continue;
            }
            None if term.coefficient == Regex::union(Vec::new()) => continue,
            None => *outer.get_or_insert_with(|| {
                let end = draft.add_state("F");
                draft.accept(end);
                end
            }),
        };
        connect(&mut draft, if left.is_some() { [other, own] } else { [own, other] }, term)?;
    }
    draft.finish("")
}

/// Lets the words of a coefficient lead from one state to another.
fn connect(draft: &mut Draft, [from, to]: [StateId; 2], term: &Term) -> Result<(), Diagnostic> {
    let lambda = Label { lambda: true, ..Label::default() };
    if let Some(class) = term.coefficient.as_class() {
        let on = Label { symbols: Symbols::from_class(&class), lambda: false };
        return draft.connect(from, &on, to, term.span);
    } else if term.coefficient == Regex::Empty {
        return draft.connect(from, &lambda, to, term.span);
    }
    let part = Thompson { framed_concat: false, utf8: false }.build_observed(
        &mut draft.nfa,
        &term.coefficient,
        |_, _, _| {},
    );
    draft.name_the_rest(term.of);
    draft.connect(from, &lambda, part.start, term.span)?;
    draft.connect(part.end, &lambda, to, term.span)
}
