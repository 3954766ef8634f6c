//! What is measured: a language, an input, and what is done with the tokens.

use std::path::PathBuf;

use common::{Language, Task};

use crate::entrant::Side;
use crate::error::Result;
use crate::inputs::Source;

/// The rows of one table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    /// One lexer for each habit of those that people publish.
    Habits,
    /// Lexers with no callbacks.
    Plain,
    /// `tokenize`, beside logos filling a list.
    Buffer,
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
        format!("{:?}: {}", self.group, self.name)
    }

    /// The lexer and the task to whose speed that of a side is a ratio.
    pub fn baseline(&self, side: Side) -> (Side, Task) {
        match self.task {
            Task::Read => (side, Task::Sum),
            Task::Tokenize => (Side::Logos, Task::Fill),
            task => (Side::Logos, task),
        }
    }
}

impl Group {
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
        matches!(self, Group::Habits | Group::Plain | Group::Buffer)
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

    plain.retain(|(_, _, source)| !matches!(source, Lines(_)));
    plain.push(("Small Rust files".to_owned(), Rust, SmallRustFiles));
    plain.push(("Small JSON files".to_owned(), Json, SmallJsonFiles));
    for (name, language, source) in plain {
        all.extend(Group::Buffer.with([(&name, language, source, Tokenize)]));
    }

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
    Ok(all)
}
