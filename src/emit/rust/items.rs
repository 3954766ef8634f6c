//! The user's code outside actions.

use std::ops::Range;

use syn::spanned::Spanned;

use super::definitions::Definitions;
use super::edits::{Edits, Snippet};
use super::error::SyntaxError;
use super::links::Form;
use super::parse::parse;
use super::places::Places;
use crate::emit::writer::Writer;
use crate::spec::code::tokens::{tokens, Kind};
use crate::spec::code::{without_trailing_blanks, Code, Language};

/// Code that is made of whole items.
pub struct Items {
    code: Code,
    /// Each item, and whether it may take a name that the lexer exports too.
    spans: Vec<(Range<usize>, bool)>,
    pub has_inner_attributes: bool,
    pub definitions: Definitions,
}

impl Items {
    pub fn parse(code: &Code) -> Result<Items, SyntaxError> {
        let file = parse(&code.text, <syn::File as syn::parse::Parse>::parse)?;
        let span = |item: &syn::Item| (item.span().byte_range(), hides_export(item, &code.text));
        Ok(Items {
            code: code.clone(),
            spans: file.items.iter().map(span).collect(),
            has_inner_attributes: !file.attrs.is_empty(),
            definitions: Definitions::of(&file),
        })
    }

    /// Writes each item as it is, but that its lines say where they are in the spec.
    pub fn write(&self, out: &mut Writer, places: &Places<'_>) {
        let (Code { text, span: place, .. }, mut done) = (&self.code, 0);
        for (span, hides_export) in &self.spans {
            write_between(out, &text[done..span.start]);
            let mut attributes = Edits::default();
            attributes.insert(span.start, if *hides_export { HIDES_EXPORT } else { "" });
            let item = Snippet::new(text, place.start, span.clone(), attributes);
            if let Some(linked) = places.link(&item, Form::Items) {
                out.line(linked);
            } else {
                out.line(format!("{}#[rustfmt::skip]", item.edits[0].1));
                let code = without_trailing_blanks(&item.text);
                out.verbatim(&with_places(&code, places, places.line(&item)));
            }
            done = span.end;
        }
        write_between(out, &text[done..]);
    }
}

const HIDES_EXPORT: &str = "#[allow(hidden_glob_reexports)]\n";

/// The code with a comment after each line that has more than brackets. One that ends within a
/// literal or in documentation gets none, which would become a part of that.
fn with_places(code: &str, places: &Places<'_>, mut line: usize) -> String {
    let (mut placed, mut done, mut is_wanted) = (String::new(), 0, false);
    let code = format!("{code}\n");
    for token in tokens(&code, Language::Rust) {
        match token.kind {
            Kind::LineEnd if std::mem::take(&mut is_wanted) => {
                placed.extend([&code[done..token.start], " ", &places.comment(line)]);
                done = token.start;
            }
            Kind::Comment => {
                is_wanted &= !token.text.starts_with("///") && !token.text.starts_with("//!")
            }
            Kind::LineEnd | Kind::Mark('{' | '}') => {}
            _ => is_wanted = true,
        }
        line += token.text.matches('\n').count();
    }
    placed + &code[done..code.len() - 1]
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
