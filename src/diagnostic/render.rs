//! Draws a diagnostic with its source lines, as rustc does.

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};

use super::message::Diagnostic;
use super::severity::Severity;
use super::source::Source;
use super::span::Span;

/// How many diagnostics are drawn. Past that a file is hardly what it was taken for.
const MAX_SHOWN: usize = 100;

/// How many of the `%include` lines that led to a place are named.
const MAX_TRAIL: usize = 4;

impl Diagnostic {
    /// Renders each diagnostic. Of very many, errors go first and the rest are only counted.
    pub fn render_all(all: &[Diagnostic], source: Option<&Source>, colour: bool) -> Vec<String> {
        let mut shown: Vec<_> = all.iter().collect();
        let rest = all.len().checked_sub(MAX_SHOWN).filter(|&rest| rest > 0);
        if rest.is_some() {
            shown.sort_by_key(|diagnostic| !diagnostic.is_error());
        }
        let drawn = shown.iter().take(MAX_SHOWN).map(|shown| shown.render(source, colour));
        drawn.chain(rest.map(|rest| format!("… and {rest} more"))).collect()
    }

    /// The diagnostic as lines of text, with no `\n` after the last. `source` is what its labels
    /// point into.
    pub fn render(&self, source: Option<&Source>, colour: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let mut title = level.primary_title(printable(&self.message));
        if let Some(lint) = self.lint {
            title = title.id(lint.name());
        }
        let trail = source.zip(self.span()).into_iter().flat_map(|(source, span)| {
            source.origins().trail(source.line(span.start)).skip(1).take(MAX_TRAIL)
        });
        let trail = trail.map(|(file, line)| {
            Level::NOTE.message(printable(&format!("included from {}:{line}", file.name)))
        });
        let notes = self.notes.iter().map(|note| Level::NOTE.message(printable(note)));
        let help = self.help.iter().map(|help| Level::HELP.message(printable(help)));
        let group = Group::with_title(title)
            .elements(source.into_iter().flat_map(|source| self.snippets(source)))
            .elements(trail.chain(notes).chain(help));
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&[group])
    }

    /// One snippet for each stretch of a file that has labels, that of the main one first.
    fn snippets<'s>(&self, source: &'s Source) -> Vec<Snippet<'s, Annotation<'s>>> {
        let mut stretches: Vec<(_, Vec<_>)> = Vec::new();
        for (index, label) in self.labels.iter().enumerate() {
            let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
            let span = shown(source, label.span);
            let run = source.origins().run(source.line(span.start));
            match stretches.iter_mut().find(|(known, _)| *known == run) {
                Some((_, labels)) => labels.push((kind, span, &*label.text)),
                None => stretches.push((run, vec![(kind, span, &*label.text)])),
            }
        }
        stretches.iter().filter_map(|(_, labels)| snippet(source, labels)).collect()
    }
}

fn snippet<'s>(
    source: &'s Source,
    labels: &[(AnnotationKind, Span, &str)],
) -> Option<Snippet<'s, Annotation<'s>>> {
    let start = source.line_around(labels.iter().map(|(_, span, _)| span.start).min()?).start;
    let end = source.line_around(labels.iter().map(|(_, span, _)| span.end).max()?).end + 1;
    let annotations = labels.iter().map(|(kind, span, text)| {
        let text = Some(printable(text)).filter(|text| !text.is_empty());
        kind.span(span.start - start..span.end - start).label(text)
    });
    let snippet = Snippet::source(harmless(&source[Span::new(start, end)]))
        .path(printable(&source.file(start).name))
        .line_start(source.position(start).line);
    Some(snippet.annotations(annotations))
}

/// Source lines in which each unprintable character is replaced by a mark of the same length. Those
/// of ASCII are left to the renderer, which has a picture for each.
fn harmless(lines: &str) -> String {
    let mark = |character: char| match character.len_utf8() {
        2 if is_unprintable(character) => '¤',
        3 if is_unprintable(character) => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    lines.chars().map(mark).collect()
}

/// The part of a span that is underlined: whole characters of its first line.
fn shown(source: &Source, span: Span) -> Span {
    let line = source.line_around(span.start);
    let boundary = |offset: usize| {
        let offsets = line.start..=offset.clamp(line.start, line.end);
        offsets.rev().find(|&at| source.text().is_char_boundary(at)).unwrap_or(line.start)
    };
    Span::new(boundary(span.start), boundary(span.end.max(span.start)))
}

/// The text with its control characters escaped, so that it stays on its line and cannot command a
/// terminal.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if is_unprintable(character) {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// Whether a character is a control, ends a line, or turns the direction of the text after it.
pub fn is_unprintable(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
}
