//! One rule of a scanner.

/// A pattern, and what else its rule does. A plain pattern converts to one.
///
/// A *mode* selects the rules that are active. A scanner starts in [`Rule::INITIAL`], and a rule that
/// names no mode is active only there.
///
/// ```
/// use lexgen::scanner::Rule;
///
/// let scanner = lexgen::Scanner::builder()
///     .rule("[a-z]+")
///     .rule(Rule::new(r"\(").mode(Rule::INITIAL).mode("note").push("note").skip())
///     .rule(Rule::new(r"\)").mode("note").pop().skip())
///     .rule(Rule::new("[^()]+").mode("note").skip())
///     .build()?;
/// assert!(scanner.scan("a(b(c)d)e").eq([(Some(0), 0..1), (Some(0), 8..9)]));
/// # Ok::<(), lexgen::scanner::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Rule {
    pub(super) pattern: String,
    pub(super) skips: bool,
    pub(super) modes: Vec<String>,
    pub(super) change: Option<Change>,
}

#[derive(Clone, Debug)]
pub(super) enum Change {
    Switch(String),
    Push(String),
    Pop,
}

impl Rule {
    /// The mode in which a scanner starts.
    ///
    /// ```
    /// # use lexgen::scanner::Rule;
    /// let closing = Rule::new(">").mode("tag").switch(Rule::INITIAL);
    /// ```
    pub const INITIAL: &'static str = "INITIAL";

    /// A rule that reports each match of this pattern.
    ///
    /// ```
    /// let number = lexgen::scanner::Rule::new("[0-9]+");
    /// ```
    pub fn new(pattern: impl AsRef<str>) -> Rule {
        Rule { pattern: pattern.as_ref().to_owned(), skips: false, modes: Vec::new(), change: None }
    }

    /// Drops its matches. It keeps its number.
    ///
    /// ```
    /// let blanks = lexgen::scanner::Rule::new(r"\s+").skip();
    /// ```
    pub fn skip(self) -> Rule {
        Rule { skips: true, ..self }
    }

    /// Makes it active in this mode, besides any that it has named already.
    ///
    /// ```
    /// let escape = lexgen::scanner::Rule::new(r"\\.").mode("string").mode("character");
    /// ```
    pub fn mode(mut self, name: &str) -> Rule {
        self.modes.push(name.to_owned());
        self
    }

    /// Changes to this mode after each match. Of `switch`, `push` and `pop`, the last call counts.
    ///
    /// ```
    /// let opening = lexgen::scanner::Rule::new("<").switch("tag");
    /// ```
    pub fn switch(self, mode: &str) -> Rule {
        Rule { change: Some(Change::Switch(mode.to_owned())), ..self }
    }

    /// Like [`switch`](Rule::switch), and saves the old mode on a stack.
    ///
    /// ```
    /// let opening = lexgen::scanner::Rule::new(r"/\*").push("comment");
    /// ```
    pub fn push(self, mode: &str) -> Rule {
        Rule { change: Some(Change::Push(mode.to_owned())), ..self }
    }

    /// Goes back to the mode that was saved last. If there is none, the mode stays.
    ///
    /// ```
    /// let closing = lexgen::scanner::Rule::new(r"\*/").mode("comment").pop();
    /// ```
    pub fn pop(self) -> Rule {
        Rule { change: Some(Change::Pop), ..self }
    }
}

impl<P: AsRef<str>> From<P> for Rule {
    fn from(pattern: P) -> Rule {
        Rule::new(pattern)
    }
}
