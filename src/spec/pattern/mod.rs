//! Flex's patterns: text, to tokens, to tokens with the definitions put in, to a regex tree.

mod atoms;
mod class;
mod count;
mod escape;
mod expand;
mod mistakes;
mod parse;
mod sets;
mod token;
mod tokenizer;

pub use self::expand::Definition;
pub use self::tokenizer::{extent, is_cut_short, name_length, starts_with_end_of_file};

use self::atoms::Atoms;
use self::expand::{Definitions, Placed};
use self::mistakes::Mistakes;
use self::token::{Member, Symbol, Token};
use super::code::Language;
use super::options::Options;
use super::report::Report;
use crate::diagnostic::{Diagnostic, Lint, Source, Span};
use crate::limits::{MAX_NESTING, MAX_PATTERN_SIZE};
use crate::regex::Regex;
use crate::rules::InputKind;

/// What a rule matches.
pub enum Pattern {
    Match { head: Regex, trailing: Option<Regex> },
    EndOfFile,
}

/// All that the meaning of a pattern depends on, besides definitions.
#[derive(Clone, Copy)]
struct Dialect {
    input: InputKind,
    language: Language,
    caseless: bool,
    lazy: bool,
    posix_counts: bool,
}

impl Dialect {
    /// Whether `\d`, `\s` and `\w` are classes. A spec with C actions that reads bytes is flex's
    /// own, and must keep its meaning: there they are letters.
    fn has_shorthands(self) -> bool {
        (self.language, self.input) != (Language::C, InputKind::Bytes)
    }
}

/// The patterns of a spec.
pub struct Patterns {
    /// In the order in which they were given. A faulty one is `None`.
    pub parsed: Vec<Option<Pattern>>,
    pub input: InputKind,
}

/// Parses the patterns at `rules`, and warns of definitions that none of them uses.
pub fn parse_all(
    source: &Source,
    rules: &[Span],
    definitions: &[Definition],
    options: &Options,
    language: Language,
    report: &mut Report,
) -> Patterns {
    let mut definitions = Definitions::new(source, definitions, options.lex_compat, report);
    let expanded: Vec<_> = rules.iter().map(|&rule| definitions.expand(rule, report)).collect();
    let dialect = Dialect {
        input: input_kind(options, expanded.iter().flatten().flatten(), report),
        language,
        caseless: options.caseless,
        lazy: options.lazy,
        posix_counts: options.posix_compat || options.lex_compat,
    };

    let (mut atoms, mut mistakes) = (Atoms::new(source, dialect), Mistakes::new(source, dialect));
    let mut parse = |(tokens, &rule): (Option<Vec<Placed>>, &Span)| {
        let tokens = tokens.filter(|_| !report.is_stopped())?;
        mistakes.find(&tokens, &definitions).into_iter().for_each(|warning| report.add(warning));
        match parse::parse(&tokens, rule, &mut atoms) {
            Ok(pattern) => return Some(pattern),
            Err(error) if atoms.is_exhausted() => report.stop(error),
            Err(error) => report.add(error),
        }
        None
    };
    let parsed: Vec<_> = expanded.into_iter().zip(rules).map(&mut parse).collect();
    check_size(&parsed, rules, report);
    if report.errors() == 0 {
        let mut unused: Vec<_> = definitions.unused().collect();
        unused.sort_by_key(|definition| definition.name);
        unused.into_iter().for_each(|definition| report.add(unused_definition(source, definition)));
    }
    Patterns { parsed, input: dialect.input }
}

/// Parses a text that is one pattern, with no anchors and no trailing context.
#[cfg(feature = "workbench")]
pub fn parse_alone(source: &Source) -> Result<Regex, Vec<Diagnostic>> {
    let span = Span::new(0, source.text().len() - 1);
    let mut report = Report::default();
    let mut patterns =
        parse_all(source, &[span], &[], &Options::default(), Language::Rust, &mut report);
    let refuse =
        |message: &str, help: &str| Err(vec![Diagnostic::error(message).at(span).help(help)]);
    match patterns.parsed.pop().flatten() {
        None => Err(report.into_diagnostics().into_iter().filter(Diagnostic::is_error).collect()),
        Some(_) if patterns.input == InputKind::Bytes && !source.text().is_ascii() => {
            refuse("a byte over 127 cannot stand among characters", "write `\\u{…}`")
        }
        Some(Pattern::Match { head, trailing: None })
            if !head.contains(&|node| matches!(node, Regex::Look(_))) =>
        {
            Ok(head)
        }
        Some(_) => refuse(
            "`^`, `$`, `/` and `<<EOF>>` have a meaning only in the rules of a spec",
            "to match such a character, put a `\\` before it; `/` is union with `--syntax slash`",
        ),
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

/// Counted repeats take no room in the tree, so their share of the size shows only now.
fn check_size(patterns: &[Option<Pattern>], rules: &[Span], report: &mut Report) {
    let sizes = patterns.iter().map(|pattern| match pattern {
        Some(Pattern::Match { head, trailing }) => {
            head.size().saturating_add(trailing.as_ref().map_or(0, Regex::size))
        }
        _ => 0,
    });
    let sizes: Vec<_> = sizes.zip(rules).collect();
    if sizes.iter().map(|&(size, _)| size).fold(0, usize::saturating_add) > MAX_PATTERN_SIZE {
        if let Some((_, &largest)) = sizes.into_iter().rev().max_by_key(|&(size, _)| size) {
            report.add(too_large(largest));
        }
    }
}

fn unused_definition(source: &Source, definition: Definition) -> Diagnostic {
    let name = &source[definition.name];
    let warning = format!("the definition `{name}` is never used");
    let warning = Diagnostic::lint(Lint::UnusedDefinition, warning).at(definition.name);
    match name {
        "use" | "pub" | "fn" | "enum" | "struct" | "const" | "static" | "impl" | "mod" => {
            warning.help("if this line is Rust, indent it or put it between `%{` and `%}`")
        }
        _ => warning,
    }
}

fn too_large(rule: Span) -> Diagnostic {
    Diagnostic::error("this rule makes the patterns too large").at(rule).note(format!(
        "with definitions and counts written out, they may have {MAX_PATTERN_SIZE} parts in all"
    ))
}

fn too_deep(span: Span) -> Diagnostic {
    let message =
        format!("groups, repeats and definitions nest deeper than the limit of {MAX_NESTING}");
    Diagnostic::error(message).at(span)
}
