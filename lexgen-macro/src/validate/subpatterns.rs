//! Subpatterns: named regexes, which `(?&name)` pastes into others.

use std::ops::Range;

use lexgen::__private::{
    class, classes, lower, parse, Choice, Class, Context, Diagnostic, Flags, Folding, InputKind,
    Lint, MAX_PATTERN_SIZE,
};
use regex_syntax::hir::Hir;
use syn::ext::IdentExt;
use syn::Ident;

use crate::model::Literal;
use crate::report::Report;

/// The longest regex with its subpatterns pasted in, in bytes. Macros are built unoptimized, and
/// parse about this much in a second.
const MAX_PASTED: usize = 300_000;

pub struct Subpatterns<'m> {
    declared: &'m [(Ident, Literal)],
    /// Those that have been read so far. A faulty one has no text.
    pasted: Vec<Option<Pasted>>,
    is_used: Vec<bool>,
}

/// A regex with no references left.
struct Pasted {
    text: String,
    /// A lower bound on the size of its tree, known before the text is parsed.
    size: usize,
}

impl<'m> Subpatterns<'m> {
    pub fn new(
        declared: &'m [(Ident, Literal)],
        choice: Choice,
        input: InputKind,
        report: &mut Report,
    ) -> Self {
        // One that is never used need not be UTF-8. What a look-ahead may test does depend on the input.
        let input = if choice == Choice::First { input } else { InputKind::Bytes };
        let is_used = vec![false; declared.len()];
        let mut subpatterns = Subpatterns { declared, pasted: Vec::new(), is_used };
        for (index, (name, literal)) in declared.iter().enumerate() {
            if declared[..index].iter().any(|(earlier, _)| earlier == name) {
                report.error(name.span(), format!("the subpattern `{name}` is defined twice"));
            }
            let flags =
                Flags { is_unicode: literal.is_unicode, folding: Folding::None, input, choice };
            let pasted = subpatterns.paste(literal, flags, report).map(|(_, pasted)| {
                // It keeps its own Unicode mode wherever it is used.
                let flag = if literal.is_unicode { "u" } else { "-u" };
                Pasted { text: format!("(?{flag}:{})", pasted.text), ..pasted }
            });
            subpatterns.pasted.push(pasted);
        }
        subpatterns
    }

    /// The tree of a regex, and its text with no references left. `None` means that it or one of its subpatterns was reported.
    pub fn parse(
        &mut self,
        literal: &Literal,
        flags: Flags,
        report: &mut Report,
    ) -> Option<(Hir, String)> {
        let (alone, Pasted { text, .. }) = self.paste(literal, flags, report)?;
        if text == literal.regex() {
            return Some((alone, text));
        }
        let hir = parse(&text, &text, flags).map_err(|error| report.add(literal.span, error));
        Some((hir.ok()?, text))
    }

    pub fn warn_of_unused(&self, report: &mut Report) {
        for ((name, _), _) in self.declared.iter().zip(&self.is_used).filter(|(_, &used)| !used) {
            let message = format!("the subpattern `{name}` is never used");
            report.add(name.span(), Diagnostic::lint(Lint::UnusedDefinition, message));
        }
    }

    /// Also returns the tree of the regex alone, in which each reference is read as a plain group.
    /// Parsing that first puts each mistake in the literal that has it, and only there.
    fn paste(
        &mut self,
        literal: &Literal,
        flags: Flags,
        report: &mut Report,
    ) -> Option<(Hir, Pasted)> {
        let written = literal.regex();
        let mut alone = written.clone();
        let mut found = Vec::new();
        for range in references(&written) {
            alone.replace_range(range.start + 2..range.start + 3, ":");
            let index = self.find(&written[range.start + 3..range.end - 1], literal, report);
            found.push((range, index));
        }
        let hir =
            parse(&alone, &written, flags).map_err(|error| report.add(literal.span, error)).ok()?;

        let (mut text, mut size, mut done) = (String::new(), lower(&hir, Context::Last).size(), 0);
        let classes = if found.is_empty() { Vec::new() } else { classes(&alone) };
        for (range, index) in found {
            let inner = self.pasted[index?].as_ref()?;
            text.push_str(&written[done..range.start]);
            let earlier = &classes[..classes.partition_point(|class| class.start < range.start)];
            if earlier.last().is_some_and(|class| class.contains(&range.start)) {
                let class = nested_class(&inner.text, &written[range.clone()], flags);
                text.push_str(&class.map_err(|error| report.add(literal.span, error)).ok()?);
            } else {
                text.push_str(&inner.text);
            }
            (size, done) = (size.saturating_add(inner.size), range.end);
            if text.len() > MAX_PASTED || size > MAX_PATTERN_SIZE {
                report.error(
                    literal.span,
                    "this pattern is too large with its subpatterns written out",
                );
                return None;
            }
        }
        text.push_str(&written[done..]);
        Some((hir, Pasted { text, size }))
    }

    fn find(&mut self, name: &str, user: &Literal, report: &mut Report) -> Option<usize> {
        let Some(index) = self.declared.iter().position(|(other, _)| other.unraw() == name) else {
            report.unknown(
                user.span,
                "subpattern",
                name,
                self.declared.iter().map(|(name, _)| name),
            );
            return None;
        };
        self.is_used[index] = true;
        if index >= self.pasted.len() {
            let error = Diagnostic::error(format!("the subpattern `{name}` is not defined yet"));
            report.add(user.span, error.note("a subpattern can use only those before it"));
            return None;
        }
        Some(index)
    }
}

/// The subpattern `text`, which is used as `reference`, in the form of a member of a class.
fn nested_class(text: &str, reference: &str, flags: Flags) -> Result<String, Diagnostic> {
    let hir = parse(text, text, Flags { folding: Folding::None, ..flags })?;
    let fits = |class: &Class| {
        let is_ascii = class.ranges().last().is_none_or(|range| *range.end() < 0x80);
        is_ascii || flags.is_unicode == matches!(class, Class::Chars(_))
    };
    let class = class(&hir).filter(fits).ok_or_else(|| {
        Diagnostic::error(format!("`{reference}` stands in a class, but is no class itself"))
            .help("put the subpattern's symbols in brackets, as in `subpattern name = \"[,;]\"`")
    })?;
    let spell = |symbol: &u32| match symbol {
        ..=0xff => format!("\\x{symbol:02X}"),
        _ => format!("\\x{{{symbol:X}}}"),
    };
    let ranges =
        class.ranges().into_iter().map(|r| format!("{}-{}", spell(r.start()), spell(r.end())));
    Ok(format!("[{}]", ranges.reduce(|all, next| all + &next).unwrap_or("a&&b".into())))
}

/// The place of each `(?&name)`.
fn references(regex: &str) -> impl Iterator<Item = Range<usize>> + '_ {
    regex.match_indices("(?&").filter_map(|(start, opening)| {
        let rest = &regex[start + opening.len()..];
        let length = rest.find(|c: char| !c.is_alphanumeric() && c != '_')?;
        let is_closed = length > 0 && rest[length..].starts_with(')');
        is_closed.then(|| start..start + opening.len() + length + 1)
    })
}
