//! What the expansion looks like, and what it leaves out.

use proc_macro2::TokenStream;
use quote::quote;

use super::Expansion;

fn expand(input: TokenStream) -> Expansion {
    crate::derive(syn::parse2(input).unwrap())
}

/// The module for a small enum with these settings, less its comments.
fn module_code(settings: TokenStream) -> String {
    let rules = quote!(
        #[regex("[a-z]+", followed_by = "[a-z]*;")]
        Word,
        #[regex("'.*'")]
        Text
    );
    let body = expand(quote!(#[lexer(#settings)] enum Token { #rules })).module_body;
    body.lines().filter(|line| !line.trim_start().starts_with("//")).collect()
}

#[test]
#[cfg_attr(feature = "forbid_unsafe", ignore = "the snapshot has the table of tokens")]
fn the_code_around_the_templates() {
    let Expansion { module_head, module_body, items } = expand(quote! {
        #[lexer(skip " ", modes(Text), extras = usize, error = Fault)]
        pub enum Token<'s> {
            #[token("let")] Let,
            #[regex("[a-z]+")] Name(&'s str),
            #[regex("[0-9]+", |lex| lex.slice().parse())] Number(u64),
            #[token("\"", push = Text)] #[token("\"", count, mode = Text, pop)] Quote,
            #[eof] End,
        }
    });
    let (own_items, _templates) = module_body.split_once("mod shell {").unwrap();
    let file = syn::parse_file(&format!("{module_head} {{ {own_items} }} {items}")).unwrap();
    insta::assert_snapshot!(prettyplease::unparse(&file));
}

#[test]
fn unsafe_code_can_be_left_out() {
    assert_eq!(module_code(quote!()).contains("unsafe"), !cfg!(feature = "forbid_unsafe"));
    assert!(!module_code(quote!(forbid_unsafe)).contains("unsafe"));
}

#[test]
fn the_standard_library_can_be_left_out() {
    assert_eq!(module_code(quote!()).contains("extern crate"), cfg!(feature = "std"));
    assert!(!module_code(quote!(no_std, modes(Other))).contains("extern crate"));
}

#[test]
fn what_cargo_doc_shows_has_plain_names() {
    let items = expand(quote!(
        #[lexer(buffer)]
        enum Token {
            #[token("a")]
            A,
        }
    ))
    .items
    .to_string();
    let signatures = items.split("pub fn ").skip(1).map(|rest| rest.split('{').next().unwrap());
    let signatures = Vec::from_iter(signatures.map(|text| text.replace("__private", "")));
    assert!(signatures.len() >= 2 && !signatures.concat().contains("__"), "{signatures:#?}");
    assert!(!items.contains("'__"));
}
