//! How the token buffer compares tokens, errors and user state. Only here, where their types are known,
//! can it be told which traits they have.

use proc_macro2::{Span, TokenStream};
use quote::quote;

use super::spans::local;
use crate::model::{Model, Target};

pub fn all(model: &Model) -> TokenStream {
    let Model { module, signature, .. } = model;
    let (extras, error, private) =
        (&signature.extras, &signature.error, quote!(#module::__private));
    let [one, other] = ["one", "other"].map(|name| local(name, Span::call_site()));
    let keeper = match signature.may_borrow(&model.generics, extras) {
        true => quote!(::core::option::Option::None),
        false => quote!(#private::KeeperOf::<#extras>::NEW.yy_keeper()),
    };
    // Variants with no fields can be compared even if the enum has no `PartialEq`.
    let mut units = Vec::from_iter(model.rules.iter().filter_map(|rule| match &rule.target {
        Target::Unit(variant) => Some(variant),
        _ => None,
    }));
    units.dedup();
    let tag = quote!(::core::mem::discriminant);
    let boolean = quote!(::core::primitive::bool);
    quote! {
        #[inline(always)]
        fn extras_keeper() -> ::core::option::Option<#private::Keeper<#extras>> {
            #keeper
        }

        #[inline(always)]
        fn is_same_token(#one: &Self, #other: &Self) -> #boolean {
            #private::Pair(#one, #other).yy_equality().unwrap_or_else(|| {
                match ::core::option::Option::Some(#one).filter(|_| #tag(#one) == #tag(#other)) {
                    #(::core::option::Option::Some(Self::#units { .. }) => true,)*
                    _ => false,
                }
            })
        }

        #[inline(always)]
        fn is_same_error(#one: &#error, #other: &#error) -> #boolean {
            #private::Pair(#one, #other).yy_equality().unwrap_or(false)
        }
    }
}
