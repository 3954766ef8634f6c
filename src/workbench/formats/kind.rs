//! Tells which format a file has, and reads it in that.

use std::path::Path;

use super::diagram::{dot, mermaid, tikz};
use super::gr::{statements, tuple};
use super::reading::{self, is_comment, retyped};
use super::{equations, gr, jff, json, markdown, nfa, regex, spec, table};
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::workbench::error::Error;
use crate::workbench::model::form::Form;
use crate::workbench::notation::regex::Syntax;

/// How a zip archive starts.
const ZIP: &str = "PK\x03\x04";

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Nfa,
    Jff,
    Grammar,
    Spec,
    Table,
    Equations,
    Regex,
    Json,
    Dot,
    Mermaid,
    Tikz,
    /// No text, or none that says anything.
    Nothing,
}

/// The part of a source that holds the language, if that is not all of it: the JSON in a page, the
/// result after the steps, or the block of code in Markdown.
pub fn core(source: &Source) -> Option<Source> {
    let text = source.text();
    if let Some(json) = json::embedded(text).filter(|_| text.starts_with('<')) {
        return Some(retyped(source, json));
    }
    let is_markdown = text.lines().any(|line| line.starts_with("```"))
        && !text.lines().any(markdown::is_table_rule);
    let result =
        ["\n\nResult\n", "\n\nResultado\n"].iter().find_map(|title| text.rsplit_once(title));
    let result = result.map(|(steps, result)| "\n".repeat(steps.lines().count() + 2) + result);
    let core = result.or_else(|| markdown::first_block(text).filter(|_| is_markdown))?;
    (FileKind::of_name(source) != Some(FileKind::Spec)).then(|| retyped(source, &core))
}

impl FileKind {
    /// The kinds to try, the likeliest first: that of the extension, and those that the text looks like.
    pub fn candidates(source: &Source) -> Vec<FileKind> {
        let mut kinds = FileKind::of_text(source.text());
        if let Some(named) = FileKind::of_name(source) {
            // Nearly any line is a regex, so that says nothing against the extension.
            kinds.retain(|&kind| kind != named && kind != FileKind::Regex);
            let is_equations =
                named == FileKind::Grammar && kinds.first() == Some(&FileKind::Equations);
            kinds.insert(usize::from(is_equations), named);
        }
        kinds
    }

    fn of_name(source: &Source) -> Option<FileKind> {
        let extension = Path::new(source.name()).extension()?.to_ascii_lowercase();
        Some(match extension.to_str()? {
            "nfa" => FileKind::Nfa,
            "jff" => FileKind::Jff,
            "gr" => FileKind::Grammar,
            "l" => FileKind::Spec,
            "re" | "regex" => FileKind::Regex,
            "csv" | "tsv" => FileKind::Table,
            "json" => FileKind::Json,
            "dot" | "gv" => FileKind::Dot,
            "mmd" | "mermaid" => FileKind::Mermaid,
            _ => return None,
        })
    }

    fn of_text(text: &str) -> Vec<FileKind> {
        use FileKind::*;
        let is_binary = text.contains(|c: char| c.is_control() && !"\n\t\r\x0c".contains(c));
        let lines: Vec<_> = text.lines().map(str::trim).filter(|line| !is_comment(line)).collect();
        let first = lines.first().copied().unwrap_or_default();
        let most = |test: fn(&str) -> bool| {
            lines.iter().filter(|line| test(line)).count() * 2 > lines.len()
        };
        let is_lone = |line: &str| {
            line.split(['#', '/']).next().is_some_and(|word| word.split_whitespace().count() == 1)
        };
        let is_count =
            first.split([' ', '\t']).next().is_some_and(|word| word.parse::<u64>().is_ok());
        match () {
            () if text.starts_with(ZIP) => vec![Nothing],
            () if first.starts_with('<') && text.contains("<structure") => vec![Jff],
            () if mermaid::is_diagram(text) => vec![Mermaid],
            () if text.contains("\\begin{tikzpicture}") && !lines.contains(&"%%") => vec![Tikz],
            () if lines.iter().any(|line| line.starts_with("%%")) => vec![Spec],
            () if is_binary || text.trim().is_empty() => vec![Nothing],
            () if text
                .trim_start()
                .strip_prefix('{')
                .is_some_and(|rest| rest.trim_start().starts_with('"')) =>
            {
                vec![Json]
            }
            () if dot::is_diagram(text) => vec![Dot],
            () if is_count && is_lone(first) && lines.get(1).is_some_and(|line| is_lone(line)) => {
                vec![Nfa, Table]
            }
            () if lines.iter().any(|line| tuple::is_definition(line))
                && lines.iter().any(|line| statements::has_arrow(line))
                && !lines.iter().any(|line| table::starts_with_mark(line)) =>
            {
                vec![Grammar, Table]
            }
            () if statements::left_name(first).is_some() && !first.starts_with('(') => {
                vec![Grammar, Table]
            }
            () if most(|line| equations::unknown(line).is_some()) => vec![Equations, Table],
            () if lines.len() <= 1 => vec![Regex],
            () if most(|line| statements::has_arrow(line) && !table::starts_with_mark(line)) => {
                vec![Grammar, Table]
            }
            () => vec![Table, Grammar, Nfa],
        }
    }

    /// Reads a source as this kind. `syntax` is that of a regex, if the user has chosen one.
    pub fn read(
        self,
        source: &Source,
        syntax: Option<Syntax>,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Form, Error> {
        let automaton = |read: fn(&Source) -> _| reading::read(source, read).map(Form::Automaton);
        match self {
            FileKind::Nfa => automaton(nfa::read),
            FileKind::Dot => automaton(dot::read),
            FileKind::Mermaid => automaton(mermaid::read),
            FileKind::Tikz => automaton(tikz::read),
            FileKind::Table => {
                reading::read(source, |s| table::read(s, warnings)).map(Form::Automaton)
            }
            FileKind::Equations => equations::read(source, warnings).map(Form::Automaton),
            FileKind::Grammar => {
                reading::read(source, |s| gr::read(s, warnings)).map(Form::Grammar)
            }
            FileKind::Regex => regex::in_file(source, syntax, warnings).map(Form::Regex),
            FileKind::Spec => spec::read(source).map(Form::Spec),
            FileKind::Json => json::read(source),
            FileKind::Jff => {
                let form = reading::read(source, |source| jff::read(source, warnings))?;
                if let Form::Regex(regex) = &form {
                    reading::check_size(source, [(regex, Span::default())])?;
                }
                Ok(form)
            }
            FileKind::Nothing => {
                let what = match source.text() {
                    text if text.trim().is_empty() => "empty",
                    text if text.starts_with(ZIP) => {
                        "a zip archive or an office document; unpack it, or save it as text"
                    }
                    _ => "not text",
                };
                Err(Error::invalid(
                    source,
                    vec![Diagnostic::error(format!("`{}` is {what}", source.name()))],
                ))
            }
        }
    }
}
