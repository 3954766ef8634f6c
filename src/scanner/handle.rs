//! The scanner, as the program that takes its tokens sees it.

use std::fmt;
use std::sync::Arc;

use super::lexer::Lexer;
use super::tokens::Tokens;

/// A lexer that was built at run time. It is cheap to clone, and threads can share it.
///
/// ```
/// let scanner = lexgen::Scanner::new(["if", "[a-z]+", " "])?;
/// let rules: Vec<_> = scanner.scan("if iffy").map(|(rule, _span)| rule).collect();
/// assert_eq!(rules, [Some(0), Some(2), Some(1)]);
/// # Ok::<(), lexgen::scanner::Error>(())
/// ```
#[derive(Clone)]
pub struct Scanner(Arc<Lexer>);

impl Scanner {
    pub(super) fn of(lexer: Lexer) -> Scanner {
        Scanner(Arc::new(lexer))
    }

    /// The tokens of a text: the number of each one's rule, from 0, and its bytes. A character that no
    /// rule matches is a token with no rule, and no pattern matches the empty text.
    ///
    /// ```
    /// let (scanner, mut length) = (lexgen::Scanner::new(["a*"])?, 0);
    /// assert!(scanner.scan("aaé").eq([(Some(0), 0..2), (None, 2..4)]));
    /// scanner.scan("aaé").for_each(|(_, span)| length += span.len());
    /// assert_eq!(length, 4);
    /// # Ok::<(), lexgen::scanner::Error>(())
    /// ```
    pub fn scan<'s>(&'s self, text: &'s str) -> Tokens<'s> {
        Tokens::new(&self.0, text.as_bytes(), true)
    }

    /// Like [`scan`](Scanner::scan), for any bytes. Unless the scanner was built for
    /// [`bytes`](super::Builder::bytes), no rule matches what is not UTF-8.
    ///
    /// ```
    /// let scanner = lexgen::Scanner::new([".+"])?;
    /// assert!(scanner.scan_bytes(b"ab\xFF").eq([(Some(0), 0..2), (None, 2..3)]));
    /// # Ok::<(), lexgen::scanner::Error>(())
    /// ```
    pub fn scan_bytes<'s>(&'s self, bytes: &'s [u8]) -> Tokens<'s> {
        Tokens::new(&self.0, bytes, !self.0.tables.is_text || std::str::from_utf8(bytes).is_ok())
    }
}

impl fmt::Debug for Scanner {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let states = self.0.tables.state_count();
        f.debug_struct("Scanner").field("states", &states).finish_non_exhaustive()
    }
}
