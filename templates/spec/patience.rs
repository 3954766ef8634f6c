//! The standard streams, which another program may have closed or set not to block.

extern crate std;

use core::fmt;
use core::time::Duration;
use std::io::{self, Read, Write};

/// A stream on which a call that would block waits.
pub struct Patient<S>(pub S);

impl<S> Patient<S> {
    /// The standard library cannot wait for a stream to be ready, so this sleeps, for longer each time.
    fn retry<V>(&mut self, mut call: impl FnMut(&mut S) -> io::Result<V>) -> io::Result<V> {
        let mut pause = Duration::from_micros(100);
        loop {
            match call(&mut self.0) {
                Err(error) if error.kind() == io::ErrorKind::WouldBlock => {
                    std::thread::sleep(pause)
                }
                result => return result,
            }
            pause = (2 * pause).min(Duration::from_millis(20));
        }
    }
}

impl<S: Read> Read for Patient<S> {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        self.retry(|stream| stream.read(room))
    }
}

impl<S: Write> Write for Patient<S> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.retry(|stream| stream.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.retry(S::flush)
    }
}

/// Prints a line to standard error, if anyone listens.
pub fn complain(message: fmt::Arguments<'_>) {
    drop(Patient(io::stderr()).write_fmt(format_args!("{message}\n")));
}
