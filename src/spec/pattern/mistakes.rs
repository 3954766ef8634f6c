//! Warnings about patterns that are valid, but hardly mean what their author thought.

use std::collections::HashSet;

use super::class::Unit;
use super::dialect::Dialect;
use super::expand::{Definitions, Placed};
use super::token::{Bracket, Member, Symbol, Token};
use super::tokenizer::name_length;
use super::{foreign, sets};
use crate::diagnostic::{Diagnostic, Lint, Source, Span};
use crate::regex::Repeat;
use crate::spec::code::Language;
use crate::spec::invisible::{self, is_invisible};

/// Looks at each token of a spec once, however often its definition is used.
pub struct Mistakes<'s> {
    source: &'s Source,
    dialect: Dialect,
    seen: HashSet<Span>,
}

impl<'s> Mistakes<'s> {
    pub fn new(source: &'s Source, dialect: Dialect) -> Self {
        Mistakes { source, dialect, seen: HashSet::new() }
    }

    /// The warnings for the tokens of one rule.
    pub fn find(&mut self, tokens: &[Placed], definitions: &Definitions<'_>) -> Vec<Diagnostic> {
        let mut found = Vec::new();
        for (index, this) in tokens.iter().enumerate() {
            if this.through.is_some() && !self.seen.insert(this.span) {
                continue;
            }
            found.extend(foreign::find(self.source, tokens, index));
            let next = tokens.get(index + 1).filter(|next| next.span.start == this.span.end);
            match (&this.token, next.map(|next| &next.token)) {
                (
                    Token::Repeat(repeat) | Token::Count(repeat),
                    Some(Token::Repeat(Repeat::OPTIONAL)),
                ) if repeat.max != Some(repeat.min) => {
                    found.extend(self.not_lazy(this.span, *repeat));
                }
                (Token::Symbol(symbol), next) => {
                    found.extend(self.escape(*symbol, this.span));
                    found.extend(self.invisible(this.span));
                    if let Some(Token::Repeat(_) | Token::Count(_)) = next {
                        let help = "put it in quotes or parentheses, or use text mode";
                        let what = "only the last is repeated";
                        found.extend(self.split(*symbol, this.span, what).map(|w| w.help(help)));
                    }
                }
                (Token::Bracket(bracket), _) => {
                    found.extend(self.bracket(bracket, this.span, definitions));
                }
                _ => {}
            }
        }
        found
    }

    fn not_lazy(&self, span: Span, repeat: Repeat) -> Option<Diagnostic> {
        (!self.dialect.lazy).then(|| {
            let meaning = match (repeat.min, repeat.max) {
                (0 | 1, None) => "*".to_owned(),
                (0 | 1, Some(1)) => "?".to_owned(),
                (0 | 1, Some(max)) => format!("{{0,{max}}}"),
                _ => format!("(…{})?", &self.source[span]),
            };
            let span = Span::new(span.start, span.end + 1);
            Diagnostic::lint(Lint::NotLazy, format!("`{}` is not lazy", &self.source[span]))
                .label(span, format!("this means `{meaning}`, and matches as much as it can"))
                .help(format!(
                    "write `%option lazy` to make it lazy, or `{meaning}` to keep this meaning"
                ))
        })
    }

    fn escape(&self, symbol: Symbol, span: Span) -> Option<Diagnostic> {
        let text = &self.source[span];
        let warn = |message: String| Diagnostic::lint(Lint::SuspiciousEscape, message).at(span);
        match symbol {
            Symbol::Shorthand(letter) if !self.dialect.has_shorthands() => Some(
                warn(format!("`{text}` is the letter `{letter}`, as it is to flex"))
                    .note("it becomes a class once the actions are Rust"),
            ),
            Symbol::Shorthand(letter) if self.dialect.language == Language::C => {
                Some(warn(format!("`{text}` is a class here, but the letter `{letter}` to flex")))
            }
            Symbol::Plain(letter @ ('x' | 'X' | 'u' | 'U' | 'p' | 'P')) if text.len() > 1 => Some(
                warn(format!("`{text}` is only the letter `{letter}`"))
                    .help("a byte is `\\x41`, a character `\\u{e9}`, and a Unicode class `\\p{L}`"),
            ),
            _ => None,
        }
    }

    /// A row of invisible characters draws one warning, and an escaped one none.
    fn invisible(&self, span: Span) -> Option<Diagnostic> {
        let character = self.source[span].chars().next().filter(|&first| is_invisible(first))?;
        let is_first = !self.source.text()[..span.start].ends_with(is_invisible);
        is_first.then(|| invisible::in_pattern(character, span))
    }

    fn split(&self, symbol: Symbol, span: Span, what: &str) -> Option<Diagnostic> {
        let Symbol::Plain(wide @ '\u{80}'..) = symbol else { return None };
        let count = self.source.file(span.start).encoding.bytes_of(wide).len();
        (count > 1 && self.dialect.unit([]) == Unit::Byte).then(|| {
            let message = format!("in bytes mode `{wide}` is {count} bytes, and {what}");
            Diagnostic::lint(Lint::SplitCharacter, message).at(span)
        })
    }

    fn bracket(
        &self,
        bracket: &Bracket,
        span: Span,
        definitions: &Definitions<'_>,
    ) -> Vec<Diagnostic> {
        let symbols = || {
            bracket.members.iter().filter_map(|&(member, span)| match member {
                Member::Symbol(symbol) => Some((symbol, span)),
                Member::Dash | Member::Posix => None,
            })
        };
        let is_of_bytes = self.dialect.unit(bracket.symbols()) == Unit::Byte;
        let split = symbols()
            .filter(|_| is_of_bytes)
            .find_map(|(symbol, span)| self.split(symbol, span, "each is a member of its own"))
            .map(|warning| {
                warning
                    .help("list such letters outside the class, as in `[a-z]|é`, or use text mode")
            });
        let escape = symbols().find_map(|(symbol, span)| self.escape(symbol, span));
        let name = symbols()
            .find_map(|(_, at)| self.name_in_class(Span::new(at.start, span.end), definitions));
        [split, escape, name, self.bar_in_class(bracket), self.bare_posix(span)]
            .into_iter()
            .flatten()
            .collect()
    }

    /// The warning for a `{name}` at the start of `rest`.
    fn name_in_class(&self, rest: Span, definitions: &Definitions<'_>) -> Option<Diagnostic> {
        let after = self.source[rest].strip_prefix('{')?;
        let (name, after) = after.split_at(name_length(after));
        (after.starts_with('}') && definitions.contains(name)).then(|| {
            Diagnostic::lint(
                Lint::SuspiciousClass,
                format!("`{{{name}}}` is not expanded in a class"),
            )
            .label(rest.start..rest.start + name.len() + 2, "each of these characters is a member")
            .help(format!("use it outside the brackets, as in `({{{name}}}|[…])`"))
        })
    }

    /// The warning for a `|` that parts alternatives. One among other operators draws none.
    fn bar_in_class(&self, bracket: &Bracket) -> Option<Diagnostic> {
        const PAIRS: [[&str; 2]; 5] =
            [["+", "-"], ["\\+", "\\-"], ["'", "\""], [" ", "\\t"], ["\\r", "\\n"]];
        let texts: Vec<_> = bracket.members.iter().map(|&(_, span)| &self.source[span]).collect();
        let is_repeated = texts.iter().filter(|&&text| text == "|").count() > 1;
        let is_word = |text: &str| text.chars().all(char::is_alphanumeric);
        let before = texts.windows(3).position(|three| {
            let is_pair =
                PAIRS.contains(&[three[0], three[2]]) || PAIRS.contains(&[three[2], three[0]]);
            let is_suspect = is_repeated
                || is_word(three[0]) && is_word(three[2])
                || is_pair && texts.len() == 3;
            three[1] == "|" && is_suspect
        })?;
        let warning =
            Diagnostic::lint(Lint::SuspiciousClass, "`|` does not mean \"or\" in a class");
        let warning = warning.label(bracket.members[before + 1].1, "this makes `|` a member");
        Some(warning.help("leave it out, or write `\\|` if it is meant"))
    }

    fn bare_posix(&self, span: Span) -> Option<Diagnostic> {
        let text = &self.source[span];
        sets::posix(text.strip_prefix("[:")?.strip_suffix(":]")?).ok()?;
        let warning = format!("`{text}` is a class of these very letters and `:`");
        Some(
            Diagnostic::lint(Lint::SuspiciousClass, warning)
                .at(span)
                .help(format!("write `[{text}]`")),
        )
    }
}
