//! What several tests need.

use std::fmt::Debug;
use std::ops::Range;

use fastrand::Rng;

/// The items of a lexer as one line, such as `Name(ab) ERR(?)`. Fields are left out.
pub fn show<T: Debug, E>(
    input: &str,
    items: impl Iterator<Item = (Result<T, E>, Range<usize>)>,
) -> String {
    let words = items.map(|(item, span)| {
        let name = item.map_or("ERR".to_owned(), |token| format!("{token:?}"));
        format!("{}({})", name.split('(').next().unwrap(), &input[span])
    });
    words.collect::<Vec<_>>().join(" ")
}

/// Asserts what [`show`] makes of the items of an input.
macro_rules! assert_items {
    ($token:ident, $input:expr, $expected:expr) => {
        assert_eq!($crate::support::show($input, $token::lexer($input).spanned()), $expected)
    };
}

pub(crate) use assert_items;

/// Many short texts made of these pieces, and then a few long ones.
pub fn random_texts<'p>(pieces: &'p [&str]) -> impl Iterator<Item = String> + 'p {
    let mut rng = Rng::with_seed(7);
    (0..1503).map(move |round| {
        let count = if round < 1500 { rng.usize(0..14) } else { 40_000 };
        (0..count).map(|_| pieces[rng.usize(..pieces.len())]).collect()
    })
}
