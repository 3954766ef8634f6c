//! Finds the input files, in Debian's packages and among the crates that cargo has fetched.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;

pub fn read(path: &Path) -> Result<String> {
    let bytes = std::fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
    // The peers take a NUL for the end of their buffer.
    Ok(String::from_utf8_lossy(&bytes).replace('\0', " "))
}

/// All files with this extension in a folder and below it, in the order of their names.
pub fn join(folder: &Path, extension: &str) -> Result<String> {
    let entries = folder.read_dir().map_err(|error| format!("{}: {error}", folder.display()))?;
    let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    let text = |path: &PathBuf| match path.extension() {
        _ if path.is_dir() => join(path, extension),
        Some(found) if found == extension => read(path),
        _ => Ok(String::new()),
    };
    paths.iter().map(text).collect()
}

/// The crates that this one depends on.
pub struct Crates(serde_json::Value);

impl Crates {
    pub fn fetch() -> Result<Crates> {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["metadata", "--format-version=1"]).current_dir(env!("CARGO_MANIFEST_DIR"));
        Ok(Crates(serde_json::from_slice(&cargo.output()?.stdout)?))
    }

    pub fn folder(&self, name: &str) -> Result<PathBuf> {
        let mut packages = self.0["packages"].as_array().into_iter().flatten();
        let manifest = packages.find(|package| package["name"] == name);
        let manifest = manifest.and_then(|package| package["manifest_path"].as_str());
        Ok(Path::new(manifest.ok_or(format!("cargo has not fetched {name}"))?).with_file_name(""))
    }
}

/// Respells every word of five letters or more in Cyrillic, unless it is a keyword.
pub fn in_cyrillic(text: &str, keywords: &[&str]) -> String {
    let letter = |latin: char| {
        let (from, to) = if latin.is_ascii_uppercase() { ('A', 'А') } else { ('a', 'а') };
        char::from_u32(latin as u32 - from as u32 + to as u32).unwrap_or(latin)
    };
    let words = text.as_bytes().chunk_by(|a, b| a.is_ascii_alphabetic() == b.is_ascii_alphabetic());
    let respell = |word: &[u8]| {
        let word = String::from_utf8_lossy(word);
        let is_name = word.len() >= 5 && word.starts_with(|c: char| c.is_ascii_alphabetic());
        match is_name && !keywords.contains(&&*word) {
            true => word.chars().map(letter).collect(),
            false => word.into_owned(),
        }
    };
    words.map(respell).collect()
}
