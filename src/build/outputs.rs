//! What this process has generated, so that one lexer does not take the place of another.

use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex, PoisonError};

use crate::diagnostic::Diagnostic;
use crate::files;

struct Written {
    path: PathBuf,
    spec: String,
    digest: u64,
}

static WRITTEN: Mutex<Vec<Written>> = Mutex::new(Vec::new());
static HASHER: LazyLock<RandomState> = LazyLock::new(RandomState::new);

/// Notes that the lexer `rust` of `spec` goes to `path`, unless another lexer went there.
pub fn claim(path: &Path, spec: &str, rust: &str) -> Result<(), Diagnostic> {
    let mut written = WRITTEN.lock().unwrap_or_else(PoisonError::into_inner);
    let digest = HASHER.hash_one(rust);
    match written.iter().find(|other| other.path == path || files::is_same_file(&other.path, path))
    {
        Some(other) if other.digest != digest => {
            let message = format!("the lexer of `{spec}` would replace that of `{}`", other.spec);
            Err(Diagnostic::error(message)
                .note(format!("both go to `{}`", path.display()))
                .help("give each a file of its own, with `.output(path)`"))
        }
        Some(_) => Ok(()),
        None => {
            written.push(Written { path: path.to_owned(), spec: spec.to_owned(), digest });
            Ok(())
        }
    }
}
