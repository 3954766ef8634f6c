//! The rules of one language, and what its lexers are used for.

use std::ops::Range;

use common::{Language, Task};

use crate::rule::{literal, token, Action, Mode, Rule};

pub struct Grammar {
    pub language: Language,
    /// The strongest first. A token's kind is the place of its rule.
    pub rules: Vec<Rule>,
    pub switching: Switching,
    pub tasks: Vec<Task>,
}

/// How a lexer goes from one mode to another. A spec always uses start conditions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Switching {
    /// The derive has modes. logos has none, and gets a lexer for each.
    Conditions,
    /// Each mode is an enum, and the lexer is morphed.
    Morph,
    /// The callback of the rule that enters a mode makes a second lexer, and all that this takes
    /// until it leaves the mode is one token. A spec calls `yy.more()` on each match instead.
    InnerLexer,
}

impl Grammar {
    /// A last rule takes any character, since the generators disagree on the span of an error.
    pub fn new(
        language: Language,
        words: &[&'static str],
        others: impl IntoIterator<Item = Rule>,
    ) -> Grammar {
        let literals = words.iter().copied().map(literal);
        Grammar::exact(language, literals.chain(others).chain([token(r"(?s:.)")]))
    }

    /// Has only these rules. Where none matches, its input must have a single ASCII character.
    pub fn exact(language: Language, rules: impl IntoIterator<Item = Rule>) -> Grammar {
        Grammar {
            language,
            rules: rules.into_iter().collect(),
            switching: Switching::Conditions,
            tasks: vec![Task::Sum, Task::Fill],
        }
    }

    pub fn switching(self, switching: Switching) -> Grammar {
        Grammar { switching, ..self }
    }

    pub fn also_for(mut self, tasks: &[Task]) -> Grammar {
        self.tasks.extend(tasks);
        self
    }

    /// Gives it a second lexer, with a token buffer.
    pub fn buffered(self) -> Grammar {
        self.also_for(&[Task::Tokenize, Task::SumFromBuffer, Task::FillFromBuffer])
    }

    pub fn has_buffer(&self) -> bool {
        cfg!(feature = "buffer") && self.tasks.contains(&Task::Tokenize)
    }

    /// Whether a token's line and column are asked for, in place of its span.
    pub fn counts_lines(&self) -> bool {
        self.rules.iter().any(|rule| rule.action == Action::LineBreak)
    }

    /// The name of its module and of its files.
    pub fn name(&self) -> String {
        snake_case(self.language)
    }

    pub fn modes(&self) -> Range<Mode> {
        0..self.rules.iter().map(|rule| rule.mode + 1).max().unwrap_or(1)
    }

    /// The rules of a mode, each with its kind.
    pub fn rules_of(&self, mode: Mode) -> impl Iterator<Item = (usize, &Rule)> {
        self.rules.iter().enumerate().filter(move |(_, rule)| rule.mode == mode)
    }

    /// Whether its rules run no Rust code and need no more than start conditions.
    pub fn is_plain(&self) -> bool {
        self.switching == Switching::Conditions
            && self.rules.iter().all(|rule| matches!(rule.action, Action::Token | Action::Skip))
    }
}

/// The name of a variant, as a module or a function is called.
pub(crate) fn snake_case(variant: impl std::fmt::Debug) -> String {
    let mut name = String::new();
    for letter in format!("{variant:?}").chars() {
        if letter.is_uppercase() && !name.is_empty() {
            name.push('_');
        }
        name.push(letter.to_ascii_lowercase());
    }
    name
}
