//! The user's code outside actions.

use std::ops::Range;

use syn::spanned::Spanned;

use super::SyntaxError;
use crate::emit::writer::Writer;
use crate::spec::code::without_trailing_blanks;

/// Code that is made of whole items.
pub struct Items {
    text: String,
    /// Each item, and whether it may take a name that the lexer exports too.
    spans: Vec<(Range<usize>, bool)>,
    pub has_main: bool,
}

impl Items {
    pub fn parse(code: &str) -> Result<Items, SyntaxError> {
        let items = super::parse(code, <syn::File as syn::parse::Parse>::parse)?.items;
        let is_main = |item: &syn::Item| matches!(item, syn::Item::Fn(f) if f.sig.ident == "main");
        Ok(Items {
            text: code.to_owned(),
            spans: items
                .iter()
                .map(|item| (item.span().byte_range(), hides_export(item, code)))
                .collect(),
            has_main: items.iter().any(is_main),
        })
    }

    /// Writes each item as it is, under its place in the spec. `file` must be fit for a comment.
    pub fn write(&self, out: &mut Writer, file: &str, mut line: usize) {
        let mut done = 0;
        for (span, hides_export) in &self.spans {
            write_between(out, &self.text[done..span.start]);
            line += self.text[done..span.start].matches('\n').count();
            let item = &self.text[span.clone()];
            if *hides_export {
                out.line("#[allow(hidden_glob_reexports)]");
            }
            out.line(format!("#[rustfmt::skip] // {file}:{line}"));
            out.verbatim(&without_trailing_blanks(item));
            line += item.matches('\n').count();
            done = span.end;
        }
        write_between(out, &self.text[done..]);
    }
}

fn hides_export(item: &syn::Item, code: &str) -> bool {
    let names = match item {
        syn::Item::Use(import) => import.tree.span(),
        syn::Item::Enum(syn::ItemEnum { ident, .. })
        | syn::Item::Struct(syn::ItemStruct { ident, .. })
        | syn::Item::Trait(syn::ItemTrait { ident, .. })
        | syn::Item::Type(syn::ItemType { ident, .. }) => ident.span(),
        _ => return false,
    };
    let mut words = code[names.byte_range()].split(|c: char| !c.is_alphanumeric());
    words.any(|word| ["Condition", "Error", "ErrorKind"].contains(&word))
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
