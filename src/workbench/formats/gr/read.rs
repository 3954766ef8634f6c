//! Reads a `.gr` file.

use std::collections::{BTreeSet, HashMap};

use crate::diagnostic::{Diagnostic, Source, Span};
use crate::workbench::error::Error;
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::{self, unnamed};
use crate::workbench::model::grammar::{
    Grammar, Linearity, Nonterminal, NonterminalId, Production,
};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels::{self, LAMBDAS};

const ARROWS: [&str; 4] = ["::=", ":=", "->", "→"];

impl Grammar {
    /// Reads the text of a `.gr` file.
    ///
    /// # Errors
    ///
    /// If a line is no production, a production is not linear, or right- and left-linear ones are
    /// mixed.
    pub fn parse(text: &str) -> Result<Grammar, Error> {
        formats::read(&unnamed(text), |source| read(source, &mut Vec::new()))
    }
}

pub fn read(source: &Source, warnings: &mut Vec<Diagnostic>) -> Result<Grammar, Diagnostic> {
    let mut reader = Reader::default();
    let mut right_sides: Vec<(NonterminalId, Cursor)> = Vec::new();
    for mut line in Cursor::lines(source) {
        line.skip_blanks();
        if line.peek().is_none() || line.rest().starts_with('#') || line.rest().starts_with("//") {
            continue;
        }
        let left = match right_sides.last() {
            Some(&(continued, _)) if line.eat('|') => continued,
            _ => reader.left_side(&mut line)?,
        };
        right_sides.push((left, line));
    }
    if right_sides.is_empty() {
        return Err(Diagnostic::error("the grammar has no production").at(Span::default()));
    }

    for (left, mut line) in right_sides {
        loop {
            let production = reader.production(&mut line)?;
            reader.nonterminals[left.index()].productions.push(production);
            if !line.eat('|') {
                break;
            }
        }
    }
    let linearity = reader.linearity()?;
    warnings.extend(reader.undefined_name(source, linearity));
    Ok(Grammar { linearity, nonterminals: reader.nonterminals })
}

#[derive(Default)]
struct Reader<'s> {
    nonterminals: Vec<Nonterminal>,
    ids: HashMap<&'s str, NonterminalId>,
    name_lengths: BTreeSet<usize>,
    /// The first production that is only right-linear, and the first that is only left-linear.
    right_linear: Option<Span>,
    left_linear: Option<Span>,
    /// The productions of several terminals and no nonterminal.
    words: Vec<Span>,
}

impl<'s> Reader<'s> {
    /// Reads a name and the arrow after it.
    fn left_side(&mut self, line: &mut Cursor<'s>) -> Result<NonterminalId, Diagnostic> {
        let found = ARROWS.iter().filter_map(|arrow| Some((line.rest().find(arrow)?, arrow.len())));
        let Some((place, length)) = found.min() else {
            let error = Diagnostic::error("this line has no `:=`, `->`, `→` or `::=`");
            return Err(error.at(line.span()).help("a production looks like `S := aS | b`"));
        };
        let left = line.take(place);
        line.take(length);
        let name = left.rest().trim_end();
        let is_bracketed = name.starts_with('<') && name.ends_with('>');
        let fits = |c| (labels::is_visible(c) && !"|[".contains(c)) || (is_bracketed && c == ' ');
        if name.is_empty() || name.starts_with(LAMBDAS) || !name.chars().all(fits) {
            let error = Diagnostic::error("the left side must be the name of one nonterminal");
            return Err(error.at(left.span()));
        }
        self.name_lengths.insert(name.len());
        Ok(*self.ids.entry(name).or_insert_with(|| {
            self.nonterminals.push(Nonterminal { name: name.to_owned(), productions: Vec::new() });
            NonterminalId::new(self.nonterminals.len() - 1)
        }))
    }

    /// Reads the longest name that stands at the cursor.
    fn nonterminal(&self, line: &mut Cursor) -> Option<NonterminalId> {
        let mut lengths = self.name_lengths.iter().rev();
        let (name, &id) = lengths.find_map(|&n| self.ids.get_key_value(line.rest().get(..n)?))?;
        line.take(name.len());
        Some(id)
    }

    /// Reads up to the next `|`.
    fn production(&mut self, line: &mut Cursor) -> Result<Production, Diagnostic> {
        line.skip_blanks();
        let mut span = line.since(line.at());
        let mut terminals = Vec::new();
        // Each nonterminal, with the number of terminals before it.
        let mut nonterminals = Vec::new();
        while let Some(next) = line.peek().filter(|&next| next != '|') {
            if let Some(id) = self.nonterminal(line) {
                nonterminals.push((id, terminals.len()));
            } else if next == '[' {
                terminals.push(line.class()?);
            } else {
                terminals.extend(line.bump().filter(|c| !LAMBDAS.contains(c)).map(Symbols::one));
            }
            span.end = line.at();
            line.skip_blanks();
        }

        let irregular = |why| {
            Diagnostic::error("this production is neither right- nor left-linear").label(span, why)
        };
        match nonterminals[..] {
            [] if span.is_empty() => {
                let error = Diagnostic::error("this alternative is empty").at(span);
                return Err(error.help("write `λ` for the empty word, and `[|]` for a bar"));
            }
            [] => self.words.extend((terminals.len() > 1).then_some(span)),
            [_] if terminals.is_empty() => {}
            [(_, 0)] => self.left_linear = self.left_linear.or(Some(span)),
            [(_, before)] if before == terminals.len() => {
                self.right_linear = self.right_linear.or(Some(span));
            }
            [_] => return Err(irregular("it has terminals on both sides of its nonterminal")),
            _ => return Err(irregular("it has more than one nonterminal")),
        }
        Ok(Production { terminals, nonterminal: nonterminals.first().map(|&(id, _)| id) })
    }

    fn linearity(&self) -> Result<Linearity, Diagnostic> {
        match (self.right_linear, self.left_linear) {
            (Some(right), Some(left)) => {
                let mut sides = [(right, "this is right-linear"), (left, "this is left-linear")];
                sides.sort();
                let [first, second] = sides;
                Err(Diagnostic::error("the grammar mixes right- and left-linear productions")
                    .label(second.0, second.1)
                    .label(first.0, first.1)
                    .note("such a grammar need not have a regular language"))
            }
            (None, Some(_)) => Ok(Linearity::Left),
            (_, None) => Ok(Linearity::Right),
        }
    }

    /// Warns of the first lone capital where a nonterminal would stand, if names are capitals too.
    fn undefined_name(&self, source: &Source, linearity: Linearity) -> Option<Diagnostic> {
        if !self.nonterminals[0].name.starts_with(char::is_uppercase) {
            return None;
        }
        self.words.iter().find_map(|&span| {
            let (at, letter) = match linearity {
                Linearity::Right => source[span].char_indices().next_back()?,
                Linearity::Left => source[span].char_indices().next()?,
            };
            let is_lone = source[span].matches(char::is_uppercase).count() == 1;
            (letter.is_uppercase() && is_lone).then(|| {
                let message = format!("`{letter}` is on no left side, so it is read as a terminal");
                Diagnostic::warning(message)
                    .at(span.start + at..span.start + at + letter.len_utf8())
                    .help(format!("if that is meant, write `[{letter}]`"))
            })
        })
    }
}
