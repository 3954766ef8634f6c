//! What the options and the language of a spec make of its patterns.

use super::expand::Placed;
use super::token::{Member, Symbol, Token};
use crate::diagnostic::{Diagnostic, Lint};
use crate::rules::InputKind;
use crate::spec::code::Language;
use crate::spec::options::Options;
use crate::spec::report::Report;

/// All that the meaning of a pattern depends on, besides definitions.
#[derive(Clone, Copy)]
pub struct Dialect {
    pub input: InputKind,
    pub language: Language,
    pub caseless: bool,
    pub lazy: bool,
    pub posix_counts: bool,
}

impl Dialect {
    /// The dialect of a spec whose patterns have these tokens.
    pub fn of<'t>(
        options: &Options,
        language: Language,
        tokens: impl Iterator<Item = &'t Placed>,
        report: &mut Report,
    ) -> Dialect {
        Dialect {
            input: input_kind(options, tokens, report),
            language,
            caseless: options.caseless,
            lazy: options.lazy,
            posix_counts: options.posix_compat || options.lex_compat,
        }
    }

    /// Whether `\d`, `\s` and `\w` are classes. A spec with C actions that reads bytes is flex's
    /// own, and must keep its meaning: there they are letters.
    pub fn has_shorthands(self) -> bool {
        (self.language, self.input) != (Language::C, InputKind::Bytes)
    }
}

/// Bytes if the options say so, or if a pattern names a byte that is no character.
fn input_kind<'t>(
    options: &Options,
    mut tokens: impl Iterator<Item = &'t Placed>,
    report: &mut Report,
) -> InputKind {
    if options.bytes {
        return InputKind::Bytes;
    }
    let is_high = |symbol: &Symbol| matches!(symbol, Symbol::Byte(0x80..));
    let mut seen = std::collections::HashSet::new();
    let high_byte = tokens.find_map(|placed| match &placed.token {
        Token::Symbol(symbol) => is_high(symbol).then_some(placed.span),
        Token::Quoted(symbols) if seen.insert(placed.span) => {
            symbols.iter().find(|(symbol, _)| is_high(symbol)).map(|&(_, span)| span)
        }
        Token::Bracket(bracket) if seen.insert(placed.span) => (bracket.members.iter())
            .find(|(member, _)| matches!(member, Member::Symbol(symbol) if is_high(symbol)))
            .map(|&(_, span)| span),
        _ => None,
    });
    let Some(span) = high_byte else { return InputKind::Text };
    let note =
        Diagnostic::lint(Lint::ImplicitBytes, "this byte over 127 puts the lexer in bytes mode");
    let note = note.at(span).note("it takes `&[u8]`, and `.` or a class matches one byte");
    report.add(note.help("write `%option bytes` to say so, or `\\u{…}` for a character"));
    InputKind::Bytes
}
