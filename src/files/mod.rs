//! Reading files as people save them, and writing files so that nothing is lost.

mod output;
#[cfg(feature = "cli")]
mod stream;

use std::io::{self, Read};
use std::path::Path;

pub use output::{is_same_file, write};
#[cfg(feature = "cli")]
pub use stream::Chunks;

use crate::diagnostic::{Diagnostic, Source};
use crate::encoding::{decode, Decoded};

/// The largest file that is decoded as a spec or an automaton, in bytes.
const MAX_SOURCE_BYTES: usize = 16 << 20;

/// Reads a spec or an automaton from a file.
pub fn read_source(path: &Path) -> Result<Source, Diagnostic> {
    let name = path.display().to_string();
    let file = std::fs::File::open(path).map_err(|error| cannot_read(&name, &error))?;
    Ok(read_source_from(&name, file)?.at_path(path))
}

/// Reads a spec or an automaton, which diagnostics will call `name`.
pub fn read_source_from(name: &str, reader: impl Read) -> Result<Source, Diagnostic> {
    let mut bytes = Vec::new();
    let mut reader = reader.take(MAX_SOURCE_BYTES as u64 + 1);
    reader.read_to_end(&mut bytes).map_err(|error| cannot_read(name, &error))?;
    if bytes.len() > MAX_SOURCE_BYTES {
        let limit = MAX_SOURCE_BYTES >> 20;
        return Err(Diagnostic::error(format!("`{name}` is larger than the limit of {limit} MiB")));
    }
    let Decoded { text, encoding } = decode(bytes);
    Ok(Source::decoded(name, &text, encoding))
}

pub fn cannot_read(name: &str, error: &io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot read `{name}`: {error}"))
}

pub fn cannot_write(name: &str, error: &io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot write `{name}`: {error}"))
}
