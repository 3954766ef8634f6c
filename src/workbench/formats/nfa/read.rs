//! Reads a `.nfa` file.

use std::collections::{HashMap, HashSet};

use super::write::LAMBDA;
use crate::automata::nfa::Nfa;
use crate::automata::{Accept, StateId};
use crate::diagnostic::{counted, nearest, Diagnostic, Source, Span};
use crate::workbench::error::Error;
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::reading::{self, is_comment, plain_digits, unnamed};
use crate::workbench::model::automaton::{connect, sort_moves, Automaton};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels;

impl Automaton {
    /// Reads the text of a `.nfa` file. States keep the numbers or names that it gives them.
    ///
    /// # Errors
    ///
    /// If a count is wrong, a state is unknown or listed twice, or a word is out of place.
    pub fn from_nfa(text: &str) -> Result<Automaton, Error> {
        reading::read(&unnamed(text), read)
    }
}

/// A line that is not blank.
struct Line<'s> {
    words: Vec<Cursor<'s>>,
    span: Span,
    follows_blank: bool,
}

/// The states in the order of their ids, and the id of each by its name.
struct States {
    names: Vec<String>,
    ids: HashMap<String, StateId>,
}

pub fn read(source: &Source) -> Result<Automaton, Diagnostic> {
    let lines = lines(source);
    let end = Span::new(source.text().trim_end().len(), source.text().trim_end().len());
    let declared =
        number(header(lines.first(), "the number of states", end)?, "the number of states")?;
    header(lines.get(1), "the start state", end)?;
    let has_accepting = has_accepting_line(&lines[2..], declared);
    let (accepting, state_lines) = lines[2..].split_at(usize::from(has_accepting));

    let states = number_states(state_lines)?;
    if states.names.len() != declared {
        return Err(wrong_count(&lines[0], accepting.first(), states.names.len(), declared));
    }

    let mut nfa = Nfa::default();
    nfa.starts.push(state(&lines[1].words[0], &states)?);
    nfa.states.resize_with(states.names.len(), Default::default);
    for word in accepting.iter().flat_map(|line| &line.words) {
        nfa[state(word, &states)?].accept = Some(Accept::PLAIN);
    }
    for line in state_lines {
        read_transitions(line, &states, &mut nfa)?;
    }
    sort_moves(&mut nfa);
    Ok(Automaton::new(nfa, states.names))
}

fn lines(source: &Source) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    let mut follows_blank = false;
    for mut cursor in Cursor::lines(source) {
        cursor.skip_blanks();
        let mut words = Vec::new();
        while cursor.peek().is_some() {
            words.push(cursor.take(word_length(cursor.rest())));
            cursor.skip_blanks();
        }
        let is_blank = words.first().is_none_or(|word| is_comment(word.rest()));
        lines.extend((!is_blank).then_some(Line { words, span: Span::default(), follows_blank }));
        follows_blank = is_blank;
    }
    let names = lines.iter().map(|line| name(&line.words[0])).collect();
    for line in &mut lines {
        line.words.truncate(length_before_comment(&line.words, &names));
        line.span = Span::new(line.words[0].at(), line.words[line.words.len() - 1].span().end);
    }
    lines
}

/// A word ends at a blank, and a name or a number also where a comment starts.
fn word_length(text: &str) -> usize {
    let is_name = text.starts_with(char::is_alphanumeric);
    let is_end = |&(at, next): &(usize, char)| {
        next.is_whitespace() || (is_name && (next == '#' || text[at..].starts_with("//")))
    };
    text.char_indices().find(is_end).map_or(text.len(), |(at, _)| at)
}

/// How many words come before a `#` or `//`. A `#` that a transition needs is its symbol.
fn length_before_comment(words: &[Cursor], names: &HashSet<String>) -> usize {
    let promised = words.get(1).and_then(|count| count.rest().parse::<usize>().ok());
    let is_symbol = |place: usize| {
        let has_target = words.get(place + 1).is_some_and(|target| names.contains(&name(target)));
        let is_due = promised.is_some_and(|count| place % 2 == 0 && place / 2 <= count);
        words[place].rest() == "#" && is_due && has_target
    };
    let comment = (0..words.len()).find(|&at| is_comment(words[at].rest()) && !is_symbol(at));
    comment.unwrap_or(words.len())
}

/// The name of a state. A number is the same however it is written.
fn name(word: &Cursor) -> String {
    let name = labels::text(&plain_digits(word.rest()));
    name.parse::<usize>().map_or(name, |number| number.to_string())
}

/// The word that stands alone on one of the first two lines.
fn header<'l, 's>(
    line: Option<&'l Line<'s>>,
    what: &str,
    end: Span,
) -> Result<&'l Cursor<'s>, Diagnostic> {
    let missing = || Diagnostic::error(format!("the file ends before {what}")).at(end);
    let words = &line.ok_or_else(missing)?.words;
    match words.get(1) {
        Some(extra) => {
            Err(Diagnostic::error(format!("{what} must be alone on its line")).at(extra.span()))
        }
        None => Ok(&words[0]),
    }
}

/// Whether the first of the lines after the start state lists accepting states. Blank lines may
/// stand anywhere, so one that comes before it need not be the empty list.
fn has_accepting_line(lines: &[Line], declared: usize) -> bool {
    let Some((first, others)) = lines.split_first() else { return false };
    let has_shape_of_state = first.words.get(1).is_some_and(|word| {
        word.rest().parse() == Ok(first.words.len() / 2 - 1) && first.words.len() % 2 == 0
    });
    let names: HashSet<_> = others.iter().map(|line| name(&line.words[0])).collect();
    let is_state = |word| number(word, "").is_ok() || names.contains(&name(word));
    let is_all_states = first.words.iter().all(is_state);
    let starts_with_state = names.contains(&name(&first.words[0]));
    let fits_only_as_state = lines.len() == declared || !starts_with_state;
    !(first.follows_blank && fits_only_as_state && (has_shape_of_state || !is_all_states))
}

fn wrong_count(
    first: &Line,
    accepting: Option<&Line>,
    listed: usize,
    declared: usize,
) -> Diagnostic {
    let message = format!("the file lists {}, not {declared}", counted(listed, "state"));
    let error = Diagnostic::error(message).label(first.span, "the number of states");
    match accepting.filter(|_| listed < declared) {
        Some(line) => error
            .label(line.span, "the accepting states; with none, this line is empty")
            .note("a state without transitions has a line too, such as `2 0`"),
        None => error,
    }
}

/// Numbered states are ordered by their numbers, and named ones by their lines.
fn number_states(lines: &[Line]) -> Result<States, Diagnostic> {
    let mut listed = HashMap::new();
    let mut names: Vec<_> = lines.iter().map(|line| name(&line.words[0])).collect();
    for (name, line) in names.iter().zip(lines) {
        if let Some(first) = listed.insert(name.clone(), line) {
            let error = Diagnostic::error(format!("state {name} is listed twice"));
            return Err(error.at(line.words[0].span()).label(first.words[0].span(), "first here"));
        }
    }
    names.sort_by_cached_key(|name| name.parse().unwrap_or(usize::MAX));
    let ids = names.iter().cloned().zip((0..).map(StateId::new)).collect();
    Ok(States { names, ids })
}

fn read_transitions(line: &Line, states: &States, nfa: &mut Nfa) -> Result<(), Diagnostic> {
    let [from, declared, pairs @ ..] = &line.words[..] else {
        let error = Diagnostic::error("the number of transitions is missing").at(line.span);
        return Err(error.help("write 0 if the state has none"));
    };
    let from = state(from, states)?;
    let promised = number(declared, "the number of transitions")?;
    if pairs.len() % 2 == 1 {
        let error = Diagnostic::error("a transition lacks its symbol or its target").at(line.span);
        return Err(error.note(r"λ is written `~`, and a blank `\x20`"));
    }
    if pairs.len() / 2 != promised {
        let listed = counted(pairs.len() / 2, "transition");
        let error = Diagnostic::error(format!("the line has {listed}, not {promised}"));
        return Err(error.label(declared.span(), "the number of transitions"));
    }
    for pair in pairs.chunks(2) {
        match pair[0].rest() {
            LAMBDA => nfa.add_lambda(from, state(&pair[1], states)?),
            _ => connect(nfa, from, &symbols(&pair[0])?, state(&pair[1], states)?),
        }
    }
    Ok(())
}

fn symbols(word: &Cursor) -> Result<Symbols, Diagnostic> {
    let mut cursor = word.clone();
    let mut characters = word.rest().chars();
    let symbols = match (characters.next(), characters.next()) {
        (Some(only), None) => return Ok(Symbols::one(only)),
        (Some('['), _) => cursor.class()?,
        _ => Symbols::one(cursor.symbol()?),
    };
    match cursor.peek() {
        None => Ok(symbols),
        Some(_) => Err(Diagnostic::error("a symbol is a single character").at(word.span())),
    }
}

fn number(word: &Cursor, what: &str) -> Result<usize, Diagnostic> {
    word.rest().parse().map_err(|_| Diagnostic::error(format!("expected {what}")).at(word.span()))
}

fn state(word: &Cursor, states: &States) -> Result<StateId, Diagnostic> {
    let name = name(word);
    states.ids.get(&name).copied().ok_or_else(|| {
        let error = Diagnostic::error(format!("there is no state {name}")).at(word.span());
        match states.names.first().zip(states.names.last()) {
            Some((first, last)) if last.parse::<usize>().is_ok() => {
                error.note(format!("the lowest state is {first} and the highest is {last}"))
            }
            _ => error.suggest(nearest(&name, states.names.iter().map(String::as_str))),
        }
    })
}
