//! Has Graphviz draw a diagram.

use std::io::{self, ErrorKind, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use crate::diagnostic::Diagnostic;

/// Nobody could read a diagram of more states than this.
const MAX_STATES: usize = 1_000;

/// Graphviz may need hours for a tangle of edges, even among few states.
const PATIENCE: Duration = Duration::from_secs(20);

const OTHER_WAY: &str = "`--format dot` writes the diagram's source, and needs no Graphviz";

/// A diagram of this many states in one of Graphviz's formats, such as `svg`. `None` means that
/// Graphviz is not installed.
pub fn draw(source: String, states: usize, format: &str) -> Result<Option<Vec<u8>>, Diagnostic> {
    if states > MAX_STATES {
        let message = format!("{states} states are past the limit of {MAX_STATES} for a picture");
        return Err(Diagnostic::error(message).help(OTHER_WAY));
    }
    let mut dot = Command::new("dot");
    dot.arg(format!("-T{format}")).args((format == "png").then_some("-Gdpi=150"));
    let child = dot.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    match child.and_then(|child| converse(child, source)) {
        Ok(picture) => Ok(Some(picture)),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => {
            Err(Diagnostic::error(format!("Graphviz's `dot` failed: {error}")).help(OTHER_WAY))
        }
    }
}

/// The error for a format that only Graphviz draws.
pub fn missing(format: &str) -> Diagnostic {
    Diagnostic::error(format!("the format `{format}` needs Graphviz, whose `dot` was not found"))
        .note("`--format svg`, `--format tikz` and `--format dot` need no Graphviz")
        .help("install the package `graphviz`, and see that `dot` is on the PATH")
}

/// Feeds the child its input and returns its output. It is stopped if it takes too long.
fn converse(mut child: Child, input: String) -> io::Result<Vec<u8>> {
    let pipes = child.stdin.take().zip(child.stdout.take());
    let (mut stdin, mut stdout) = pipes.expect("both streams are piped");
    let (sender, receiver) = mpsc::channel();
    // A child that does not take all its input shows that by its exit status.
    thread::spawn(move || stdin.write_all(input.as_bytes()));
    thread::spawn(move || {
        let mut output = Vec::new();
        sender.send(stdout.read_to_end(&mut output).map(|_| output))
    });
    let Ok(output) = receiver.recv_timeout(PATIENCE) else {
        child.kill()?;
        child.wait()?;
        return Err(io::Error::other(format!("it passed the limit of {} s", PATIENCE.as_secs())));
    };
    match child.wait()? {
        status if status.success() => output,
        status => Err(io::Error::other(status.to_string())),
    }
}
