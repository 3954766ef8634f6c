//! Writes the expansion: a module that holds the lexer, and the impls that tie the enum to it.

mod actions;
mod impls;
mod lookup;
mod module;
mod spans;
#[cfg(test)]
mod tests;

use proc_macro2::TokenStream;
use quote::quote;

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
    Expansion {
        module_head: quote!(#[doc = #doc] #visibility mod #module),
        module_body: module::body(model, plan),
        items,
    }
}
