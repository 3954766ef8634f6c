//! Finds the answers in a folder.

use std::fs;
use std::path::{Path, PathBuf};

use crate::diagnostic::Diagnostic;
use crate::files;

/// What systems and archives leave in a folder.
const LITTER: [&str; 3] = ["__MACOSX", "Thumbs.db", "desktop.ini"];

/// A file to grade, and the reason if it cannot even be opened.
pub type Found = (PathBuf, Option<Diagnostic>);

/// Adds the files in a folder and in those below it, in the order of their names. Hidden ones and
/// the key are left out.
pub fn collect(folder: &Path, key: Option<&Path>, found: &mut Vec<Found>) {
    let entries = fs::read_dir(folder).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let mut entries = match entries {
        Ok(entries) => entries,
        Err(error) => {
            return found.push((
                folder.to_owned(),
                Some(files::cannot_read(&folder.display().to_string(), &error)),
            ))
        }
    };
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let (path, name) = (entry.path(), entry.file_name().to_string_lossy().into_owned());
        let is_key = key.is_some_and(|key| files::is_same_file(&path, key));
        if name.starts_with('.') || LITTER.contains(&name.as_str()) || is_key {
            continue;
        }
        // A link to a folder is not followed, and a pipe is not opened: either could never end.
        match entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            true => collect(&path, key, found),
            false => {
                let fault =
                    (!path.is_file()).then(|| Diagnostic::error("this is not a regular file"));
                found.push((path, fault));
            }
        }
    }
}
