//! Reads a diagram in DOT. A double circle accepts, and an edge from an unseen node marks the start.

use std::collections::HashMap;

use crate::diagnostic::{Diagnostic, Source, Span};
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::draft::Draft;
use crate::workbench::formats::label::Footnotes;
use crate::workbench::formats::xml;
use crate::workbench::model::automaton::Automaton;

#[derive(PartialEq)]
enum Token {
    /// A name, a number or a string.
    Id(String),
    Arrow,
    Sign(char),
}

/// What matters of the attributes of a node or an edge.
#[derive(Clone, Default)]
struct Look {
    label: Option<String>,
    is_accepting: bool,
    is_unseen: bool,
}

#[derive(Default)]
struct Graph {
    nodes: Vec<(String, Look)>,
    places: HashMap<String, usize>,
    edges: Vec<([usize; 2], String, Span)>,
    default: Look,
}

pub fn is_diagram(text: &str) -> bool {
    let mut cursor = Cursor::new(text, 0);
    let mut words = std::iter::from_fn(|| token(&mut cursor)).map(|(token, _)| token);
    let first = words.find(|token| *token != Token::Id("strict".to_owned()));
    first == Some(Token::Id("digraph".to_owned()))
        && words.take(2).any(|token| token == Token::Sign('{'))
}

pub fn read(source: &Source) -> Result<Automaton, Diagnostic> {
    let mut cursor = Cursor::new(source.text(), 0);
    let tokens: Vec<_> = std::iter::from_fn(|| token(&mut cursor)).collect();
    let open = tokens.iter().position(|(token, _)| *token == Token::Sign('{'));
    let open = open.ok_or_else(|| Diagnostic::error("expected `digraph {`").at(Span::default()))?;
    let mut graph = Graph::default();
    let mut rest = &tokens[open..];
    while !rest.is_empty() {
        rest = graph.statement(rest)?;
    }

    let (mut draft, footnotes) = (Draft::default(), Footnotes::of(source));
    for (id, look) in graph.nodes.iter().filter(|(_, look)| !look.is_unseen) {
        let state = draft.state(id);
        // The second line of a spec's state is its rule.
        draft.rename(
            state,
            look.label.as_deref().and_then(|label| label.lines().next()).unwrap_or(id),
        );
        if look.is_accepting {
            draft.accept(state);
        }
    }
    for (ends, label, span) in &graph.edges {
        match ends.map(|place| &graph.nodes[place]) {
            [_, (_, to)] if to.is_unseen => {}
            [(_, from), (to, _)] if from.is_unseen => {
                let start = draft.state(to);
                draft.start(start, from.label.as_deref().unwrap_or_default());
            }
            [(from, _), (to, _)] => {
                draft.edge([from, to], &label.replace('\n', ","), &footnotes, *span)?
            }
        }
    }
    draft.finish("draw an arrow to it from a point: `start [shape=point]; start -> q0`")
}

type Tokens<'t> = &'t [(Token, Span)];

impl Graph {
    /// Reads one statement, and returns what follows it.
    fn statement<'t>(&mut self, tokens: Tokens<'t>) -> Result<Tokens<'t>, Diagnostic> {
        use Token::{Arrow, Id, Sign};
        let (first, mut rest) = match tokens {
            [(Id(_), _), (Sign('='), _), _, rest @ ..] => return Ok(rest),
            [(Id(word), _), (Id(_), _), rest @ ..] if word == "subgraph" => return Ok(rest),
            [(Id(word), _), rest @ ..] if word == "node" => {
                return Ok(attributes(rest, &mut self.default))
            }
            [(Id(word), _), rest @ ..]
                if ["graph", "edge", "subgraph"].contains(&word.as_str()) =>
            {
                return Ok(attributes(rest, &mut Look::default()))
            }
            [(Id(id), _), rest @ ..] => (self.node(id), rest),
            [(Arrow, span), ..] => {
                return Err(Diagnostic::error("an edge must join two single nodes").at(*span))
            }
            _ => return Ok(&tokens[1..]),
        };
        let mut path = vec![first];
        while let [(Arrow, _), (Id(id), _), after @ ..] = rest {
            path.push(self.node(id));
            rest = after;
        }
        if path.len() == 1 {
            return Ok(attributes(rest, &mut self.nodes[first].1));
        }
        let mut look = Look::default();
        let rest = attributes(rest, &mut look);
        let span = Span::new(tokens[0].1.start, tokens[tokens.len() - rest.len() - 1].1.end);
        let label = look.label.unwrap_or_default();
        let ends = path.windows(2).filter(|_| !look.is_unseen);
        self.edges.extend(ends.map(|ends| ([ends[0], ends[1]], label.clone(), span)));
        Ok(rest)
    }

    fn node(&mut self, id: &str) -> usize {
        *self.places.entry(id.to_owned()).or_insert_with(|| {
            self.nodes.push((id.to_owned(), Look { label: None, ..self.default }));
            self.nodes.len() - 1
        })
    }
}

/// Reads the lists in brackets that start the tokens, and returns what follows them.
fn attributes<'t>(mut tokens: Tokens<'t>, look: &mut Look) -> Tokens<'t> {
    while let [(Token::Sign('['), _), rest @ ..] = tokens {
        let end =
            rest.iter().position(|(token, _)| *token == Token::Sign(']')).unwrap_or(rest.len());
        for three in rest[..end].windows(3) {
            let [(Token::Id(key), _), (Token::Sign('='), _), (Token::Id(value), _)] = three else {
                continue;
            };
            match key.as_str() {
                "label" => look.label = Some(value.clone()),
                "peripheries" => look.is_accepting = value == "2",
                "style" => look.is_unseen |= value.starts_with("invis"),
                "shape" => {
                    look.is_accepting = value.starts_with("double");
                    look.is_unseen =
                        ["none", "point", "plain", "plaintext"].contains(&value.as_str());
                }
                _ => {}
            }
        }
        tokens = rest.get(end + 1..).unwrap_or_default();
    }
    tokens
}

fn token(cursor: &mut Cursor) -> Option<(Token, Span)> {
    loop {
        cursor.skip_blanks();
        let rest = cursor.rest();
        let close = match () {
            () if rest.starts_with("//") || rest.starts_with('#') => "\n",
            () if rest.starts_with("/*") => "*/",
            () => break,
        };
        cursor.take(rest.find(close).map_or(rest.len(), |at| at + close.len()));
    }
    let start = cursor.at();
    let is_plain = |c: char| c.is_alphanumeric() || "_.".contains(c) || !c.is_ascii();
    let token = match cursor.peek()? {
        next if is_plain(next) => Token::Id(cursor.take_while(is_plain).rest().to_owned()),
        _ if cursor.eat('"') => Token::Id(string(cursor)),
        _ if cursor.eat('<') => Token::Id(html(cursor)),
        _ => match cursor.bump()? {
            '-' if cursor.eat('>') => Token::Arrow,
            sign => Token::Sign(sign),
        },
    };
    Some((token, cursor.since(start)))
}

/// Reads up to the closing quote.
fn string(cursor: &mut Cursor) -> String {
    let mut text = String::new();
    while let Some(next) = cursor.bump().filter(|&next| next != '"') {
        text.extend(match next {
            '\\' => {
                cursor.bump().map(|escaped| if "nlr".contains(escaped) { '\n' } else { escaped })
            }
            _ => Some(next),
        });
    }
    xml::unescape(&text)
}

/// Reads the rest of a label such as `<q<sub>0</sub>>`, without its tags.
fn html(cursor: &mut Cursor) -> String {
    let mut text = String::new();
    while let Some(next) = cursor.bump().filter(|&next| next != '>') {
        if next == '<' {
            cursor.take_while(|inner| inner != '>');
            cursor.bump();
        } else {
            text.push(next);
        }
    }
    xml::unescape(&text)
}
