//! The user's code outside actions.

use std::ops::Range;

use syn::spanned::Spanned;

use super::SyntaxError;
use crate::emit::writer::Writer;
use crate::spec::code::without_trailing_blanks;

/// Code that is made of whole items.
pub struct Items {
    text: String,
    spans: Vec<Range<usize>>,
    pub has_main: bool,
}

impl Items {
    pub fn parse(code: &str) -> Result<Items, SyntaxError> {
        let items = super::parse(code, <syn::File as syn::parse::Parse>::parse)?.items;
        let is_main = |item: &syn::Item| matches!(item, syn::Item::Fn(f) if f.sig.ident == "main");
        Ok(Items {
            text: code.to_owned(),
            spans: items.iter().map(|item| item.span().byte_range()).collect(),
            has_main: items.iter().any(is_main),
        })
    }

    /// Writes each item as it is, under its place in the spec. `file` must be fit for a comment.
    pub fn write(&self, out: &mut Writer, file: &str, mut line: usize) {
        let mut done = 0;
        for span in &self.spans {
            write_between(out, &self.text[done..span.start]);
            line += self.text[done..span.start].matches('\n').count();
            let item = &self.text[span.clone()];
            out.line(format!("#[rustfmt::skip] // {file}:{line}"));
            out.verbatim(&without_trailing_blanks(item));
            line += item.matches('\n').count();
            done = span.end;
        }
        write_between(out, &self.text[done..]);
    }
}

/// Comments, and the file's own attributes.
fn write_between(out: &mut Writer, text: &str) {
    out.gap();
    for line in text.trim().lines().map(str::trim_end) {
        if line.is_empty() {
            out.gap();
        } else {
            out.verbatim(line);
        }
    }
}
