//! Tells which format a file has.

use std::path::Path;

use crate::diagnostic::Source;

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Nfa,
    Jff,
    Grammar,
    Spec,
}

impl FileKind {
    /// The kind that the extension of the source's name stands for, or else that its text looks like.
    pub fn of(source: &Source) -> FileKind {
        let extension = Path::new(source.name()).extension().unwrap_or_default();
        let text = source.text().trim_start();
        match extension.to_ascii_lowercase().to_str() {
            Some("nfa") => FileKind::Nfa,
            Some("jff") => FileKind::Jff,
            Some("gr") => FileKind::Grammar,
            Some("l") => FileKind::Spec,
            _ if text.starts_with('<') && text.contains("<structure") => FileKind::Jff,
            _ if text.lines().any(|line| line.starts_with("%%")) => FileKind::Spec,
            _ if text.starts_with(|first: char| first.is_ascii_digit()) => FileKind::Nfa,
            _ => FileKind::Grammar,
        }
    }
}
