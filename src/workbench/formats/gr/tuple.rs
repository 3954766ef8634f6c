//! What a course writes around the productions: `G = ({0,1}, {X,Y}, X, P)` and `P = {…}`.

use super::statements::{has_arrow, left_name};
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::reading::is_comment;

/// How many definitions and components are read, which is far more than a grammar has.
const MAX_PARTS: usize = 32;

/// A grammar's text, taken apart.
#[derive(Default)]
pub struct Tuple<'s> {
    /// The lines of productions.
    pub lines: Vec<Cursor<'s>>,
    /// The members of each set: the terminals and the nonterminals, in either order.
    pub sets: Vec<Vec<Cursor<'s>>>,
    /// The lone names, among which is the start symbol.
    pub names: Vec<Cursor<'s>>,
    /// How many definitions and components were read.
    parts: usize,
}

/// Whether a line opens a definition, such as `G = (…`, `P = {…` or `P:`.
pub fn is_definition(line: &str) -> bool {
    value(&mut Cursor::new(line, 0)).is_some()
}

/// Moves to the bracket after `NAME =`, and returns it. A set of productions may lack its name.
fn value(text: &mut Cursor) -> Option<char> {
    let mut ahead = text.clone();
    ahead.skip_blanks();
    let name = ahead.take_while(|c| c.is_alphanumeric() || "_' ".contains(c));
    let is_named = !name.rest().is_empty() && (ahead.eat('=') || ahead.eat(':'));
    let line = ahead.rest().lines().next().unwrap_or_default().trim();
    let is_opening = |inner: &str| {
        inner.trim().is_empty() || left_name(inner).is_some_and(|name| !name.contains('}'))
    };
    let is_bare_set = name.rest().is_empty() && line.strip_prefix('{').is_some_and(is_opening);
    let is_title = name.rest().starts_with('P') && (line.is_empty() || left_name(line).is_some());
    ahead.skip_blanks();
    let open = match ahead.peek()? {
        '{' if is_named || is_bare_set => '{',
        open @ ('(' | '<' | '⟨')
            if is_named && (line.contains(',') || line.len() <= open.len_utf8()) && !is_title =>
        {
            open
        }
        _ if is_named && is_title => ' ',
        _ => return None,
    };
    *text = ahead;
    Some(open)
}

pub fn read(source: &Source) -> Result<Tuple<'_>, Diagnostic> {
    let mut tuple = Tuple::default();
    let mut text = Cursor::new(source.text(), 0);
    text.skip_blanks();
    while text.peek().is_some() {
        let start = text.at();
        let open = value(&mut text);
        if open.is_some() {
            tuple.count(text.since(start))?;
        }
        match open {
            Some('{') => tuple.set(&mut text)?,
            Some(' ') => continue,
            Some(_) => tuple.components(&mut text)?,
            None => {
                let line = text.take_while(|next| next != '\n');
                text.skip_blanks();
                tuple.line(line);
                continue;
            }
        }
        // What joins one definition to the next says nothing.
        text.take_while(|next| next.is_whitespace() || ",;.".contains(next));
        let joiner =
            ["where", "with", "and", "donde", "con", "siendo", "y"].into_iter().find(|word| {
                text.rest()
                    .strip_prefix(word)
                    .is_some_and(|rest| rest.starts_with([' ', ':', '\n']))
                    && left_name(text.rest().lines().next().unwrap_or_default()) != Some(word)
            });
        text.take(joiner.map_or(0, |word| word.len() + 1));
        text.skip_blanks();
    }
    Ok(tuple)
}

impl<'s> Tuple<'s> {
    fn count(&mut self, part: Span) -> Result<(), Diagnostic> {
        self.parts += 1;
        let error = || Diagnostic::error("a grammar has four components, and here are many more");
        (self.parts <= MAX_PARTS).then_some(()).ok_or_else(|| error().at(part))
    }

    /// Takes a line of productions, or one such as `start = S` in a grammar that has a tuple.
    fn line(&mut self, mut line: Cursor<'s>) {
        let is_plain = left_name(line.rest()).is_none()
            && !is_comment(line.rest())
            && !line.rest().contains('|');
        match line
            .rest()
            .find(['=', ':'])
            .filter(|_| is_plain && !(self.sets.is_empty() && self.names.is_empty()))
        {
            Some(at) => {
                line.take(at + 1);
                self.names.insert(0, line.trimmed().take_while(|c| !" ,;.".contains(c)));
            }
            None => self.lines.push(line),
        }
    }

    /// Reads `(…)`, whose components are sets and names.
    fn components(&mut self, text: &mut Cursor<'s>) -> Result<(), Diagnostic> {
        let start = text.at();
        let close = match text.bump() {
            Some('(') => ')',
            Some('<') => '>',
            _ => '⟩',
        };
        let open = text.since(start);
        loop {
            text.take_while(|next| next.is_whitespace() || ",;".contains(next));
            self.count(open)?;
            match text.peek() {
                None => return Err(Diagnostic::error("this tuple is never closed").at(open)),
                Some(_) if text.eat(close) => return Ok(()),
                Some(_) if value(text) == Some('{') || text.peek() == Some('{') => {
                    self.set(text)?
                }
                Some('<') if close != '>' => {
                    let length = text.rest().find('>').map_or(1, |at| at + 1);
                    self.names.push(text.take(length));
                }
                Some(_) => self
                    .names
                    .push(text.take_while(|c| c != close && !",;\n".contains(c)).trimmed()),
            }
        }
    }

    /// Reads `{…}`, which holds symbols or productions.
    fn set(&mut self, text: &mut Cursor<'s>) -> Result<(), Diagnostic> {
        let open = text.take(1).span();
        let unclosed = || Diagnostic::error("this `{` is never closed").at(open);
        let rest = text.rest();
        let first = rest.lines().find(|line| !is_comment(line)).unwrap_or_default();
        let first = first.split('}').next().unwrap_or_default();
        if has_arrow(first) {
            // A brace that has more productions after it is a terminal.
            let closes = |&at: &usize| {
                let after = rest[at + 1..].trim_start_matches([' ', '\t']);
                after.starts_with(['\n', ')', '>', '⟩', '.', '#'])
                    || after.strip_prefix([',', ';']).is_some_and(|more| {
                        left_name(more.lines().next().unwrap_or_default()).is_none()
                    })
            };
            let end = rest
                .rmatch_indices('}')
                .take(MAX_PARTS)
                .map(|(at, _)| at)
                .filter(closes)
                .find(|&at| !is_definition_end(&rest[..at]));
            let mut body = text.take(end.ok_or_else(unclosed)?);
            while body.peek().is_some() {
                self.lines.push(body.take_while(|next| next != '\n'));
                body.bump();
            }
        } else {
            let mut members = text.take(rest.find('}').ok_or_else(unclosed)?);
            let mut set = Vec::new();
            while members.peek().is_some() {
                set.push(members.take_while(|next| next != ',').trimmed());
                members.bump();
            }
            set.retain(|member| member.peek().is_some());
            self.sets.push(set);
        }
        text.bump();
        Ok(())
    }
}

/// Whether the brace after this text closes a later set, such as that of `N = {S, A}`.
fn is_definition_end(text: &str) -> bool {
    let Some((before, inner)) = text.rsplit_once('{') else { return false };
    let before = before.trim_end();
    !inner.contains(['|', '\n'])
        && before.contains('}')
        && before.ends_with(['=', ','])
        && !before.ends_with(":=")
}
