//! Typing into a text whose tokens are kept up to date.

use std::hint::black_box;
use std::time::Instant;

/// How long a whole pass took, and each edit, in seconds.
pub struct Times {
    pub whole_passes: Vec<f64>,
    pub edits: Vec<f64>,
}

/// The function that times one lexer, given its text, and each character with the place it is typed at.
pub type Typist = fn(String, &[(usize, char)]) -> Times;

/// Only `relex` is timed, and not the change of the text.
pub fn time<B>(
    mut text: String,
    keys: &[(usize, char)],
    tokenize: impl Fn(&str) -> B,
    relex: impl Fn(&mut B, &str, usize),
) -> Times {
    let whole_passes = (0..7).map(|_| seconds(|| drop(black_box(tokenize(&text))))).collect();
    let mut tokens = tokenize(&text);
    let edit = |&(place, key): &(usize, char)| {
        let place = (place..).find(|&place| text.is_char_boundary(place)).unwrap_or(0);
        text.insert(place, key);
        seconds(|| relex(&mut tokens, &text, place))
    };
    Times { whole_passes, edits: keys.iter().map(edit).collect() }
}

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}
