//! A line on the terminal that says what takes so long.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use super::console;
use crate::pipeline::Phase;

/// Work that is over sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);
const REFRESH: Duration = Duration::from_millis(100);
const CLEAR_LINE: &str = "\r\x1b[K";

/// Runs `work`, and shows the phase that it last announced if standard error is a terminal.
pub fn show<T>(work: impl FnOnce(&mut dyn FnMut(Phase)) -> T) -> T {
    watch("reading the spec", |announce| work(&mut |phase| announce(activity(phase).to_owned())))
}

/// The same for any work, which says in words what it is doing.
pub fn watch<T>(first: &str, work: impl FnOnce(&(dyn Fn(String) + Sync)) -> T) -> T {
    if !console::is_capable_terminal(&std::io::stderr()) {
        return work(&|_| {});
    }
    let (sender, receiver) = mpsc::channel();
    std::thread::scope(|scope| {
        scope.spawn(move || draw(first, &receiver));
        let announce = move |doing| sender.send(doing).unwrap_or(());
        work(&announce)
    })
}

fn draw(first: &str, activities: &mpsc::Receiver<String>) {
    let (start, mut doing, mut is_drawn) = (Instant::now(), first.to_owned(), false);
    loop {
        match activities.recv_timeout(REFRESH) {
            Ok(next) => doing = next,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => break,
        }
        if start.elapsed() > PATIENCE {
            console::say(&format!("{CLEAR_LINE}{doing}… {:.1} s", start.elapsed().as_secs_f32()));
            is_drawn = true;
        }
    }
    if is_drawn {
        console::say(CLEAR_LINE);
    }
}

fn activity(phase: Phase) -> &'static str {
    match phase {
        Phase::Thompson => "building the NFA",
        Phase::Subsets => "building the DFA",
        Phase::Minimization => "minimizing the DFA",
        Phase::Tables => "laying out the tables",
    }
}
