//! Reads the alternatives of right sides: their terminals, their nonterminals and their quotes.

use super::productions::{Item, Productions};
use crate::diagnostic::{Diagnostic, Span};
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::label::is_empty_word;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels::LAMBDAS;

const QUOTES: [(char, char); 4] = [('\'', '\''), ('"', '"'), ('‘', '’'), ('“', '”')];

/// One alternative, as it was written.
pub struct Alternative {
    pub items: Vec<Item>,
    pub span: Span,
}

impl Alternative {
    /// Whether it has no nonterminal.
    pub fn is_word(&self) -> bool {
        self.items.iter().all(|item| matches!(item, Item::Terminal(_)))
    }
}

pub struct Reader<'p> {
    pub names: &'p Productions,
    /// Whether terminals stand in quotes, as in `'a' S`. Otherwise a quote is a terminal.
    pub has_quotes: bool,
    /// Whether `lambda`, `epsilon` or `Λ` alone is the empty word.
    pub has_empty_names: bool,
}

impl Reader<'_> {
    pub fn read(&self, mut line: Cursor) -> Result<Vec<Alternative>, Diagnostic> {
        let mut alternatives = vec![self.alternative(&mut line)?];
        while line.eat('|') {
            alternatives.push(self.alternative(&mut line)?);
        }
        Ok(alternatives)
    }

    /// Reads up to the next `|`.
    fn alternative(&self, line: &mut Cursor) -> Result<Alternative, Diagnostic> {
        line.skip_blanks();
        let mut span = line.since(line.at());
        let mut items = Vec::new();
        let whole = line.rest().split('|').next().unwrap_or_default().trim_end();
        let is_name = whole.starts_with(|c: char| c.is_alphabetic() || c == '\\');
        if self.has_empty_names && is_name && is_empty_word(whole) && !self.names.is_declared(whole)
        {
            span = line.take(whole.len()).span();
            line.skip_blanks();
        }
        while let Some(next) = line.peek().filter(|&next| next != '|') {
            if let Some((id, length)) = self.names.name_at(line.rest()) {
                line.take(length);
                items.push(Item::Nonterminal(id));
            } else if let Some(mut text) = self.has_quotes.then(|| quoted(line)).flatten() {
                while text.peek().is_some() {
                    let symbol =
                        if text.rest() == "\\" { text.bump() } else { Some(text.symbol()?) };
                    items.extend(symbol.map(Symbols::one).map(Item::Terminal));
                }
            } else if self.has_quotes && line.rest().trim_end() == ";" {
                span.end += usize::from(span.is_empty());
                line.take(line.rest().len());
                break;
            } else if next == '[' {
                items.push(Item::Terminal(line.class()?));
            } else {
                let symbol =
                    line.bump().filter(|&symbol| symbol == 'Λ' || !LAMBDAS.contains(&symbol));
                items.extend(symbol.map(Symbols::one).map(Item::Terminal));
            }
            span.end = line.at();
            line.skip_blanks();
        }
        if span.is_empty() {
            let error = Diagnostic::error("this alternative is empty").at(span);
            return Err(error.help("write `λ` for the empty word, and `[|]` for a bar"));
        }
        Ok(Alternative { items, span })
    }
}

/// Takes a text in quotes, and returns what is between them. It holds no bar but for a lone one, so
/// that the quotes of two alternatives are never taken for a pair.
fn quoted<'s>(line: &mut Cursor<'s>) -> Option<Cursor<'s>> {
    let mut ahead = line.clone();
    let open = ahead.bump()?;
    let &(_, close) = QUOTES.iter().find(|pair| pair.0 == open)?;
    let rest = ahead.rest();
    let escaped = rest.strip_prefix('\\').and_then(|rest| rest.strip_prefix(close));
    let length = match escaped.is_some_and(|rest| rest.starts_with(close)) {
        true => 1 + close.len_utf8(),
        false => rest.find(close)?,
    };
    let text = ahead.take(length);
    (!text.rest().contains('|') || text.rest().chars().all(|c| c == '|')).then_some(())?;
    ahead.bump();
    *line = ahead;
    Some(text)
}

/// How the right sides of a grammar use quotes.
#[derive(Clone, Copy, PartialEq)]
pub enum Quoting {
    /// There are none, or one has no partner: they are terminals.
    Terminals,
    /// They come in pairs, but run into terminals that have none.
    Doubtful(Span),
    Delimiters,
}

pub fn quoting<'s>(rights: impl Iterator<Item = Cursor<'s>>, names: &Productions) -> Quoting {
    let (mut has_pairs, mut has_bare, mut crowded) = (false, false, None);
    for mut line in rights {
        let mut is_apart = true;
        while let Some(next) = line.peek() {
            let start = line.at();
            let is_gap = |c: char| c.is_whitespace() || "|;,".contains(c);
            if let Some((_, length)) = names.name_at(line.rest()) {
                line.take(length);
            } else if quoted(&mut line).is_some() {
                has_pairs = true;
                let is_crowded = !is_apart || line.peek().is_some_and(|after| !is_gap(after));
                crowded = crowded.or(is_crowded.then(|| line.since(start)));
            } else if QUOTES.iter().any(|pair| pair.0 == next) {
                return Quoting::Terminals;
            } else if next != '[' || line.class().is_err() {
                has_bare |= !is_gap(next) && !is_empty_word(&next.to_string());
                line.bump();
            }
            is_apart = is_gap(next);
        }
    }
    match crowded.filter(|_| has_bare) {
        Some(span) => Quoting::Doubtful(span),
        None if has_pairs => Quoting::Delimiters,
        None => Quoting::Terminals,
    }
}
