//! A regex, with the text in which it is written.

use std::fmt;

use super::error::Error;
use super::formats::gr::statements;
use super::formats::{equations, regex};
use super::limits::MAX_REGEX_LENGTH;
use super::notation::regex::{Binding, Style, Syntax};
use super::wording::Wording;
use crate::diagnostic::Source;
use crate::regex::Regex;
use crate::rules::InputKind;

/// What messages call a regex that comes from no file.
pub const NAME: &str = "<regex>";

/// A regular expression. It displays as its text.
///
/// ```
/// use lexgen::workbench::{Expression, Syntax};
///
/// let expression = Expression::parse("(0+1)*1(λ+0)", Syntax::Plus)?;
/// assert_eq!(expression.in_syntax(Syntax::Slash)?.to_string(), "(0/1)*1(λ/0)");
/// # Ok::<(), lexgen::workbench::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Expression {
    pub(crate) tree: Regex,
    text: String,
}

impl Expression {
    /// Reads a regex.
    ///
    /// # Errors
    ///
    /// If the text breaks the rules of the syntax, or is past the limits on size and nesting.
    pub fn parse(text: &str, syntax: Syntax) -> Result<Expression, Error> {
        let tree = regex::read(&Source::new(NAME, text), Some(syntax), &mut Vec::new())?;
        Ok(Expression { tree, text: text.to_owned() })
    }

    /// The same regex, written in another syntax.
    ///
    /// # Errors
    ///
    /// If it grows too long, as it may where the syntax has no sign for a repeat.
    pub fn in_syntax(&self, syntax: Syntax) -> Result<Expression, Error> {
        Expression::written(self.tree.clone(), syntax, InputKind::Text, Wording::default())
    }

    pub(crate) fn written(
        tree: Regex,
        syntax: Syntax,
        unit: InputKind,
        wording: Wording,
    ) -> Result<Expression, Error> {
        let empty = wording.empty();
        let style = Style { syntax, unit, empty, for_reading: false, max_length: MAX_REGEX_LENGTH };
        let text = style.write(&tree, Binding::Union).ok_or_else(Error::regex_too_large)?;
        // In a file, `a=b` would be taken for an equation and `a:=b` for a production.
        let is_statement =
            equations::unknown(&text).is_some() || statements::left_name(&text).is_some();
        Ok(Expression { tree, text: if is_statement { text.replace('=', "\\=") } else { text } })
    }
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
