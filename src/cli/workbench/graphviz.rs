//! Has Graphviz draw a diagram.

use std::io::{self, ErrorKind, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use crate::diagnostic::Diagnostic;
use crate::workbench::Automaton;

/// Nobody could read a diagram of more states than this.
const MAX_STATES: usize = 1_000;

/// Graphviz may need hours for a tangle of edges, even among few states.
const PATIENCE: Duration = Duration::from_secs(20);

const OTHER_WAY: &str = "`--format dot` writes the diagram's source, and needs no Graphviz";

/// The diagram in one of Graphviz's formats, such as `svg`.
pub fn draw(automaton: &Automaton, format: &str) -> Result<Vec<u8>, Diagnostic> {
    let states = automaton.state_count();
    if states > MAX_STATES {
        let message = format!("{states} states are past the limit of {MAX_STATES} for a picture");
        return Err(Diagnostic::error(message).help(OTHER_WAY));
    }
    let mut dot = Command::new("dot");
    dot.arg(format!("-T{format}")).args((format == "png").then_some("-Gdpi=150"));
    let child = dot.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    child.and_then(|child| converse(child, automaton.to_dot())).map_err(|error| {
        match error.kind() {
            ErrorKind::NotFound => Diagnostic::error(format!(
                "the format `{format}` needs Graphviz, whose `dot` was not found"
            ))
            .note(OTHER_WAY)
            .help("install the package `graphviz`, and see that `dot` is on the PATH"),
            _ => Diagnostic::error(format!("Graphviz's `dot` failed: {error}")).help(OTHER_WAY),
        }
    })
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
