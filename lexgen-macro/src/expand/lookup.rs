//! The tokens of the rules that have no callback, as a table.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::spans::{generated, local};
use crate::model::{Model, Rule, Target};

/// Statements of `plain_token` that return its result, where the enum suits a table. Each rule is
/// given if it is a plain one.
pub fn by_table(plain_rules: &[Option<&Rule>], model: &Model) -> TokenStream {
    let [rule, slice, table, token] =
        ["rule", "slice", "table", "token"].map(|name| local(name, Span::call_site()));
    let (module, error) = (&model.module, &model.signature.error);
    let private = quote!(#module::__private);
    let (some, ok) = (quote!(::core::option::Option::Some), quote!(::core::result::Result::Ok));
    let mut with_text = Vec::new();
    let entries: Vec<_> = (plain_rules.iter())
        .map(|plain| match plain.map(|plain| (&plain.target, generated(plain.span))) {
            Some((Target::Unit(name), _)) => quote!(#some(#ok(Self::#name))),
            Some((Target::Field(name), span)) => {
                if !with_text.contains(&name) {
                    with_text.push(name);
                }
                quote_spanned!(span=> #some(#ok(Self::#name(#private::NO_TEXT))))
            }
            _ => quote!(::core::option::Option::None),
        })
        .collect();
    quote! {
        #[cfg(not(debug_assertions))]
        if #private::lookup::suits::<::core::result::Result<Self, #error>>() {
            let #table = const { [#(::core::mem::ManuallyDrop::new(#entries)),*] };
            return match #private::lookup::entry(#table, #rule) {
                #(#some(#ok(Self::#with_text(_))) => #some(#ok(Self::#with_text(#slice))),)*
                #token => #token,
            };
        }
    }
}
