//! Symbols, sets of symbols and sets of states as text that has no invisible character.

use crate::automata::{Accept, StateId};
use crate::rules::InputKind;
use crate::workbench::model::automaton::{Automaton, Edge};
use crate::workbench::model::symbols::Symbols;

/// The empty word.
pub const LAMBDA: &str = "λ";

/// The signs for the empty word.
pub const LAMBDAS: [char; 2] = ['λ', 'ε'];

/// The signs for the empty set.
pub const EMPTY_SETS: [char; 2] = ['∅', 'φ'];

/// A label shows this many ranges, and then an ellipsis.
const MAX_RANGES: usize = 8;

/// An edge lists up to this many symbols one by one.
const MAX_LISTED: usize = 3;

/// Whether a character leaves a mark of its own on the page.
pub fn is_visible(symbol: char) -> bool {
    symbol.is_ascii_graphic() || (!symbol.is_whitespace() && symbol.escape_debug().len() == 1)
}

/// The escape sequence for a character, as lex reads it.
pub fn escape(symbol: char, unit: InputKind) -> String {
    match symbol {
        '\n' | '\r' | '\t' => symbol.escape_default().to_string(),
        '!'..='~' => format!("\\{symbol}"),
        _ if symbol.is_ascii() || unit == InputKind::Bytes => {
            format!("\\x{:02X}", u32::from(symbol))
        }
        _ => format!("\\u{{{:X}}}", u32::from(symbol)),
    }
}

/// The character itself if it is a blank or can be seen, and otherwise its escape sequence.
pub fn shown(symbol: char, unit: InputKind) -> String {
    let is_high_byte = unit == InputKind::Bytes && !symbol.is_ascii();
    match symbol == ' ' || (is_visible(symbol) && !is_high_byte) {
        true => symbol.to_string(),
        false => escape(symbol, unit),
    }
}

/// Text of the user's, such as a name, with all that cannot be seen escaped.
pub fn text(text: &str) -> String {
    text.chars().map(|symbol| shown(symbol, InputKind::Text)).collect()
}

/// A word, or `λ` for the empty one.
pub fn word(word: &[char], unit: InputKind) -> String {
    match word {
        [] => LAMBDA.to_owned(),
        _ => word.iter().map(|&symbol| shown(symbol, unit)).collect(),
    }
}

/// The set in brackets, such as `[a-z_]` or `[^\n]`, which can be read back.
pub fn class(symbols: &Symbols, unit: InputKind) -> String {
    let others = symbols.complement();
    match symbols.contains(char::MAX) && !others.is_empty() {
        true => format!("[^{}]", members(&others, unit)),
        false => format!("[{}]", members(symbols, unit)),
    }
}

/// The set as the heading of a column or the label of an edge. A long one is cut short.
pub fn symbols(symbols: &Symbols, unit: InputKind) -> String {
    // Alone, these would be overlooked or misread.
    let is_plain = |&symbol: &char| !" .,".contains(symbol) && !LAMBDAS.contains(&symbol);
    if let Some(symbol) = symbols.only().filter(is_plain) {
        return shown(symbol, unit);
    }
    let last = if unit == InputKind::Bytes { '\u{FF}' } else { char::MAX };
    let others = Symbols::new(['\0'..=last]).without(symbols);
    let (open, listed) = match others.len() {
        0 => return "any".to_owned(),
        count if count < symbols.len() && symbols.contains(last) => ("[^", &others),
        _ => ("[", symbols),
    };
    let shown = members(&Symbols::new(listed.ranges().take(MAX_RANGES)), unit);
    let ellipsis = if listed.ranges().len() > MAX_RANGES { "…" } else { "" };
    format!("{open}{shown}{ellipsis}]")
}

/// What stands between the brackets of a class.
fn members(symbols: &Symbols, unit: InputKind) -> String {
    let member = |symbol: char| match symbol {
        '\\' | '[' | ']' | '^' | '-' => escape(symbol, unit),
        _ => shown(symbol, unit),
    };
    let mut text = String::new();
    // A hyphen needs no escape where it comes last.
    let mut hyphen = "";
    for range in symbols.ranges() {
        if range.clone().nth(2).is_some() {
            text += &format!("{}-{}", member(*range.start()), member(*range.end()));
            continue;
        }
        if range.contains(&'-') {
            hyphen = "-";
        }
        text.extend(range.filter(|&symbol| symbol != '-').map(member));
    }
    text + hyphen
}

impl Automaton {
    /// A set of states, such as `{p,q}` or `∅`.
    pub(crate) fn set_label(&self, states: &[StateId]) -> String {
        let names: Vec<_> = states.iter().map(|&state| self.name(state)).collect();
        match names[..] {
            [] => "∅".to_owned(),
            _ => format!("{{{}}}", names.join(",")),
        }
    }

    /// [`symbols`] in this automaton's unit.
    pub(crate) fn symbols_label(&self, set: &Symbols) -> String {
        symbols(set, self.legend.unit)
    }

    /// In a spec, the rule that is accepted, as `rule 2: [a-z]+`.
    pub(crate) fn rule_label(&self, accept: Option<Accept>) -> Option<String> {
        let index = accept?.rule.index();
        Some(format!("rule {}: {}", index + 1, text(self.legend.rules.get(index)?)))
    }

    /// In a spec with several starts, those that this state is.
    pub(crate) fn start_label(&self, state: StateId) -> String {
        let starts = self.nfa.starts.iter().zip(&self.legend.starts);
        let names = starts.filter(|(&start, _)| start == state).map(|(_, name)| name.as_str());
        names.collect::<Vec<_>>().join(", ")
    }

    /// All that an edge reads: a few letters or digits one by one, as in `a, b, λ`, or else a class.
    pub(crate) fn edge_label(&self, edge: &Edge) -> String {
        let is_few =
            edge.symbols.len() <= MAX_LISTED && edge.symbols.iter().all(char::is_alphanumeric);
        let mut parts: Vec<_> = match is_few {
            true => edge.symbols.iter().map(|on| self.symbols_label(&Symbols::one(on))).collect(),
            false => vec![self.symbols_label(&edge.symbols)],
        };
        parts.extend(edge.lambda.then(|| LAMBDA.to_owned()));
        parts.join(", ")
    }
}
