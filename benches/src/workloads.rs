//! What is measured: a language, an input, and what is done with the tokens.

use std::path::PathBuf;

use common::{Language, Task};

use crate::entrant::{Entrant, Side};
use crate::error::Result;
use crate::inputs::{self, Shape, Source};

/// The rows of one table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Group {
    /// One lexer for each habit of those that people publish.
    Habits,
    /// Lexers with no callbacks.
    Plain,
    /// Small lexers, each on one shape of token.
    Shapes,
    /// `tokenize`, on lexers with no callbacks.
    Buffer,
    BufferedShapes,
    BufferedProse,
    Readers,
    Others,
}

pub struct Workload {
    pub group: Group,
    pub name: String,
    pub language: Language,
    pub source: Source,
    pub task: Task,
}

impl Workload {
    /// What `--only` searches.
    pub fn title(&self) -> String {
        format!("{}: {}", self.group.name(), self.name)
    }
}

impl Group {
    pub fn name(self) -> &'static str {
        match self {
            Group::Habits => "Habits",
            Group::Plain => "Plain",
            Group::Shapes => "Token shapes",
            Group::Buffer => "Buffer",
            Group::BufferedShapes => "Buffered shapes",
            Group::BufferedProse => "Buffered prose",
            Group::Readers => "Readers",
            Group::Others => "Others",
        }
    }

    /// What the ratios are to.
    pub fn baseline(self) -> &'static str {
        if self == Group::Readers {
            "slice"
        } else {
            "logos"
        }
    }

    /// Whether its rows are alike enough to have a mean.
    pub fn has_mean(self) -> bool {
        !matches!(self, Group::Readers | Group::Others)
    }

    fn with<const N: usize>(self, rows: [(&str, Language, Source, Task); N]) -> [Workload; N] {
        rows.map(|(name, language, source, task)| Workload {
            group: self,
            name: name.to_owned(),
            language,
            source,
            task,
        })
    }
}

/// Those whose lexers are in this build.
pub fn all(files: &[PathBuf]) -> Result<Vec<Workload>> {
    use {Language::*, Source::*, Task::*};

    let mut all = Vec::from(Group::Habits.with([
        ("Small files (Rust)", RustWithValues, SmallRustFiles, Sum),
        ("`remainder` and `bump` (TOML)", TomlWithBump, Manifests, Sum),
        ("A lexer in a callback (C)", CWithInnerLexer, Headers, Sum),
        ("Blanks and comments (Rust)", RustWithTrivia, SmallRustFiles, Sum),
        ("Owned strings (C)", CWithOwnedText, Headers, Sum),
        ("Caseless keywords (SQL)", Sql, Queries, Sum),
        ("`clone` to peek (C)", C, Headers, Peek),
        ("`morph` (TOML)", TomlWithMorph, Manifests, Sum),
        ("A condition for strings (JSON)", JsonWithConditions, Languages, Sum),
    ]));

    let mut plain = vec![
        ("sqlite3.c".to_owned(), C, Sqlite),
        ("regex-automata".to_owned(), Rust, RegexAutomata),
        ("iso_639-3.json".to_owned(), Json, Languages),
        ("iso_3166-2.json".to_owned(), Json, Regions),
        ("Headers, file by file".to_owned(), C, Headers),
        ("C, line by line".to_owned(), C, Lines(Box::new(Sqlite))),
        ("JSON, line by line".to_owned(), Json, Lines(Box::new(Languages))),
    ];
    for path in files {
        let language = match path.extension().and_then(|extension| extension.to_str()) {
            Some("json") => Json,
            Some("c" | "h") => C,
            Some("rs") => Rust,
            _ => return Err(format!("{} is not JSON, C or Rust", path.display()).into()),
        };
        plain.push((
            path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            language,
            File(path.clone()),
        ));
    }
    for (name, language, source) in plain.clone() {
        all.extend(Group::Plain.with([
            (&format!("{name}, sum"), language, source.clone(), Sum),
            (&format!("{name}, list"), language, source, Fill),
        ]));
    }

    all.extend(shapes());

    plain.retain(|(_, _, source)| !matches!(source, Lines(_)));
    plain.push(("Small Rust files".to_owned(), Rust, SmallRustFiles));
    plain.push(("Small JSON files".to_owned(), Json, SmallJsonFiles));
    for (name, language, source) in plain {
        all.extend(Group::Buffer.with([(&name, language, source, Tokenize)]));
    }
    all.extend(buffered_shapes());
    all.extend(buffered_prose());

    all.extend(
        Group::Readers
            .with([("sqlite3.c", C, Sqlite, Read), ("iso_639-3.json", Json, Languages, Read)]),
    );
    all.extend(Group::Others.with([
        ("C with start conditions", CWithConditions, Sqlite, Sum),
        ("Rust with Cyrillic names", Rust, Cyrillic(Box::new(RegexAutomata)), Sum),
        ("A parser of C", C, Sqlite, ParseC),
        ("A parser of JSON", Json, Languages, ParseJson),
    ]));
    all.retain(|row| Entrant::find(Side::Derive, row.language, row.task).is_some());
    Ok(all)
}

fn shapes() -> impl Iterator<Item = Workload> {
    use {Language::*, Task::*};

    let rows = [
        ("Names, keywords and numbers", Words, Shape::Words, Sum),
        ("A wrapper and a `match`", Words, Shape::Words, Dispatch),
        ("Strings, an escape every 5 bytes", Strings, Shape::Escapes, Sum),
        (r"Strings of `\uXXXX`", Strings, Shape::UnicodeEscapes, Sum),
        ("Dates", Dates, Shape::Dates, Sum),
        ("Ledger lines", Ledger, Shape::Ledger, Sum),
        ("Floats of 15 digits", Floats, Shape::Floats, Sum),
        ("A fifth back up", Dates, Shape::NearDates, Sum),
        ("XID names in Russian", XidNames, Shape::Russian, Sum),
        ("XID names in Chinese", XidNames, Shape::Chinese, Sum),
        (r"`[^\s,.]+` in Russian", Fields, Shape::Russian, Sum),
        (r"`[^\s,.]+` in Chinese", Fields, Shape::Chinese, Sum),
        ("Hex pairs", HexPairs, Shape::HexPairs, Sum),
        (r"Keywords with `(?-u:\b)`", WordsWithBoundary, Shape::Words, Sum),
        ("Keywords with `not_followed_by`", WordsWithLookAhead, Shape::Words, Sum),
        ("`line` and `column`", WordsWithLines, Shape::Words, Sum),
        ("Names by `bump(1)`", WordsWithBump, Shape::Words, Sum),
        ("A fifth are errors", Words, Shape::WordsAndErrors, Sum),
        ("Names own a `String`", WordsWithOwnedText, Shape::Words, Sum),
    ];
    Group::Shapes
        .with(
            rows.map(|(name, language, shape, task)| {
                (name, language, Source::Generated(shape), task)
            }),
        )
        .into_iter()
}

/// A buffer has no `next` to wrap, and no lines.
fn buffered_shapes() -> impl Iterator<Item = Workload> {
    shapes()
        .filter(|row| row.task == Task::Sum && row.language != Language::WordsWithLines)
        .map(|row| Workload { group: Group::BufferedShapes, task: Task::Tokenize, ..row })
}

fn buffered_prose() -> [Workload; 4] {
    use inputs::Prose::*;

    let texts =
        [("English", English), ("Russian", Russian), ("Japanese", Japanese), ("Chinese", Chinese)];
    Group::BufferedProse.with(
        texts.map(|(name, text)| (name, Language::Prose, Source::Written(text), Task::Tokenize)),
    )
}
