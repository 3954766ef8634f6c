//! `#[derive(Lexer)]`: a fast table-driven lexer from an enum of tokens.

// An enum goes through `model`, `validate` and `expand` in that order. Each phase adds to one
// report and goes on with what is sound, so that one build shows every error.
mod expand;
mod model;
mod report;
#[cfg(test)]
mod templates;
mod validate;

use proc_macro::{Delimiter, Group, TokenStream, TokenTree};

use crate::expand::Expansion;
use crate::report::Report;

/// Makes a lexer from an enum whose variants carry patterns.
#[proc_macro_derive(Lexer, attributes(lexer, token, regex, eof, extras, end, error))]
pub fn derive_lexer(input: TokenStream) -> TokenStream {
    let Expansion { module_head, module_body, items } = match syn::parse(input) {
        Ok(input) => derive(input),
        Err(error) => return error.into_compile_error().into(),
    };
    // rustc's own tokenizer is much faster than that of `proc_macro2`, which is built unoptimized.
    let body = module_body.parse().expect("the templates are Rust");
    let body = TokenTree::Group(Group::new(Delimiter::Brace, body));
    TokenStream::from_iter([module_head.into(), TokenStream::from(body), items.into()])
}

fn derive(input: syn::DeriveInput) -> Expansion {
    let mut report = Report::default();
    let model = model::read(input, &mut report);
    let plan = validate::validate(&model, &mut report);
    expand::expand(&model, &plan, report)
}
