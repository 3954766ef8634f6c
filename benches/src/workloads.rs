//! What is measured: a language, an input, and a way to feed the one with the other.

use std::path::{Path, PathBuf};

use crate::consumers::{CParser, Checksum, Consumer, JsonParser};
use crate::contestants::{
    run, CWithModes, Contestant, Json, JsonWithModes, Language, Rescan, Rust, C,
};
use crate::inputs::{self, Crates};
use crate::{Result, Token};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// One lexer for the whole text, and a checksum of its tokens.
    Whole,
    /// A new lexer for each line.
    Lines,
    /// Our lexers read through `io::Read`, while the peers have the whole text.
    Reader,
    /// A parser takes the tokens.
    Parser,
}

pub struct Workload {
    pub name: String,
    pub style: Style,
    pub text: String,
    pub flex: &'static str,
    pub tokens: fn(Contestant, &[&str]) -> Vec<Token>,
    /// Runs the lexer with its consumer, and returns the digest.
    pub pass: fn(Contestant, &[&str]) -> u64,
}

impl Workload {
    fn new<L: Language, T: Consumer>(name: &str, style: Style, text: &str) -> Workload {
        Workload {
            name: name.to_owned(),
            style,
            text: text.to_owned(),
            flex: L::FLEX,
            tokens: run::<L, Vec<Token>>,
            pass: |contestant, pieces| run::<L, T>(contestant, pieces).digest(),
        }
    }

    fn whole<L: Language>(name: &str, text: &str) -> Workload {
        Workload::new::<L, Checksum>(name, Style::Whole, text)
    }

    pub fn contestants(&self) -> Vec<Contestant> {
        use Contestant::{Derive, DeriveReader, Flex, Logos, Re2rust, Spec, SpecReader};
        let mut all = vec![Logos, Spec, Derive, Re2rust];
        match self.style {
            Style::Whole | Style::Lines => all.push(Flex),
            Style::Reader => all.extend([Flex, SpecReader, DeriveReader]),
            // The parsers are written in Rust.
            Style::Parser => {}
        }
        all
    }

    /// The text with a NUL after each piece that gets a lexer of its own.
    pub fn terminated(&self) -> String {
        match self.style {
            Style::Lines => self.text.replace('\n', "\n\0") + "\0",
            _ => format!("{}\0", self.text),
        }
    }
}

pub fn all(files: &[PathBuf]) -> Result<Vec<Workload>> {
    let crates = Crates::fetch()?;
    let sqlite = inputs::read(&crates.folder("libsqlite3-sys")?.join("sqlite3/sqlite3.c"))?;
    let headers = inputs::join(Path::new("/usr/include/linux"), "h")?;
    let iso =
        |code: &str| inputs::read(format!("/usr/share/iso-codes/json/iso_{code}.json").as_ref());
    let languages = iso("639-3")?;
    let rust = inputs::join(&crates.folder("regex-automata")?.join("src"), "rs")?;

    let mut all = vec![
        Workload::whole::<C>("C: sqlite3.c", &sqlite),
        Workload::whole::<C>("C: Linux headers", &headers),
        Workload::whole::<CWithModes>("C with start conditions: sqlite3.c", &sqlite),
        Workload::whole::<Rust>("Rust: regex-automata", &rust),
        Workload::whole::<Rust>(
            "Rust: Cyrillic names",
            &inputs::in_cyrillic(&rust, Rust::LITERALS),
        ),
        Workload::whole::<Json>("JSON: iso_639-3.json", &languages),
        Workload::whole::<Json>("JSON: iso_3166-2.json", &iso("3166-2")?),
        Workload::whole::<JsonWithModes>("JSON with conditions: iso_639-3.json", &languages),
    ];
    for path in files {
        let name =
            |language| format!("{language}: {}", path.file_name().unwrap_or_default().display());
        let text = inputs::read(path)?;
        all.push(match path.extension().and_then(|extension| extension.to_str()) {
            Some("json") => Workload::whole::<Json>(&name("JSON"), &text),
            Some("c" | "h") => Workload::whole::<C>(&name("C"), &text),
            Some("rs") => Workload::whole::<Rust>(&name("Rust"), &text),
            _ => return Err(format!("{} is not JSON, C or Rust", path.display()).into()),
        });
    }
    all.extend([
        Workload::new::<C, Checksum>("Lexer per line: sqlite3.c", Style::Lines, &sqlite),
        Workload::new::<Json, Checksum>("Lexer per line: iso_639-3.json", Style::Lines, &languages),
        Workload::new::<C, Checksum>("Reader: sqlite3.c", Style::Reader, &sqlite),
        Workload::new::<Json, Checksum>("Reader: iso_639-3.json", Style::Reader, &languages),
        Workload::new::<C, CParser>("Parser: sqlite3.c", Style::Parser, &sqlite),
        Workload::new::<Json, JsonParser>("Parser: iso_639-3.json", Style::Parser, &languages),
    ]);
    Ok(all)
}

/// Inputs on which a lexer that backs up naively is quadratic, at two sizes each.
pub fn rescanning() -> Vec<Workload> {
    let sized = |name: &'static str, unit: &'static str| {
        [1_000_000, 10_000_000]
            .map(|bytes| Workload::whole::<Rescan>(name, &unit.repeat(bytes / unit.len())))
    };
    [sized("`m+n` and `m` on `mmm…`", "m"), sized("unclosed comments", "/* a ")]
        .into_iter()
        .flatten()
        .collect()
}
