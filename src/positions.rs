//! How a lexer reports positions, as either front end may set it.

use crate::runtime::ruler::{Columns, Ruler};

/// The widest distance between tab stops.
const MAX_TAB: usize = 1000;

/// The settings `columns`, `tab`, `newline` and `skip-bom`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Positions {
    columns: Option<Columns>,
    tab: Option<usize>,
    any_newline: bool,
    /// Whether a byte order mark at the start is dropped.
    pub skips_bom: bool,
}

impl Positions {
    /// Obeys `columns`.
    pub fn set_columns(&mut self, word: &str) -> Result<(), String> {
        self.columns = Some(match word {
            "chars" => Columns::Chars,
            "bytes" => Columns::Bytes,
            "utf16" => Columns::Utf16,
            _ => return Err("a column counts `chars`, `bytes` or `utf16`".into()),
        });
        Ok(())
    }

    /// Only a lexer that is meant for an editor gets the method `end_column`, which could clash with the user's.
    pub fn offers_end_column(&self, has_buffer: bool) -> bool {
        has_buffer || self.columns.is_some()
    }

    /// Obeys `tab`.
    pub fn set_tab(&mut self, number: &str) -> Result<(), String> {
        let tab = number.parse().ok().filter(|tab| (1..=MAX_TAB).contains(tab));
        self.tab = Some(tab.ok_or(format!("tab stops are from 1 to {MAX_TAB} columns apart"))?);
        Ok(())
    }

    /// Obeys `newline`.
    pub fn set_newline(&mut self, word: &str) -> Result<(), String> {
        self.any_newline = match word {
            "lf" => false,
            "any" => true,
            _ => return Err("a line ends in `lf`, or in `any` of LF, CRLF and CR".into()),
        };
        Ok(())
    }

    /// Unless they are set, columns count characters in text, and otherwise bytes.
    pub(crate) fn ruler(self, is_text: bool) -> Ruler {
        let columns = self.columns.unwrap_or(if is_text { Columns::Chars } else { Columns::Bytes });
        Ruler { columns, tab: self.tab.unwrap_or(1), any_newline: self.any_newline }
    }
}
