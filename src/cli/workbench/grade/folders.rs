//! Finds the files in a folder.

use std::fs;
use std::path::{Path, PathBuf};

use crate::diagnostic::Diagnostic;
use crate::files;

/// What systems and archives leave in a folder.
const LITTER: [&str; 3] = ["__MACOSX", "Thumbs.db", "desktop.ini"];

/// A file to grade, and the reason if it cannot even be opened.
pub type Found = (PathBuf, Option<Diagnostic>);

/// What a folder holds.
pub enum Entry {
    File(Found),
    Folder(PathBuf),
}

/// The entries in the order of their names, but for hidden ones and those in `left_out`.
pub fn entries(folder: &Path, left_out: &[&Path]) -> Vec<Entry> {
    let mut entries = match fs::read_dir(folder).and_then(Iterator::collect::<Result<Vec<_>, _>>) {
        Ok(entries) => entries,
        Err(error) => {
            let fault = files::cannot_read(&folder.display().to_string(), &error);
            return vec![Entry::File((folder.to_owned(), Some(fault)))];
        }
    };
    entries.sort_by_key(fs::DirEntry::file_name);
    entries.retain(|entry| {
        let name = entry.file_name().to_string_lossy().into_owned();
        let is_left_out = left_out.iter().any(|other| is_same(&entry.path(), other));
        !(name.starts_with('.') || LITTER.contains(&name.as_str()) || is_left_out)
    });
    // A link to a folder is not followed, and a pipe is not opened: either could never end.
    let sort = |entry: fs::DirEntry| match (entry.path(), entry.file_type()) {
        (path, Ok(kind)) if kind.is_dir() => Entry::Folder(path),
        (path, _) if path.is_file() => Entry::File((path, None)),
        (path, _) => Entry::File((path, Some(Diagnostic::error("this is not a regular file")))),
    };
    entries.into_iter().map(sort).collect()
}

/// The files in a folder and in those below it.
pub fn files(folder: &Path, left_out: &[&Path]) -> Vec<Found> {
    let within = |entry| match entry {
        Entry::File(found) => vec![found],
        Entry::Folder(inner) => files(&inner, left_out),
    };
    entries(folder, left_out).into_iter().flat_map(within).collect()
}

fn is_same(one: &Path, other: &Path) -> bool {
    match other.is_dir() {
        true => one.is_dir() && fs::canonicalize(one).ok() == fs::canonicalize(other).ok(),
        false => files::is_same_file(one, other),
    }
}
