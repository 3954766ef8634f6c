//! Lexers from rules that are known only at run time.
//!
//! A [`Scanner`] goes through the same pipeline as a generated lexer, and runs on the same engine. Its
//! patterns have the syntax of the `regex` crate. They may come from strangers: building one takes
//! bounded time and memory, and scanning takes time in proportion to the text.
//!
//! ```
//! let scanner = lexgen::Scanner::new([r"[0-9]+", r"\p{L}+", r"\s+"])?;
//! let tokens: Vec<_> = scanner.scan("año 26!").collect();
//! assert_eq!(tokens, [(Some(1), 0..4), (Some(2), 4..5), (Some(0), 5..7), (None, 7..8)]);
//! # Ok::<(), lexgen::scanner::Error>(())
//! ```

mod builder;
mod bulk;
mod error;
mod handle;
pub(crate) mod lexer;
pub(crate) mod modes;
mod rule;
#[cfg(feature = "build")]
mod spec;
mod tokens;

pub use self::builder::Builder;
pub use self::error::Error;
pub use self::handle::Scanner;
pub use self::rule::Rule;
pub use self::tokens::Tokens;

impl Scanner {
    /// A scanner in which the longest match wins, and of those the earliest rule.
    ///
    /// ```
    /// let scanner = lexgen::Scanner::new(["a", "ab"])?;
    /// assert!(scanner.scan("ab").eq([(Some(1), 0..2)]));
    /// # Ok::<(), lexgen::scanner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a pattern is faulty, or the rules pass a [limit](Builder::max_states).
    pub fn new(patterns: impl IntoIterator<Item: AsRef<str>>) -> Result<Scanner, Error> {
        patterns.into_iter().fold(Scanner::builder(), Builder::rule).build()
    }

    /// A scanner in which the first rule that matches wins, with the match that the `regex` crate would
    /// choose. Its patterns may also have look-aheads and possessive repeats of one class.
    ///
    /// ```
    /// let scanner = lexgen::Scanner::first_match([r" ?\p{L}++|\s+(?!\S)|\s"])?;
    /// let text = "one   two";
    /// assert!(scanner.scan(text).map(|(_, span)| &text[span]).eq(["one", "  ", " two"]));
    /// # Ok::<(), lexgen::scanner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`new`](Scanner::new).
    pub fn first_match(patterns: impl IntoIterator<Item: AsRef<str>>) -> Result<Scanner, Error> {
        patterns.into_iter().fold(Scanner::builder().first_match(true), Builder::rule).build()
    }

    /// A scanner for the rules of a `.l` spec, as `lexgen scan` reads it. It reports every match and
    /// runs no action, but follows a change of start condition that an action always makes.
    ///
    /// ```
    /// let scanner = lexgen::Scanner::from_spec("%x B\n%%\na BEGIN(B);\n<B>a ;\n")?;
    /// assert!(scanner.scan("aa").eq([(Some(0), 0..1), (Some(1), 1..2)]));
    /// # Ok::<(), lexgen::scanner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the spec is faulty or too large, or has an `%include`, since no file is read.
    #[cfg(feature = "build")]
    pub fn from_spec(text: &str) -> Result<Scanner, Error> {
        spec::read(text).map(Scanner::of)
    }

    /// A builder, for skipped rules, modes, named groups, bytes and limits.
    ///
    /// ```
    /// use lexgen::scanner::Rule;
    ///
    /// let scanner = lexgen::Scanner::builder().rule("[a-z]+").rule(Rule::new(" +").skip()).build()?;
    /// assert_eq!(scanner.scan("one two").count(), 2);
    /// # Ok::<(), lexgen::scanner::Error>(())
    /// ```
    pub fn builder() -> Builder {
        Builder::default()
    }
}
