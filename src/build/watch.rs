//! The files on whose change cargo is to run a build script again.
//!
//! Cargo watches the whole package until a script names a file, and from then on only what is named. A
//! spec that is given as text may have come from any file, so then the package is named as well.

use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;

use super::cargo::rerun_if_changed;

static HAS_TEXT: AtomicBool = AtomicBool::new(false);
static HAS_FILES: AtomicBool = AtomicBool::new(false);
static HAS_PACKAGE: AtomicBool = AtomicBool::new(false);

/// The directives for a spec that was read from `inputs`, and perhaps from a text.
pub fn directives(inputs: &[PathBuf], is_text: bool, out_dir: &Path) -> String {
    HAS_TEXT.fetch_or(is_text, SeqCst);
    HAS_FILES.fetch_or(!inputs.is_empty(), SeqCst);
    let mut watched = inputs.to_vec();
    if HAS_TEXT.load(SeqCst) && HAS_FILES.load(SeqCst) && !HAS_PACKAGE.swap(true, SeqCst) {
        let package = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or(".".into());
        let out_dir = out_dir.canonicalize().unwrap_or_else(|_| out_dir.to_owned());
        add_sources(Path::new(&package), &out_dir, &mut watched);
    }
    watched.iter().map(|path| rerun_if_changed(path)).collect()
}

/// Adds all in a folder but what is hidden or built, which would make every build run the script.
fn add_sources(folder: &Path, out_dir: &Path, watched: &mut Vec<PathBuf>) {
    let mut entries: Vec<_> = folder.read_dir().into_iter().flatten().flatten().collect();
    entries.sort_by_key(std::fs::DirEntry::file_name);
    for entry in entries {
        let path = entry.path();
        let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        let Some(real) = path.canonicalize().ok().filter(|_| !is_hidden) else { continue };
        if real == out_dir || path.join("CACHEDIR.TAG").exists() {
            continue;
        }
        if !out_dir.starts_with(real) {
            watched.push(path);
        } else if !path.is_symlink() && !path.join(".cargo-lock").exists() {
            add_sources(&path, out_dir, watched);
        }
    }
}
