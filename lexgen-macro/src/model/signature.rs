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
        let is_implicit = settings.lifetime.is_none() && generics.lifetimes().count() < 2;
        let of_setting = |ty: &Option<Type>| match ty {
            Some(ty) => renamed(quote!(#ty), &source, &|name| is_implicit && name == "s"),
            None => quote!(()),
        };
        let of_argument = |ty: &Type| {
            renamed(with_elided(quote!(#ty)), &source, &|name| is_implicit || name == "_")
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
                        arguments.push(of_argument(ty));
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
            extras: of_setting(&settings.extras),
            error: of_setting(&settings.error),
            source,
        }
    }

    /// Whether a type may hold a lifetime other than `'static`, as any of the enum's parameters may.
    pub fn may_borrow(&self, generics: &Generics, ty: &TokenStream) -> bool {
        let mut lifetimes = generics.lifetimes().map(|param| &param.lifetime).chain([&self.source]);
        lifetimes.any(|lifetime| mentions(ty.clone(), lifetime))
            || generics.type_params().any(|param| names(ty.clone(), &param.ident))
            || generics.lifetimes().count() + generics.type_params().count() > 0
                && names(ty.clone(), "Self")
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

/// The type with `&'_` for each plain `&`.
fn with_elided(ty: TokenStream) -> TokenStream {
    let mut result = TokenStream::new();
    let mut tokens = ty.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let is_plain = is_punct(&token, '&') && !tokens.peek().is_some_and(|t| is_punct(t, '\''));
        result.extend([within_group(token, with_elided)]);
        result.extend(is_plain.then(|| quote!('_)));
    }
    result
}

/// The type with `source` for each lifetime whose name passes the test.
fn renamed(ty: TokenStream, source: &Lifetime, test: &dyn Fn(&Ident) -> bool) -> TokenStream {
    let mut is_lifetime = false;
    let rename = |token: TokenTree| {
        let follows_quote = std::mem::replace(&mut is_lifetime, is_punct(&token, '\''));
        match token {
            TokenTree::Ident(name) if follows_quote && test(&name) => source.ident.clone().into(),
            other => within_group(other, |inner| renamed(inner, source, test)),
        }
    };
    ty.into_iter().map(rename).collect()
}

fn within_group(token: TokenTree, change: impl FnOnce(TokenStream) -> TokenStream) -> TokenTree {
    let TokenTree::Group(group) = token else { return token };
    let mut changed = Group::new(group.delimiter(), change(group.stream()));
    changed.set_span(group.span());
    changed.into()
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

fn names<N: ?Sized>(ty: TokenStream, name: &N) -> bool
where
    Ident: PartialEq<N>,
{
    ty.into_iter().any(|token| match token {
        TokenTree::Group(group) => names(group.stream(), name),
        TokenTree::Ident(word) => word == *name,
        _ => false,
    })
}

fn is_punct(token: &TokenTree, symbol: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == symbol)
}
