//! Symbols, sets of symbols and sets of states as text that has no invisible character.

use std::fmt::Display;

use crate::automata::{Accept, StateId};
use crate::rules::InputKind;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::wording::{Phrase, Wording};

/// The signs for the empty word, with those that look the same when they are copied from a slide.
pub const LAMBDAS: [char; 8] = ['λ', 'ε', 'ϵ', 'Λ', 'ɛ', '𝜆', '𝜀', '𝜖'];

/// The signs for the empty set.
pub const EMPTY_SETS: [char; 6] = ['∅', 'φ', 'ϕ', 'Φ', 'Ø', '⌀'];

/// A label shows this many ranges, and then an ellipsis.
const MAX_RANGES: usize = 8;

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

/// The start of a text, short enough for a message.
pub fn excerpt(text: &str) -> String {
    const MAX_LENGTH: usize = 40;
    text.char_indices()
        .nth(MAX_LENGTH)
        .map_or(text.to_owned(), |(cut, _)| format!("{}…", &text[..cut]))
}

/// A word, or the sign of the empty one.
pub fn word(word: &[char], unit: InputKind, wording: Wording) -> String {
    match word {
        [] => wording.empty().to_owned(),
        _ => word.iter().map(|&symbol| shown(symbol, unit)).collect(),
    }
}

/// A word as an answer has it: in quotes, or else named as the empty one.
#[cfg(feature = "cli")]
pub fn quoted(word: &str, wording: Wording) -> String {
    match word {
        "" => wording.say(Phrase::EmptyWord),
        _ => format!("\"{}\"", text(word)),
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
    let is_plain = |&symbol: &char| !" .,~∈∊[\\".contains(symbol) && !LAMBDAS.contains(&symbol);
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

/// A move, as `p -a→ q`.
pub fn arrow(from: impl Display, on: &str, to: impl Display) -> String {
    format!("{from} -{on}→ {to}")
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

    /// An alphabet, such as `{a,b}`, or a class if it is large.
    pub(crate) fn alphabet_label(&self, set: &Symbols) -> String {
        if set.len() > MAX_RANGES {
            return self.symbols_label(set);
        }
        let members: Vec<_> =
            set.iter().map(|one| self.symbols_label(&Symbols::one(one))).collect();
        format!("{{{}}}", members.join(","))
    }

    /// In a spec, the rule that is accepted, as `rule 2: [a-z]+`.
    pub(crate) fn rule_label(&self, accept: Option<Accept>, wording: Wording) -> Option<String> {
        let index = accept?.rule.index();
        let pattern = text(self.legend.rules.get(index)?);
        Some(format!("{}: {pattern}", wording.say(Phrase::Rule(index + 1))))
    }

    /// In a spec with several starts, those that this state is.
    pub(crate) fn start_label(&self, state: StateId) -> String {
        let starts = self.nfa.starts.iter().zip(&self.legend.starts);
        let names = starts.filter(|(&start, _)| start == state).map(|(_, name)| name.as_str());
        names.collect::<Vec<_>>().join(", ")
    }

    /// The move on a label, as `p -a→ q`.
    pub(crate) fn move_label(&self, from: StateId, on: &str, to: StateId) -> String {
        arrow(self.name(from), on, self.name(to))
    }
}
