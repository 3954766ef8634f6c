//! Reads a `.gr` file.

use std::collections::HashSet;

use super::alternatives::{self, Quoting, Reader};
use super::doubts::{self, Written};
use super::productions::Productions;
use super::statements::{self, Statement};
use super::tuple::{self, Tuple};
use crate::diagnostic::{Diagnostic, Source};
use crate::workbench::error::Error;
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::label::{is_empty_word, Footnotes};
use crate::workbench::formats::reading::{self, unnamed};
use crate::workbench::model::grammar::Grammar;
use crate::workbench::model::symbols::Symbols;

impl Grammar {
    /// Reads the text of a `.gr` file.
    ///
    /// # Errors
    ///
    /// If a line is no production, a production is not linear, or right- and left-linear ones are
    /// mixed.
    pub fn parse(text: &str) -> Result<Grammar, Error> {
        reading::read(&unnamed(text), |source| read(source, &mut Vec::new()))
    }
}

pub fn read(source: &Source, warnings: &mut Vec<Diagnostic>) -> Result<Grammar, Diagnostic> {
    let tuple = tuple::read(source)?;
    let written = statements::split(&tuple.lines, warnings)?;
    let stripped = statements::without_terminators(&written);
    // In `S := A,` the comma may be the terminal of a left-linear production.
    let ends_in_name = |statement: &Statement| {
        let last = statement.rights.last().and_then(|right| right.rest().rsplit('|').next());
        written.iter().any(|other| Some(other.left.rest()) == last.map(str::trim))
    };
    let is_doubtful = |stripped: &Vec<Statement>| {
        let mut changed = stripped.iter().zip(&written).filter(|(new, old)| new.end() != old.end());
        changed.clone().next().is_some()
            && written.len() <= MAX_DOUBTFUL
            && changed.all(|(new, _)| ends_in_name(new))
    };
    match stripped {
        Some(stripped) if is_doubtful(&stripped) => build(source, &tuple, &written, warnings)
            .or_else(|_| build(source, &tuple, &stripped, warnings)),
        _ => build(source, &tuple, stripped.as_ref().unwrap_or(&written), warnings),
    }
}

/// When this many statements all end in a comma, that is no chance.
const MAX_DOUBTFUL: usize = 100;

fn build(
    source: &Source,
    tuple: &Tuple,
    statements: &[Statement],
    warnings: &mut Vec<Diagnostic>,
) -> Result<Grammar, Diagnostic> {
    let mut productions = Productions::default();
    let terminals = declare(tuple, statements, &mut productions)?;
    let rights = || statements.iter().flat_map(|statement| statement.rights.iter().cloned());
    let quoting = alternatives::quoting(rights(), &productions);
    // Among other words `lambda` is a keyword, and among other Greek capitals `Λ` is a letter.
    let mut texts = rights().flat_map(|right| right.rest().split('|')).map(str::trim);
    let is_keyword = |text: &str| {
        text.len() > 2
            && text.chars().all(|c| c.is_ascii_lowercase())
            && text.bytes().any(|c| c > b'e')
            && !is_empty_word(text)
    };
    let has_empty_names = !texts.any(|text| is_keyword(text) || text.contains(['Κ', 'Μ']));

    let mut spans = Vec::new();
    for statement in statements {
        let left = productions.declare(statement.left.rest(), statement.left.span())?;
        for right in &statement.rights {
            let reader = Reader {
                names: &productions,
                has_quotes: quoting == Quoting::Delimiters,
                has_empty_names,
            };
            for alternative in reader.read(right.clone())? {
                let written = Written {
                    span: alternative.span,
                    length: alternative.items.len(),
                    is_word: alternative.is_word(),
                    is_last: alternative.span.end == statement.end(),
                };
                productions.add(left, alternative.items, alternative.span)?;
                spans.push(written);
            }
        }
    }
    let grammar = Grammar { declared: terminals, ..productions.finish()? };
    warnings.extend(doubts::find(source, &grammar, &spans, quoting));
    Ok(grammar)
}

/// Declares the nonterminals, the start symbol first. Returns the terminals that the tuple lists.
fn declare(
    tuple: &Tuple,
    statements: &[Statement],
    productions: &mut Productions,
) -> Result<Symbols, Diagnostic> {
    let lefts: HashSet<_> = statements.iter().map(|statement| statement.left.rest()).collect();
    let (nonterminals, terminals): (Vec<_>, Vec<_>) =
        tuple.sets.iter().partition(|set| set.iter().any(|member| lefts.contains(member.rest())));
    // Some courses list all symbols in one set, and the terminals again in another.
    let terminals: Vec<_> = terminals.into_iter().flatten().collect();
    let listed: HashSet<_> = terminals.iter().map(|member| member.rest()).collect();
    let nonterminals: Vec<_> =
        nonterminals.into_iter().flatten().filter(|name| !listed.contains(name.rest())).collect();

    let is_known = |name: &&Cursor| {
        lefts.contains(name.rest()) || nonterminals.iter().any(|other| other.rest() == name.rest())
    };
    let candidates: Vec<_> = tuple.names.iter().take(MAX_COMPONENTS).filter(is_known).collect();
    // These also name the other components, so they are the start only if nothing else can be.
    let start =
        candidates.iter().min_by_key(|name| ["P", "R", "N", "T", "V"].contains(&name.rest()));
    let lefts = statements.iter().map(|statement| &statement.left);
    for name in start.copied().into_iter().chain(lefts).chain(nonterminals.iter().copied()) {
        productions.declare(name.rest(), name.span())?;
    }

    let symbols = terminals.into_iter().filter(|member| !is_empty_word(member.rest()));
    let symbols =
        symbols.map(|member| Footnotes::default().read(member.rest()).map(|label| label.symbols));
    // A set with an ellipsis or a word in it is not understood, and so is not relied on.
    let symbols = symbols.collect::<Option<Vec<_>>>().unwrap_or_default();
    Ok(symbols.iter().flat_map(Symbols::ranges).collect())
}

/// A tuple has four components, and a few more lines may name some of them.
const MAX_COMPONENTS: usize = 8;
