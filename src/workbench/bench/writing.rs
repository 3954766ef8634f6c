//! From an automaton to the text of each format.

use super::settings::Workbench;
use crate::workbench::error::Error;
use crate::workbench::formats::diagram::{dot, mermaid, svg, tikz};
use crate::workbench::formats::page::{self, Page};
use crate::workbench::formats::{json, table};
use crate::workbench::methods::Format;
use crate::workbench::model::automaton::Automaton;

impl Workbench {
    /// The automaton in a format, which [`Language::parse`](crate::workbench::Language::parse) reads
    /// back. Only TikZ and SVG can fail, for a diagram that is too large to lay out.
    ///
    /// ```
    /// use lexgen::workbench::{Automaton, Format, Workbench};
    ///
    /// let automaton = Automaton::from_nfa("1\np\np\np 1 a p")?;
    /// let table = Workbench::new().write(&automaton, Format::Csv)?;
    /// assert_eq!(table, "Q,a\n>* p,p\n");
    /// # Ok::<(), lexgen::workbench::Error>(())
    /// ```
    pub fn write(&self, automaton: &Automaton, format: Format) -> Result<String, Error> {
        let wording = self.work.steps.wording;
        Ok(match format {
            Format::Table => table::text(automaton, wording),
            Format::Markdown => table::markdown(automaton, wording),
            Format::Csv => table::csv(automaton, wording),
            Format::Json => json::automaton(automaton),
            Format::Nfa => automaton.to_nfa(),
            Format::Jff => automaton.to_jff(),
            Format::Dot => dot::write(automaton, wording),
            Format::Mermaid => mermaid::write(automaton, wording),
            Format::Tikz => tikz::write(automaton, wording)?,
            Format::Svg => svg::with_data(&svg::draw(automaton, wording)?, automaton),
            Format::Html => page::write(automaton, Page::default(), wording),
        })
    }
}
