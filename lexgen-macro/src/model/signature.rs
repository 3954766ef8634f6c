//! The generics of the enum, and the lifetime of the input among them.

use lexgen::__private::Diagnostic;
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{quote, ToTokens};
use syn::{GenericParam, Generics, Ident, Lifetime, Type};

use super::settings::{Settings, SourceLifetime};
use crate::report::Report;

/// The parts of `impl<parameters> Trait<source> for token where predicates`.
pub struct Signature {
    pub parameters: TokenStream,
    pub source: Lifetime,
    pub token: TokenStream,
    pub predicates: TokenStream,
    pub extras: TokenStream,
    pub error: TokenStream,
}

impl Signature {
    pub(super) fn new(
        name: &Ident,
        generics: &Generics,
        settings: &Settings,
        report: &mut Report,
    ) -> Signature {
        let source = source_lifetime(generics, settings, report);
        check_types(generics, settings, report);
        // Unless the lifetime is given, logos calls it `'s` whatever the enum does.
        let alias = settings.lifetime.is_none() && generics.lifetimes().count() < 2;
        let adapt = |ty: &Type, is_argument: bool| {
            let is_source = |name: &Ident| alias && (name == "s" || is_argument) || name == "_";
            with_source(ty.to_token_stream(), &source, &is_source)
        };

        let is_own = generics.lifetimes().any(|param| param.lifetime == source);
        let mut parameters = Vec::from_iter((!is_own).then(|| quote!(#source)));
        let (mut arguments, mut is_generic) = (Vec::new(), true);
        for param in &generics.params {
            let (argument, parameter) = match param {
                GenericParam::Lifetime(param) => (param.lifetime.to_token_stream(), quote!(#param)),
                GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                    (quote!(#ident), quote!(const #ident: #ty))
                }
                GenericParam::Type(syn::TypeParam { ident, bounds, .. }) => {
                    if let Some((_, ty)) = settings.types.iter().find(|(name, _)| name == ident) {
                        arguments.push(adapt(ty, true));
                        is_generic = false;
                        continue;
                    }
                    (quote!(#ident), quote!(#ident: #bounds))
                }
            };
            arguments.push(argument);
            parameters.push(parameter);
        }
        let clause = generics.where_clause.as_ref().filter(|_| is_generic);
        let or_unit = |ty: &Option<Type>| ty.as_ref().map_or(quote!(()), |ty| adapt(ty, false));
        Signature {
            parameters: quote!(#(#parameters),*),
            token: if arguments.is_empty() {
                quote!(#name)
            } else {
                quote!(#name<#(#arguments),*>)
            },
            predicates: clause
                .map(|clause| clause.predicates.to_token_stream())
                .unwrap_or_default(),
            extras: or_unit(&settings.extras),
            error: or_unit(&settings.error),
            source,
        }
    }

    /// Whether tokens, extras or errors may point into the input.
    pub fn borrows_input(&self) -> bool {
        let types = [&self.token, &self.extras, &self.error];
        types.into_iter().any(|tokens| mentions(tokens.clone(), &self.source))
    }
}

fn source_lifetime(generics: &Generics, settings: &Settings, report: &mut Report) -> Lifetime {
    let own: Vec<_> = generics.lifetimes().map(|param| &param.lifetime).collect();
    match (&settings.lifetime, &own[..]) {
        (Some(SourceLifetime::Named(name)), _) if own.contains(&name) => return name.clone(),
        (Some(SourceLifetime::Named(name)), _) => {
            report.error(name.ident.span(), format!("the enum has no lifetime `{name}`"));
        }
        (None, [first, second, ..]) => {
            let error = Diagnostic::error("which of these lifetimes is that of the input?");
            let help = format!("add `#[lexer(lifetime = {first})]`, or `lifetime = none`");
            report.add(second.ident.span(), error.help(help));
        }
        _ => {}
    }
    if let (Some(&first), None | Some(SourceLifetime::Named(_))) = (own.first(), &settings.lifetime)
    {
        return first.clone();
    }
    let mut name = String::from("'s");
    while own.iter().any(|lifetime| lifetime.to_string() == name) {
        name.push('_');
    }
    Lifetime::new(&name, Span::call_site())
}

fn check_types(generics: &Generics, settings: &Settings, report: &mut Report) {
    for (index, (name, _)) in settings.types.iter().enumerate() {
        if generics.type_params().all(|param| param.ident != *name) {
            report.error(name.span(), format!("the enum has no type parameter `{name}`"));
        } else if settings.types[..index].iter().any(|(earlier, _)| earlier == name) {
            report.error(name.span(), format!("`type {name}` is given twice"));
        }
    }
}

/// The type with `source` for each lifetime that is elided after `&` or passes the test.
fn with_source(
    ty: TokenStream,
    source: &Lifetime,
    is_source: &dyn Fn(&Ident) -> bool,
) -> TokenStream {
    let mut result = TokenStream::new();
    let mut tokens = ty.into_iter().peekable();
    let mut is_lifetime = false;
    while let Some(token) = tokens.next() {
        let lacks_lifetime =
            is_punct(&token, '&') && !tokens.peek().is_some_and(|t| is_punct(t, '\''));
        let follows_quote = std::mem::replace(&mut is_lifetime, is_punct(&token, '\''));
        match token {
            TokenTree::Group(group) => {
                let inner = with_source(group.stream(), source, is_source);
                Group::new(group.delimiter(), inner).to_tokens(&mut result);
            }
            TokenTree::Ident(name) if follows_quote && is_source(&name) => {
                source.ident.to_tokens(&mut result);
            }
            other => other.to_tokens(&mut result),
        }
        if lacks_lifetime {
            source.to_tokens(&mut result);
        }
    }
    result
}

fn mentions(ty: TokenStream, lifetime: &Lifetime) -> bool {
    let mut is_lifetime = false;
    ty.into_iter().any(|token| {
        let follows_quote = std::mem::replace(&mut is_lifetime, is_punct(&token, '\''));
        match token {
            TokenTree::Group(group) => mentions(group.stream(), lifetime),
            TokenTree::Ident(name) => follows_quote && name == lifetime.ident,
            _ => false,
        }
    })
}

fn is_punct(token: &TokenTree, symbol: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == symbol)
}
