//! Where each input comes from: Debian's packages, the crates in `Cargo.lock`, or a generator.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};

use super::files::{self, Crate};
use super::input::Input;
use super::prose::{self, Prose};
use super::shapes::{self, Shape};
use super::{cyrillic, sql};
use crate::error::Result;

#[derive(Clone)]
pub enum Source {
    /// `sqlite3.c`, from the crate libsqlite3-sys.
    Sqlite,
    /// Each header of Debian's linux-libc-dev.
    Headers,
    /// The source of that crate, as one text.
    RegexAutomata,
    /// Each Rust file of 200 to 8,000 bytes in any of the crates.
    SmallRustFiles,
    /// Each TOML file of any of the crates, with `Cargo.toml` also as its author wrote it.
    Manifests,
    /// `iso_639-3.json`, from Debian's iso-codes.
    Languages,
    /// `iso_3166-2.json`, from the same.
    Regions,
    /// Each JSON file of 200 to 8,000 bytes in the same, or in any of the crates.
    SmallJsonFiles,
    /// Generated files of SQL.
    Queries,
    /// A generated text of one shape of token.
    Generated(Shape),
    /// Debian's debian-reference in that language, or fortunes-ru.
    Written(Prose),
    File(PathBuf),
    /// Each line of another.
    Lines(Box<Source>),
    /// Rust, with its longer names respelt.
    Cyrillic(Box<Source>),
}

pub struct Library {
    limit: usize,
    crates: OnceCell<Vec<Crate>>,
}

impl Library {
    /// Its inputs are cut to about `limit` bytes.
    pub fn new(limit: usize) -> Library {
        Library { limit, crates: OnceCell::new() }
    }

    pub fn load(&self, source: &Source) -> Result<Input> {
        Ok(Input::new(shorten(self.pieces(source)?, self.limit)))
    }

    fn pieces(&self, source: &Source) -> Result<Vec<String>> {
        let iso_codes = Path::new("/usr/share/iso-codes/json");
        Ok(match source {
            Source::Sqlite => {
                vec![files::read(&self.folder("libsqlite3-sys")?.join("sqlite3/sqlite3.c"))?]
            }
            Source::Headers => files::read_all(Path::new("/usr/include/linux"), &[".h"])?,
            Source::RegexAutomata => {
                vec![files::read_all(&self.folder("regex-automata")?.join("src"), &[".rs"])?
                    .concat()]
            }
            Source::SmallRustFiles => {
                let mut texts = self.in_all_crates(&[".rs"])?;
                texts.retain(|text| (200..=8000).contains(&text.len()));
                texts
            }
            Source::Manifests => self.in_all_crates(&[".toml", ".toml.orig"])?,
            Source::Languages => vec![files::read(&iso_codes.join("iso_639-3.json"))?],
            Source::Regions => vec![files::read(&iso_codes.join("iso_3166-2.json"))?],
            Source::SmallJsonFiles => {
                let mut texts = files::read_all(iso_codes, &[".json"])?;
                texts.extend(self.in_all_crates(&[".json"])?);
                texts.retain(|text| (200..=8000).contains(&text.len()));
                texts
            }
            Source::Queries => sql::files(&self.pieces(&Source::Headers)?),
            Source::Generated(shape) => vec![shapes::text(*shape)],
            Source::Written(language) => vec![prose::text(*language)?],
            Source::File(path) => vec![files::read(path)?],
            Source::Lines(whole) => {
                self.pieces(whole)?.concat().split_inclusive('\n').map(str::to_owned).collect()
            }
            Source::Cyrillic(rust) => {
                self.pieces(rust)?.iter().map(|text| cyrillic::respell(text)).collect()
            }
        })
    }

    fn crates(&self) -> Result<&[Crate]> {
        if let Some(crates) = self.crates.get() {
            return Ok(crates);
        }
        let crates = files::fetch_crates()?;
        Ok(self.crates.get_or_init(|| crates))
    }

    fn folder(&self, name: &str) -> Result<&Path> {
        let found = self.crates()?.iter().find(|other| other.name == name);
        Ok(&found.ok_or(format!("cargo has not fetched {name}"))?.folder)
    }

    fn in_all_crates(&self, endings: &[&str]) -> Result<Vec<String>> {
        let each = self.crates()?.iter().map(|one| files::read_all(&one.folder, endings));
        Ok(each.collect::<Result<Vec<_>>>()?.concat())
    }
}

/// Keeps about `limit` bytes from the middle, in whole pieces, or in whole lines of an only piece.
/// The start of a text is not typical of it: that of `sqlite3.c` is nearly all comments.
fn shorten(pieces: Vec<String>, limit: usize) -> Vec<String> {
    match &pieces[..] {
        [only] => vec![middle(only.split_inclusive('\n').collect(), limit).concat()],
        _ => middle(pieces, limit),
    }
}

fn middle<T: AsRef<str>>(mut parts: Vec<T>, limit: usize) -> Vec<T> {
    let total: usize = parts.iter().map(|part| part.as_ref().len()).sum();
    let margin = total.saturating_sub(limit) / 2;
    let mut end = 0;
    parts.retain(|part| {
        let start = end;
        end += part.as_ref().len();
        end > margin && start < total - margin
    });
    parts
}
