//! What the tests inside the specs share.

use std::io::{self, Read};

/// Gives `size` bytes a read, and is interrupted before each.
pub struct Trickle<'a> {
    pub rest: &'a [u8],
    pub size: usize,
    pub was_interrupted: bool,
}

impl Read for Trickle<'_> {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        self.was_interrupted = !self.was_interrupted;
        if self.was_interrupted {
            return Err(io::ErrorKind::Interrupted.into());
        }
        let size = self.size.min(room.len());
        self.rest.read(&mut room[..size])
    }
}

/// The items that a lexer has for now, each as `token<text>` or `ErrorKind<text>`, with its position.
macro_rules! items {
    ($lexer:expr) => {{
        let mut items = Vec::new();
        while let Some(item) = $lexer.next() {
            let name = match item {
                Ok(token) => token.to_string(),
                Err(error) => {
                    assert_eq!(error.span(), $lexer.span());
                    format!("{:?}", error.kind())
                }
            };
            let text = String::from_utf8_lossy($lexer.slice().as_ref()).into_owned();
            items.push((format!("{name}<{text}>"), $lexer.span(), $lexer.line(), $lexer.column()));
            assert!(items.len() < 200_000, "the lexer does not end");
        }
        items
    }};
}

/// The items of `items!` in one string.
macro_rules! shown {
    ($lexer:expr) => {
        match &mut $lexer {
            lexer => items!(lexer).into_iter().map(|item| item.0).collect::<Vec<_>>().join(" "),
        }
    };
}

/// Checks the items of a slice, and that a reader gives the same wherever its reads break.
macro_rules! check_reader {
    ($input:expr, $expected:expr) => {{
        let (input, mut lexer) = ($input, Lexer::new($input));
        assert_eq!(shown!(Lexer::new(input)), $expected);
        let whole = items!(lexer);
        for size in [1, 2, 3, 5, 1000] {
            let rest: &[u8] = input.as_ref();
            let trickle = crate::support::Trickle { rest, size, was_interrupted: false };
            let mut lexer = Lexer::from_reader(trickle);
            assert_eq!(items!(lexer), whole, "in reads of {size}");
        }
        whole
    }};
}

/// Like `check_reader!`, and for pushed chunks too.
macro_rules! check {
    ($input:expr, $expected:expr) => {{
        let whole = check_reader!($input, $expected);
        for size in [1, 2, 3, 1000] {
            let (mut lexer, mut items) = (Lexer::chunked(), Vec::new());
            for chunk in AsRef::<[u8]>::as_ref($input).chunks(size) {
                lexer.push(chunk);
                items.extend(items!(lexer));
            }
            lexer.finish();
            items.extend(items!(lexer));
            assert_eq!(items, whole, "in chunks of {size}");
        }
        whole
    }};
}
