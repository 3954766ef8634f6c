//! The formats that a result can be written in, and the extensions that stand for them.

use std::path::Path;

use clap::ValueEnum;

use crate::cli::console::{self, Failure, Outcome};
use crate::diagnostic::Diagnostic;
use crate::workbench::Format;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum FormatName {
    #[value(alias = "text")]
    Table,
    #[value(alias = "md")]
    Markdown,
    Csv,
    Json,
    Nfa,
    Jff,
    #[value(alias = "gv")]
    Dot,
    #[value(alias = "mmd")]
    Mermaid,
    #[value(aliases = ["tex", "latex"])]
    Tikz,
    Svg,
    Png,
    Pdf,
    #[value(alias = "htm")]
    Html,
}

/// The extensions under which plain text is what one expects.
const PLAIN: &str = "txt out log tbl dfa enfa afd afn afnd min gr re regex";

/// The extensions of formats that cannot be written. Plain text under such a name would not open.
const FOREIGN: &str = "jpg jpeg gif bmp tif tiff webp avif heic ico ps eps emf wmf svgz doc docx odt rtf \
    xls xlsx ods tsv ppt pptx odp odg epub xhtml xml yaml yml toml rst adoc org typ dvi graphml gml \
    drawio puml ipynb zip gz mp4 l rs py js c";

impl FormatName {
    /// The format that was asked for, or else that the extension of the output stands for.
    pub fn choose(given: Option<FormatName>, output: Option<&Path>) -> Outcome<FormatName> {
        let extension = extension(output);
        let is_among = |list: &str| list.split_whitespace().any(|known| known == extension);
        if let Some(format) = given.or_else(|| FormatName::from_str(&extension, false).ok()) {
            return Ok(format);
        }
        let known = "`.txt`, `.md`, `.csv`, `.json`, `.nfa`, `.jff`, `.dot`, \
             `.mmd`, `.tex`, `.svg`, `.png`, `.pdf` and `.html`";
        if is_among(FOREIGN) {
            return Err(Failure::Usage(format!(
                "lexgen cannot write a `.{extension}` file; it writes {known}"
            )));
        }
        if !extension.is_empty() && !is_among(PLAIN) {
            let warning = Diagnostic::warning(format!(
                "`.{extension}` names no format, so plain text is written"
            ));
            console::report(None, &[warning.help(format!("give `--format`, or one of {known}"))]);
        }
        Ok(FormatName::Table)
    }

    /// The library's name for it. Only Graphviz draws the others.
    pub fn text(self) -> Option<Format> {
        Some(match self {
            FormatName::Table => Format::Table,
            FormatName::Markdown => Format::Markdown,
            FormatName::Csv => Format::Csv,
            FormatName::Json => Format::Json,
            FormatName::Nfa => Format::Nfa,
            FormatName::Jff => Format::Jff,
            FormatName::Dot => Format::Dot,
            FormatName::Mermaid => Format::Mermaid,
            FormatName::Tikz => Format::Tikz,
            FormatName::Svg => Format::Svg,
            FormatName::Html => Format::Html,
            FormatName::Png | FormatName::Pdf => return None,
        })
    }
}

/// In lower case. It is empty if there is none.
pub fn extension(output: Option<&Path>) -> String {
    output.and_then(Path::extension).unwrap_or_default().to_string_lossy().to_lowercase()
}
