//! The impls for the enum. They stand beside it, where its callbacks and types are in scope.

use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;
use syn::Lifetime;

use super::spans::{local, unused};
use super::{actions, comparisons, remainder};
use crate::model::{Model, Signature};
use crate::validate::Plan;

pub fn all(model: &Model, plan: &Plan) -> TokenStream {
    let Model { module, signature, .. } = model;
    let Signature { parameters, source, token, predicates, extras, error } = signature;
    let [lexer, slice, rule] =
        ["lexer", "slice", "rule"].map(|name| local(name, Span::call_site()));
    let constant = actions::constant(plan, model);
    let run_rule = actions::run_rule(plan, model);
    let default_error = actions::default_error(model);
    let eof_rule = eof_rule(&plan.endings);
    let has_error_callback = model.settings.error_callback.is_some();
    let copy_extras = has_streams(model).then(|| copy_extras(model));
    let reads_ahead = has_streams(model).then(|| remainder::reads_ahead(plan, model));
    let comparisons = model.settings.has_buffer().then(|| comparisons::all(model));
    let constructors = constructors(model);
    let display = display(model);
    let item = quote!(::core::option::Option<::core::result::Result<Self, #error>>);
    let key = quote!(#module::__private::Key<#source>);
    let successor = quote!(::core::marker::PhantomData<(#module::Lexer<#source, #token>, #extras)>);
    quote! {
        #[automatically_derived]
        impl<#parameters> #module::Rules<#source> for #token where #predicates {
            type Extras = #extras;
            type Error = #error;
            const HAS_ERROR_CALLBACK: ::core::primitive::bool = #has_error_callback;

            #[inline(always)]
            fn constant(
                #rule: ::core::primitive::usize,
                #slice: &#source #module::Input,
            ) -> #item {
                #constant
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn run_rule(
                #rule: ::core::primitive::usize,
                #lexer: &mut #module::Lexer<#source, Self>,
            ) -> #item {
                #run_rule
            }

            #[inline]
            fn default_error(#lexer: &mut #module::Lexer<#source, Self>) -> #error {
                #default_error
            }

            #eof_rule
            #copy_extras
            #reads_ahead
            #comparisons
        }

        #constructors

        #display

        #[doc(hidden)]
        #[automatically_derived]
        impl<#parameters> ::core::ops::Shr<#token> for #key where #predicates {
            type Output = #successor;

            fn shr(self, _: #token) -> #successor {
                ::core::marker::PhantomData
            }
        }
    }
}

/// A stream keeps only the current token, so nothing may borrow from it.
pub fn has_streams(model: &Model) -> bool {
    model.settings.uses_std() && !model.signature.borrows_input()
}

/// Only here, where the type of the extras is known, can it be told whether they are `Clone`.
fn copy_extras(model: &Model) -> TokenStream {
    let Model { module, signature: Signature { extras, .. }, .. } = model;
    let state = local("extras", Span::call_site());
    quote! {
        #[inline(always)]
        fn copy_extras(#state: &#extras) -> ::core::option::Option<#extras> {
            #module::__private::Original(#state).try_copy()
        }
    }
}

fn display(model: &Model) -> Option<TokenStream> {
    let (variants, labels): (Vec<_>, Vec<_>) = model.labels.clone()?.into_iter().unzip();
    let (parameters, arguments, predicates) = model.generics.split_for_impl();
    let (name, formatter) = (&model.name, local("formatter", Span::call_site()));
    Some(quote! {
        #[automatically_derived]
        impl #parameters ::core::fmt::Display for #name #arguments #predicates {
            fn fmt(&self, #formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                match *self {
                    #(Self::#variants { .. } => #formatter.pad(#labels),)*
                }
            }
        }
    })
}

fn eof_rule(endings: &[Option<usize>]) -> Option<TokenStream> {
    endings.iter().flatten().next()?;
    let rules = endings.iter().map(|rule| match rule.map(Literal::usize_unsuffixed) {
        Some(rule) => quote!(::core::option::Option::Some(#rule)),
        None => quote!(::core::option::Option::None),
    });
    let mode = local("mode", Span::call_site());
    Some(quote! {
        fn eof_rule(#mode: ::core::primitive::usize) -> ::core::option::Option<::core::primitive::usize> {
            [#(#rules),*][#mode]
        }
    })
}

/// These are shown by `cargo doc`, so their parameters have plain names.
fn constructors(model: &Model) -> TokenStream {
    let Model { module, signature, .. } = model;
    let Signature { parameters, source, token, predicates, extras, error } = signature;
    let taken = quote!(#parameters #token #predicates #extras #module);
    let (reader, any) = (unused("R", &taken), unused("any", &taken));
    let any = Lifetime { apostrophe: Span::call_site(), ident: any };
    // Without the binder, extras that have no default would be an error here and not at the call.
    let has_default = quote!(where for<#any> #extras: ::core::default::Default);
    let default = quote!(::core::default::Default::default());
    let streams = has_streams(model).then(|| {
        quote! {
            /// A lexer that reads as it goes, and keeps only the current token in memory.
            pub fn lexer_from_reader<#reader: #module::__private::std::io::Read>(
                reader: #reader,
            ) -> #module::Stream<#reader, Self> #has_default {
                #module::Stream::with_extras(reader, #default)
            }

            /// A lexer that is given its input in chunks, by `push`.
            pub fn chunked_lexer() -> #module::Stream<#module::Chunks, Self> #has_default {
                #module::Stream::chunked_with_extras(#default)
            }
        }
    });
    let buffer = model.settings.has_buffer().then(|| {
        quote! {
            /// All items of this input, with their spans.
            pub fn tokenize(source: &#source #module::Input) -> #module::Buffer<Self, #error, #extras> #has_default {
                #module::Lexer::<Self>::tokenize(source)
            }

            /// A lexer for this input, which starts in the state that another had.
            #[inline]
            pub fn resume(
                source: &#source #module::Input,
                state: #module::State,
            ) -> #module::Lexer<#source, Self> #has_default {
                #module::Lexer::resume(source, state)
            }
        }
    });
    quote! {
        const _: () = {
            // Functions hide any constants of these names, which would turn parameters into patterns.
            fn source() {}
            fn extras() {}
            fn reader() {}
            fn state() {}

            impl<#parameters> #token where #predicates {
                /// An iterator of the tokens in this input.
                #[inline(always)]
                pub fn lexer(source: &#source #module::Input) -> #module::Lexer<#source, Self> #has_default {
                    #module::Lexer::with_extras(source, #default)
                }

                /// Like `lexer`, with this user state.
                #[inline(always)]
                pub fn lexer_with_extras(
                    source: &#source #module::Input,
                    extras: #extras,
                ) -> #module::Lexer<#source, Self> {
                    #module::Lexer::with_extras(source, extras)
                }

                #streams
                #buffer
            }
        };
    }
}
