//! Writes the expansion: a module that holds the lexer, and the impls that tie the enum to it.

mod actions;
mod comparisons;
mod impls;
mod lookup;
mod module;
mod remainder;
mod spans;
#[cfg(test)]
mod tests;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Ident;

use crate::model::Model;
use crate::report::Report;
use crate::validate::Plan;

pub struct Expansion {
    /// `pub mod token`, with its attributes.
    pub module_head: TokenStream,
    /// What stands between the module's braces. It holds none of the user's code, so needs no spans.
    pub module_body: String,
    /// All that follows the module.
    pub items: TokenStream,
}

pub fn expand(model: &Model, plan: &Plan, report: Report) -> Expansion {
    let Model { visibility, name, module, .. } = model;
    let doc = format!(" The lexer of `{name}`, and the types that its callbacks use.");
    let mut items = report.into_tokens(&model.settings.levels);
    items.extend(impls::all(model, plan));
    items.extend(model.contested_module.as_ref().map(|wanted| claim_if_free(wanted, model)));
    Expansion {
        module_head: quote!(#[doc = #doc] #visibility mod #module),
        module_body: module::body(model, plan),
        items,
    }
}

/// Gives the module the name `wanted` by a glob import, which yields to a module of the user's. If it
/// has to, the name does not lead to our `IS_LEXER`, and that is the one error.
fn claim_if_free(wanted: &Ident, model: &Model) -> TokenStream {
    let Model { visibility, name, module, .. } = model;
    let message = format!(
        "the lexer of `{name}` goes in a module `{wanted}`, but there is one already; give it \
         another name, as with `#[lexer(module = {})]`",
        quote::format_ident!("{wanted}_lexer")
    );
    let check = quote_spanned!(spans::generated(name.span())=> ::core::assert!(IS_LEXER, #message));
    quote! {
        #visibility use #module::__named::*;
        const _: () = {
            const IS_LEXER: ::core::primitive::bool = false;
            {
                use #wanted::*;
                #check
            }
        };
    }
}
