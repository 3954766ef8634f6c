//! Reads files, and finds the crates that cargo has fetched.

use std::path::{Path, PathBuf};

use crate::cargo;
use crate::error::Result;

pub fn read(path: &Path) -> Result<String> {
    let bytes = std::fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// The files in a folder and below it whose names have one of these endings, in the order of their
/// names.
pub fn read_all(folder: &Path, endings: &[&str]) -> Result<Vec<String>> {
    let entries = folder.read_dir().map_err(|error| format!("{}: {error}", folder.display()))?;
    let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    let mut texts = Vec::new();
    for path in paths {
        if path.is_dir() {
            texts.extend(read_all(&path, endings)?);
        } else if endings.iter().any(|ending| path.to_string_lossy().ends_with(ending)) {
            texts.push(read(&path)?);
        }
    }
    Ok(texts)
}

/// A published crate that is in this workspace's `Cargo.lock`.
pub struct Crate {
    pub name: String,
    pub folder: PathBuf,
}

pub fn fetch_crates() -> Result<Vec<Crate>> {
    let metadata = cargo::output(cargo::command("metadata").arg("--format-version=1"))?;
    let metadata: serde_json::Value = serde_json::from_str(&metadata)?;
    let published = |package: &serde_json::Value| {
        package["source"].as_str()?;
        let folder = Path::new(package["manifest_path"].as_str()?).parent()?.to_owned();
        Some(Crate { name: package["name"].as_str()?.to_owned(), folder })
    };
    Ok(metadata["packages"].as_array().into_iter().flatten().filter_map(published).collect())
}
