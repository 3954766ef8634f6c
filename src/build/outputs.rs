//! What this process has generated, so that one lexer does not take the place of another by mistake.

use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex, PoisonError};

use crate::diagnostic::Diagnostic;
use crate::files;

pub struct Lexer<'l> {
    pub spec: &'l Path,
    /// Its source as one file, and as it is written.
    pub rust: &'l str,
    pub text: &'l str,
}

/// The same with digests, and its path.
struct Written {
    path: PathBuf,
    spec: PathBuf,
    rust: u64,
    text: u64,
}

static WRITTEN: Mutex<Vec<Written>> = Mutex::new(Vec::new());
static STEMS: Mutex<Vec<String>> = Mutex::new(Vec::new());
static HASHER: LazyLock<RandomState> = LazyLock::new(RandomState::new);

/// What the paths of a lexer's linked files start with. A script may rename one lexer and generate
/// another of the same name, so each gets its own.
pub fn next_prefix(spec: &Path) -> String {
    let stem = spec.file_stem().unwrap_or_default().to_string_lossy();
    let stem: String = stem.chars().filter(|c| c.is_alphanumeric()).take(20).collect();
    let mut stems = STEMS.lock().unwrap_or_else(PoisonError::into_inner);
    stems.push(stem.to_lowercase());
    let count = stems.iter().filter(|known| Some(*known) == stems.last()).count();
    format!("lexgen-{stem}-{count}")
}

/// Notes that a lexer goes to `path`. If another is still there, that is an error where only the names
/// of two specs have led to it, and else a warning.
pub fn claim(
    path: &Path,
    new: Lexer<'_>,
    is_default: bool,
) -> Result<Option<Diagnostic>, Diagnostic> {
    let mut written = WRITTEN.lock().unwrap_or_else(PoisonError::into_inner);
    let [rust, text] = [new.rust, new.text].map(|text| HASHER.hash_one(text));
    let is_there = |old: &&Written| {
        files::is_same_file(&old.path, path)
            && std::fs::read_to_string(path).is_ok_and(|text| HASHER.hash_one(text) == old.text)
    };
    let mut warning = None;
    if let Some(old) = written.iter().rfind(is_there).filter(|old| old.rust != rust) {
        let (spec, old_spec) = (new.spec.display(), old.spec.display());
        let explain = |diagnostic: Diagnostic| {
            diagnostic
                .note(format!("both go to `{}`", path.display()))
                .help("give each a file of its own, with `.output(path)`")
        };
        if is_default && old.spec != new.spec {
            let message = format!("the lexer of `{spec}` would replace that of `{old_spec}`");
            return Err(explain(Diagnostic::error(message)));
        }
        let message = format!("the lexer of `{spec}` replaces an earlier one of `{old_spec}`");
        warning = Some(explain(Diagnostic::warning(message)));
    }
    written.push(Written { path: path.to_owned(), spec: new.spec.to_owned(), rust, text });
    Ok(warning)
}
