//! What all commands share: their input, their output, their messages and their exit status.

use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use crate::diagnostic::{Diagnostic, Source};
use crate::{files, spec};

/// How a command ends.
pub type Outcome<T = ()> = Result<T, Failure>;

/// Why a command stops early.
#[derive(Debug)]
pub enum Failure {
    /// Status 1 with no further word: the errors are shown already, or the answer is "no".
    Quiet,
    /// Status 1, with an error that points into no source.
    Error(Box<Diagnostic>),
    /// Status 2: the call is wrong.
    Usage(String),
    /// Status 0: whoever read the output has seen enough.
    ClosedPipe,
}

impl From<Diagnostic> for Failure {
    fn from(error: Diagnostic) -> Failure {
        Failure::Error(Box::new(error))
    }
}

impl Failure {
    /// The failure to write to the place called `name`.
    pub fn writing(name: &str, error: &io::Error) -> Failure {
        match error.kind() {
            ErrorKind::BrokenPipe => Failure::ClosedPipe,
            _ => files::cannot_write(name, error).into(),
        }
    }
}

/// Shows why a command failed, if it did and has not said so itself.
pub fn exit_code(outcome: Outcome) -> ExitCode {
    let (status, error) = match outcome {
        Ok(()) | Err(Failure::ClosedPipe) => (0, None),
        Err(Failure::Quiet) => (1, None),
        Err(Failure::Error(error)) => (1, Some(*error)),
        Err(Failure::Usage(message)) => (2, Some(Diagnostic::error(message))),
    };
    report(None, error.as_slice());
    ExitCode::from(status)
}

/// Whether a path stands for standard input or output.
pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Reads a file, or standard input for `-`. [`Source::encoding_note`] is left to the caller.
pub fn read_source(path: &Path) -> Outcome<Source> {
    Ok(source_at(path)?)
}

/// The same, for a caller that does not end at a file that cannot be read.
pub fn source_at(path: &Path) -> Result<Source, Diagnostic> {
    match is_dash(path) {
        true => files::read_source_from("<stdin>", io::stdin().lock()),
        false => files::read_source(path),
    }
}

/// Reads files as one spec, with all that they include.
pub fn read_spec(first: &Path, more: &[PathBuf]) -> Outcome<Source> {
    let mut source = read_source(first)?;
    for path in more {
        source.append(read_source(path)?);
    }
    if let Err(errors) = spec::include_files(&mut source) {
        report(Some(&source), &errors);
        return Err(Failure::Quiet);
    }
    Ok(source)
}

/// Lets `write` write to standard output, through a buffer.
pub fn print_with<T>(write: impl FnOnce(&mut dyn Write) -> io::Result<T>) -> Outcome<T> {
    let mut out = io::BufWriter::new(io::stdout().lock());
    let written = write(&mut out).and_then(|value| out.flush().map(|()| value));
    written.map_err(|error| Failure::writing("<stdout>", &error))
}

/// Writes to standard output.
pub fn print(contents: impl AsRef<[u8]>) -> Outcome {
    print_with(|out| out.write_all(contents.as_ref()))
}

/// Writes an answer that the exit status gives too, and that so must outlast a closed pipe.
pub fn print_verdict(contents: impl AsRef<[u8]>) -> Outcome {
    match print(contents) {
        Err(Failure::ClosedPipe) => Ok(()),
        printed => printed,
    }
}

/// Replaces the file at `path`, unless it is one of the `inputs`. `-` is standard output.
pub fn write_output(path: &Path, contents: impl AsRef<[u8]>, inputs: &[&Path]) -> Outcome {
    if is_dash(path) {
        return print(contents);
    }
    let name = path.display().to_string();
    let is_output = |input: &&Path| {
        files::is_same_file(path, if is_dash(input) { Path::new("/dev/stdin") } else { input })
    };
    if inputs.iter().any(is_output) {
        return Err(Failure::Usage(format!("refusing to write over the input `{name}`")));
    }
    files::write(path, contents.as_ref()).map_err(|error| Failure::writing(&name, &error))
}

/// Draws diagnostics on standard error. `source` is what their labels point into.
pub fn report(source: Option<&Source>, diagnostics: &[Diagnostic]) {
    let gap = if source.is_some() { "\n" } else { "" };
    for drawn in Diagnostic::render_all(diagnostics, source, has_colour(&io::stderr())) {
        say(&format!("{drawn}\n{gap}"));
    }
}

/// Writes to standard error. If that fails, there is nowhere left to say so.
pub fn say(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

/// Whether a stream is a terminal that understands escape sequences.
pub fn is_capable_terminal(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// Whether output to a stream may be coloured.
fn has_colour(stream: &impl IsTerminal) -> bool {
    is_capable_terminal(stream) && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}
