//! The `.nfa` format: the number of states, the start, the accepting states, and a line for each
//! state with its number, its number of transitions, and a symbol and a target for each.

use std::collections::BTreeMap;

use super::cursor::Cursor;
use crate::automata::nfa::Nfa;
use crate::automata::{Accept, StateId};
use crate::diagnostic::{counted, Diagnostic, Source, Span};
use crate::rules::InputKind;
use crate::workbench::error::Error;
use crate::workbench::limits::MAX_LISTED_RANGE;
use crate::workbench::model::automaton::{connect, sort_moves, sorted, Automaton};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels;

const LAMBDA: &str = "~";

impl Automaton {
    /// Reads the text of a `.nfa` file. States are named by their numbers.
    ///
    /// # Errors
    ///
    /// If a count is wrong, a state is unknown or listed twice, or a word is out of place.
    pub fn from_nfa(text: &str) -> Result<Automaton, Error> {
        super::read(&super::unnamed(text), read)
    }

    /// The text of a `.nfa` file, with the states numbered from 0 in the order of the table.
    pub fn to_nfa(&self) -> String {
        let accepting: Vec<_> = self.accepting().map(|state| state.index().to_string()).collect();
        let (states, start) = (self.state_count(), self.start().index());
        let mut text = format!("{states}\n{start}\n{}\n", accepting.join(" "));
        for state in self.states() {
            let transitions = transitions(self, state);
            text += &format!("{} {}", state.index(), transitions.len());
            text.extend(transitions.iter().map(|(on, to)| format!(" {on} {}", to.index())));
            text.push('\n');
        }
        text
    }
}

/// The transitions as they are written: by symbol, and the λ moves last.
fn transitions(automaton: &Automaton, state: StateId) -> Vec<(String, StateId)> {
    let mut moves = Vec::new();
    for edge in automaton.edges(state) {
        if edge.symbols.len() > MAX_LISTED_RANGE {
            let class = labels::class(&edge.symbols, InputKind::Text).replace(' ', r"\x20");
            moves.extend(edge.symbols.first().map(|first| (first, edge.target, class)));
            continue;
        }
        moves.extend(edge.symbols.iter().map(|symbol| match symbol {
            ' ' | '~' => (symbol, edge.target, labels::escape(symbol, InputKind::Text)),
            _ => (symbol, edge.target, labels::shown(symbol, InputKind::Text)),
        }));
    }
    moves.sort_unstable();
    let lambdas = sorted(automaton.nfa[state].lambdas.clone());
    let lambdas = lambdas.into_iter().map(|target| (LAMBDA.to_owned(), target));
    moves.into_iter().map(|(_, target, word)| (word, target)).chain(lambdas).collect()
}

/// A line that is not blank.
struct Line<'s> {
    words: Vec<Cursor<'s>>,
    span: Span,
    follows_blank: bool,
}

/// The id of each state, by the number that the file gives it.
type States = BTreeMap<usize, StateId>;

pub fn read(source: &Source) -> Result<Automaton, Diagnostic> {
    let lines = lines(source);
    let end = Span::new(source.text().trim_end().len(), source.text().trim_end().len());
    let declared = header(lines.first(), "the number of states", end)?;
    header(lines.get(1), "the start state", end)?;
    let has_accepting = has_accepting_line(&lines[2..], declared);
    let (accepting, state_lines) = lines[2..].split_at(usize::from(has_accepting));

    let states = number_states(state_lines)?;
    if states.len() != declared {
        return Err(wrong_count(&lines[0], accepting.first(), states.len(), declared));
    }

    let mut nfa = Nfa::default();
    nfa.starts.push(state(&lines[1].words[0], &states)?);
    nfa.states.resize_with(states.len(), Default::default);
    for word in accepting.iter().flat_map(|line| &line.words) {
        nfa[state(word, &states)?].accept = Some(Accept::PLAIN);
    }
    for line in state_lines {
        read_transitions(line, &states, &mut nfa)?;
    }
    sort_moves(&mut nfa);
    Ok(Automaton::new(nfa, states.keys().map(usize::to_string).collect()))
}

fn lines(source: &Source) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    let mut follows_blank = false;
    for mut cursor in Cursor::lines(source) {
        cursor.skip_blanks();
        let span = cursor.span();
        let mut words = Vec::new();
        while cursor.peek().is_some() {
            words.push(cursor.take_while(|next| !next.is_whitespace()));
            cursor.skip_blanks();
        }
        let is_blank = words.is_empty();
        lines.extend((!is_blank).then_some(Line { words, span, follows_blank }));
        follows_blank = is_blank;
    }
    lines
}

/// The number that stands alone on one of the first two lines.
fn header(line: Option<&Line>, what: &str, end: Span) -> Result<usize, Diagnostic> {
    let missing = || Diagnostic::error(format!("the file ends before {what}")).at(end);
    let words = &line.ok_or_else(missing)?.words;
    let value = number(&words[0], what)?;
    match words.get(1) {
        Some(extra) => {
            Err(Diagnostic::error(format!("{what} must be alone on its line")).at(extra.span()))
        }
        None => Ok(value),
    }
}

/// Whether the first of the lines after the start state lists accepting states. Blank lines may
/// stand anywhere, so one that comes before it need not be the empty list.
fn has_accepting_line(lines: &[Line], declared: usize) -> bool {
    let Some((first, others)) = lines.split_first() else { return false };
    let has_shape_of_state = first.words.get(1).is_some_and(|word| {
        word.rest().parse() == Ok(first.words.len() / 2 - 1) && first.words.len() % 2 == 0
    });
    let is_all_numbers = first.words.iter().all(|word| number(word, "").is_ok());
    let starts_with_state = others.iter().any(|line| line.words[0].rest() == first.words[0].rest());
    let fits_only_as_state = lines.len() == declared || !starts_with_state;
    !(first.follows_blank && fits_only_as_state && (has_shape_of_state || !is_all_numbers))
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

fn number_states(lines: &[Line]) -> Result<States, Diagnostic> {
    let mut by_number = BTreeMap::new();
    for line in lines {
        let number = number(&line.words[0], "the number of a state")?;
        if let Some(first) = by_number.insert(number, line) {
            let error = Diagnostic::error(format!("state {number} is listed twice"));
            return Err(error.at(line.words[0].span()).label(first.words[0].span(), "first here"));
        }
    }
    Ok(by_number.into_keys().zip((0..).map(StateId::new)).collect())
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
    let number = number(word, "the number of a state")?;
    states.get(&number).copied().ok_or_else(|| {
        let mut error = Diagnostic::error(format!("there is no state {number}")).at(word.span());
        if let Some((first, last)) = states.keys().next().zip(states.keys().next_back()) {
            error = error.note(format!("the lowest state is {first} and the highest is {last}"));
        }
        error
    })
}
