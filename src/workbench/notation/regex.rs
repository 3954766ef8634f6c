//! Writes a regex in any of the three syntaxes.

use super::labels::{self, EMPTY_SETS, LAMBDAS};
use crate::regex::{Regex, Repeat};
use crate::rules::InputKind;
use crate::workbench::model::symbols::Symbols;

/// A way of writing regexes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
    /// That of a spec: `(0|1)*0+1?`
    #[default]
    Lex,
    /// `+` is union: `(0+1)*00*(1+λ)`
    Plus,
    /// `/` is union, `+` repeats and `.` may join: `(0/1)*.0+.(1/λ)`
    Slash,
}

/// The signs of print, which both textbook syntaxes read beside their own.
pub mod printed {
    pub const UNIONS: &str = "∪";
    pub const DOTS: &str = "·⋅∙•∘◦";
    pub const STARS: &str = "∗⋆＊﹡";
    pub const PLUS: char = '⁺';
    /// The exponents from 0 to 9.
    pub const DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// Whether a character is any of them.
    pub fn is_operator(sign: char) -> bool {
        sign == PLUS || [UNIONS, DOTS, STARS, DIGITS].iter().any(|signs| signs.contains(sign))
    }
}

/// A set of up to this many symbols is written as a union in the textbook syntaxes.
const MAX_SPELLED_OUT: usize = 5;

impl Syntax {
    /// What the command line and JSON call it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Syntax::Lex => "lex",
            Syntax::Plus => "plus",
            Syntax::Slash => "slash",
        }
    }

    /// The sign for union.
    pub(crate) fn union(self) -> char {
        match self {
            Syntax::Lex => '|',
            Syntax::Plus => '+',
            Syntax::Slash => '/',
        }
    }

    /// The ASCII characters that do not stand for themselves, or may be taken for a sign.
    fn operators(self) -> &'static str {
        match self {
            Syntax::Lex => r#"\()[]*?|+./"{}^$<>%"#,
            Syntax::Plus => r"\()[]*?|+.^!",
            Syntax::Slash => r"\()[]*?|+./^!",
        }
    }
}

/// How tightly an expression holds together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Binding {
    Union,
    Concat,
    Repeat,
    Atom,
}

/// All that decides how a regex is written.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub syntax: Syntax,
    pub unit: InputKind,
    /// The sign of the empty word.
    pub empty: &'static str,
    /// Whether lex, which has no signs for them, gets `λ` and `∅` all the same.
    pub for_reading: bool,
    /// The length in bytes at which to give up.
    pub max_length: usize,
}

impl Style {
    /// The regex, in parentheses if it binds less tightly than `place`. `None` if it is too long.
    pub fn write(self, regex: &Regex, place: Binding) -> Option<String> {
        let mut writer = Writer { style: self, text: String::new() };
        writer.regex(regex, place)?;
        Some(writer.text)
    }
}

struct Writer {
    style: Style,
    text: String,
}

impl Writer {
    fn push(&mut self, text: &str) -> Option<()> {
        self.text += text;
        (self.text.len() <= self.style.max_length).then_some(())
    }

    fn group(
        &mut self,
        binding: Binding,
        place: Binding,
        body: impl FnOnce(&mut Self) -> Option<()>,
    ) -> Option<()> {
        if binding >= place {
            return body(self);
        }
        self.push("(")?;
        body(self)?;
        self.push(")")
    }

    fn has_signs(&self) -> bool {
        self.style.for_reading || self.style.syntax != Syntax::Lex
    }

    fn regex(&mut self, regex: &Regex, place: Binding) -> Option<()> {
        match regex {
            Regex::Capture(..) | Regex::Combined(..) => {
                unreachable!("no reader lets these through")
            }
            Regex::Empty | Regex::Look(_) | Regex::NotBefore(_) | Regex::Lookahead(_) => {
                self.push(if self.has_signs() { self.style.empty } else { "\"\"" })
            }
            Regex::Class(class) => self.class(&Symbols::from_class(class), place),
            Regex::Concat(parts) => self.group(Binding::Concat, place, |this| {
                parts.iter().try_for_each(|part| this.regex(part, Binding::Concat))
            }),
            Regex::Union(parts) => {
                self.union(parts, place, |this, part| this.regex(part, Binding::Union))
            }
            Regex::Repeat(inner, repeat) => match self.suffix(*repeat) {
                Some(suffix) => self.group(Binding::Repeat, place, |this| {
                    this.regex(inner, Binding::Atom)?;
                    this.push(&suffix)
                }),
                None => self.copies(inner, *repeat, place),
            },
        }
    }

    fn union<T>(
        &mut self,
        parts: impl IntoIterator<Item = T>,
        place: Binding,
        write: impl Fn(&mut Self, T) -> Option<()>,
    ) -> Option<()> {
        self.group(Binding::Union, place, |this| {
            parts.into_iter().enumerate().try_for_each(|(index, part)| {
                this.text.extend((index > 0).then_some(this.style.syntax.union()));
                write(this, part)
            })
        })
    }

    /// The operator for a repeat, if the syntax has one.
    fn suffix(&self, repeat: Repeat) -> Option<String> {
        Some(match (self.style.syntax, repeat.min, repeat.max) {
            (_, 0, None) => "*".to_owned(),
            (Syntax::Lex | Syntax::Slash, 1, None) => "+".to_owned(),
            (Syntax::Plus | Syntax::Slash, ..) => return None,
            (_, 0, Some(1)) => "?".to_owned(),
            (_, min, None) => format!("{{{min},}}"),
            (_, min, Some(max)) if min == max => format!("{{{min}}}"),
            (_, min, Some(max)) => format!("{{{min},{max}}}"),
        })
    }

    /// Writes `r+` as `rr*`, `r?` as `r+λ`, and counted repeats likewise.
    fn copies(&mut self, inner: &Regex, repeat: Repeat, place: Binding) -> Option<()> {
        let optional = |this: &mut Self, place| {
            this.union([inner, &Regex::Empty], place, |this, part| this.regex(part, Binding::Union))
        };
        match (repeat.min, repeat.max) {
            (_, Some(0)) => self.push(self.style.empty),
            (0, Some(1)) => optional(self, place),
            (min, max) => self.group(Binding::Concat, place, |this| {
                (0..min).try_for_each(|_| this.regex(inner, Binding::Concat))?;
                match max {
                    Some(max) => (min..max).try_for_each(|_| optional(this, Binding::Concat)),
                    None => this.regex(inner, Binding::Atom).and_then(|()| this.push("*")),
                }
            }),
        }
    }

    fn class(&mut self, symbols: &Symbols, place: Binding) -> Option<()> {
        let Style { syntax, unit, .. } = self.style;
        match symbols.len() {
            0 => self.push(if self.has_signs() { "∅" } else { r"[^\s\S]" }),
            1 => self.symbol(symbols.first()?),
            ..=MAX_SPELLED_OUT if syntax != Syntax::Lex => {
                self.union(symbols.iter(), place, Writer::symbol)
            }
            _ => self.push(&labels::class(symbols, unit)),
        }
    }

    fn symbol(&mut self, symbol: char) -> Option<()> {
        let Style { syntax, unit, .. } = self.style;
        let is_sign = LAMBDAS.contains(&symbol) || EMPTY_SETS.contains(&symbol);
        if syntax.operators().contains(symbol) {
            self.push(&labels::escape(symbol, unit))
        } else if symbol == ' ' || (self.has_signs() && (is_sign || printed::is_operator(symbol))) {
            self.push(&labels::class(&Symbols::one(symbol), unit))
        } else {
            self.push(&labels::shown(symbol, unit))
        }
    }
}
