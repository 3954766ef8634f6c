//! Reads the first TikZ picture of a text: its nodes of the style `state`, and the paths between them.

use crate::diagnostic::{Diagnostic, Source, Span};
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::draft::Draft;
use crate::workbench::formats::label::Footnotes;
use crate::workbench::formats::tex;
use crate::workbench::model::automaton::Automaton;

const BEGIN: &str = "\\begin{tikzpicture}";

#[derive(Clone, Copy, PartialEq)]
enum Token<'s> {
    /// A command without its backslash, or a word such as `edge`.
    Word(&'s str),
    Options(&'s str),
    /// What stands in parentheses: a node's name, or a point.
    Place(&'s str),
    Text(&'s str),
    End,
}

pub fn read(source: &Source) -> Result<Automaton, Diagnostic> {
    let mut cursor = Cursor::new(source.text(), 0);
    cursor.take(source.text().find(BEGIN).map_or(0, |at| at + BEGIN.len()));
    cursor = cursor.take(cursor.rest().find("\\end{tikzpicture}").unwrap_or(cursor.rest().len()));
    let (mut draft, footnotes) = (Draft::default(), Footnotes::of(source));
    let tokens: Vec<_> = std::iter::from_fn(|| token(&mut cursor)).collect();
    for statement in tokens.split(|&(token, _)| token == Token::End) {
        if !state(statement, &mut draft) {
            path(statement, &mut draft, &footnotes)?;
        }
    }
    draft.finish("give its node the option `initial`")
}

/// Adds the state that a statement declares, if it does.
fn state(statement: &[(Token, Span)], draft: &mut Draft) -> bool {
    let tokens =
        statement.iter().map(|&(token, _)| token).skip_while(|&token| token != Token::Word("node"));
    let (mut options, mut id, mut name, mut is_placing) = (Vec::new(), None, None, false);
    for token in tokens {
        match token {
            Token::Options(list) => options.push(list),
            Token::Place(place) if !is_placing => id = id.or(Some(place)),
            Token::Text(text) => name = name.or(Some(text)),
            _ => {}
        }
        is_placing = token == Token::Word("at");
    }
    let has = |word: &str| {
        let mut all = options.iter().flat_map(|list| list.split(','));
        all.any(|option| option.split_whitespace().next() == Some(word) && !option.contains('='))
    };
    let Some(id) = id.filter(|_| has("state")) else { return false };
    let state = draft.state(id.trim());
    // The second line of a spec's state is its rule.
    draft.rename(state, &tex::plain(name.and_then(|name| name.split("\\\\").next()).unwrap_or(id)));
    if has("accepting") {
        draft.accept(state);
    }
    if has("initial") {
        let text = options
            .iter()
            .find_map(|list| token(&mut Cursor::new(list.split_once("initial text=")?.1, 0)));
        draft.start(
            state,
            &match text {
                Some((Token::Text(conditions), _)) => tex::plain(conditions),
                _ => String::new(),
            },
        );
    }
    true
}

/// Adds the edges of a path. After an `edge` the path goes on from where that started.
fn path(
    statement: &[(Token, Span)],
    draft: &mut Draft,
    footnotes: &Footnotes,
) -> Result<(), Diagnostic> {
    let mut here: Option<&str> = None;
    let (mut joint, mut label) = (None, String::new());
    for &(token, span) in statement {
        match token {
            Token::Word(word @ ("edge" | "to" | "controls" | "--")) => joint = joint.or(Some(word)),
            Token::Text(text) if joint.is_some() => label = tex::plain(text),
            Token::Place(place) => {
                let id = place.split('.').next().unwrap_or_default().trim();
                let id = here.filter(|_| place.is_empty()).unwrap_or(id);
                if place.contains([',', ':']) || (draft.find(id).is_none() && joint != Some("edge"))
                {
                    continue;
                } else if draft.find(id).is_none() {
                    return Err(Diagnostic::error(format!("there is no state `{id}`")).at(span));
                }
                if let (Some(from), Some(_)) = (here, joint) {
                    draft.edge([from, id], &std::mem::take(&mut label), footnotes, span)?;
                }
                here = if joint.take() == Some("edge") { here } else { Some(id) };
            }
            _ => {}
        }
    }
    Ok(())
}

fn token<'s>(cursor: &mut Cursor<'s>) -> Option<(Token<'s>, Span)> {
    loop {
        let start = cursor.at();
        let word = cursor.take_while(char::is_alphabetic).rest();
        let token = match word.is_empty().then(|| cursor.bump()) {
            None => Token::Word(word),
            Some(None) => return None,
            Some(Some(';')) => Token::End,
            Some(Some('[')) => Token::Options(enclosed(cursor, ']')),
            Some(Some('(')) => Token::Place(enclosed(cursor, ')')),
            Some(Some('{')) => Token::Text(enclosed(cursor, '}')),
            Some(Some('-')) if cursor.eat('-') => Token::Word("--"),
            Some(Some(other)) => {
                cursor.take_while(|next| other == '%' && next != '\n');
                continue;
            }
        };
        return Some((token, cursor.since(start)));
    }
}

/// Reads up to the first `close` that no braces hide.
fn enclosed<'s>(cursor: &mut Cursor<'s>, close: char) -> &'s str {
    let (text, start) = (cursor.rest(), cursor.at());
    let mut depth = 0_usize;
    loop {
        let length = cursor.at() - start;
        match cursor.bump() {
            Some('\\') => drop(cursor.bump()),
            Some('{') => depth += 1,
            Some('}') if depth > 0 => depth -= 1,
            Some(next) if next != close || depth > 0 => {}
            _ => return &text[..length],
        }
    }
}
