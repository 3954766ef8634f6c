//! The generated methods that a spec can leave out, and that yield to its own of the same names.

use super::program::Program;
use crate::emit::writer::Writer;
use crate::spec::options::OPTIONAL_METHODS;

/// Those of the lexer and of `yy`.
pub fn optional() -> impl Iterator<Item = &'static str> {
    OPTIONAL_METHODS.into_iter().filter(|&method| method != "default")
}

impl Program<'_> {
    pub fn has(&self, method: &str) -> bool {
        let options = &self.spec.options;
        let is_offered =
            method != "end_column" || options.positions.offers_end_column(options.buffer);
        is_offered && !options.omitted.contains(&method)
    }

    /// Whether the method is to be found only after any of the user's. The template `precedence` says how.
    pub fn yields(&self, method: &str) -> bool {
        self.has(method) && self.definitions.may_have_method(method)
    }
}

/// Writes the marker of each method, under its name in camel case.
pub fn write_markers(out: &mut Writer, program: &Program<'_>) {
    out.block("mod markers {", "}", |out| {
        for method in optional().filter(|method| program.has(method)) {
            let words = method.split('_').map(|word| word[..1].to_uppercase() + &word[1..]);
            let marker = if program.yields(method) { "Last" } else { "First" };
            out.line(format!(
                "pub type {} = super::precedence::{marker};",
                String::from_iter(words)
            ));
        }
    });
}
