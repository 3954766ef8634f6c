//! Reads a `.jff` file, by the type that it states.

use super::automaton;
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::regex::Regex;
use crate::workbench::error::Error;
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::gr::productions::{Item, Productions};
use crate::workbench::formats::reading::{self, unnamed};
use crate::workbench::formats::regex::textbook::{self, Dialect};
use crate::workbench::formats::xml::{Document, Element};
use crate::workbench::model::automaton::Automaton;
use crate::workbench::model::form::Form;
use crate::workbench::model::grammar::Grammar;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels::LAMBDAS;

impl Automaton {
    /// Reads the text of a JFLAP file. A transition that reads several symbols gets new states.
    ///
    /// # Errors
    ///
    /// If the text is not XML, holds no finite automaton, has no or several initial states, or
    /// names a state that it does not have.
    pub fn from_jff(text: &str) -> Result<Automaton, Error> {
        reading::read(&unnamed(text), |source| match read(source, &mut Vec::new())? {
            Form::Automaton(automaton) => Ok(automaton),
            _ => Err(Diagnostic::error("this JFLAP file holds no automaton")
                .at(Span::default())
                .help("`Language::parse` also reads its regexes and grammars")),
        })
    }
}

pub fn read(source: &Source, warnings: &mut Vec<Diagnostic>) -> Result<Form, Diagnostic> {
    let document = Document::parse(source)?;
    let structure = document.child(document.top(), "structure").ok_or_else(|| {
        Diagnostic::error("this is not a JFLAP file: it has no `<structure>`").at(Span::default())
    })?;
    match document.child(structure, "type").map(|kind| (kind.text.trim(), kind.span)) {
        None | Some(("fa", _)) => {
            let body = document.child(structure, "automaton").unwrap_or(structure);
            automaton::read(&document, body, warnings).map(Form::Automaton)
        }
        Some(("re", _)) => regex(&document, structure, warnings).map(Form::Regex),
        Some(("grammar", _)) => grammar(&document, structure).map(Form::Grammar),
        Some((kind, span)) => Err(Diagnostic::error(format!("this JFLAP file holds a `{kind}`"))
            .at(span)
            .note("only the types `fa`, `re` and `grammar` describe regular languages")),
    }
}

fn regex(
    document: &Document,
    structure: &Element,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Regex, Diagnostic> {
    let expression = document.required(structure, "expression")?;
    let text = expression.text.trim();
    // Entities keep offsets in the text from being offsets in the file, so the tag is pointed at.
    let placed = |mut found: Diagnostic| {
        let at = found.span().map_or(0, |span| span.start);
        found.labels.clear();
        found.label(
            expression.span,
            format!("at character {} of this", text[..at].chars().count() + 1),
        )
    };
    let mut doubts = Vec::new();
    let regex =
        textbook::parse(Cursor::new(text, 0), Dialect::Jflap, &mut doubts).map_err(placed)?;
    warnings.extend(doubts.into_iter().map(placed));
    Ok(regex)
}

/// For JFLAP each capital is a nonterminal, and the first left side is the start symbol.
fn grammar(document: &Document, structure: &Element) -> Result<Grammar, Diagnostic> {
    let mut productions = Productions::default();
    for production in document.children(structure, "production") {
        let left = document.required(production, "left")?;
        let is_capital = left.text.trim().parse().is_ok_and(char::is_uppercase);
        let id = productions.declare(if is_capital { left.text.trim() } else { "" }, left.span)?;
        let right = document.child(production, "right").unwrap_or(production);
        let text = if right.text.contains('\n') { right.text.trim() } else { &right.text };
        let items = text.chars().filter(|symbol| !LAMBDAS.contains(symbol)).map(|symbol| {
            match symbol.is_uppercase() {
                true => productions.declare(&symbol.to_string(), right.span).map(Item::Nonterminal),
                false => Ok(Item::Terminal(Symbols::one(symbol))),
            }
        });
        let items = items.collect::<Result<_, _>>()?;
        productions.add(id, items, right.span)?;
    }
    productions.finish()
}
