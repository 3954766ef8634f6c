//! `#[derive(Lexer)]`: a fast table-driven lexer from an enum of tokens.
//!
//! Put a pattern on each variant, and the enum gets a function `lexer` that returns an iterator of its
//! tokens. The generated code depends on no crate. [`Lexer`](macro@Lexer) has an example and lists the
//! attributes.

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
///
/// ```
/// use lexgen_macro::Lexer;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Token<'s> {
///     #[token("let")]
///     Let,
///     #[regex("[a-z]+")]
///     Name(&'s str),
///     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
///     Number(u64),
/// }
///
/// let mut lexer = Token::lexer("let x 1");
/// assert_eq!(lexer.nth(1), Some(Ok(Token::Name("x"))));
/// assert_eq!(lexer.span(), 4..5);
/// ```
///
/// The enum gets the functions `lexer` and `lexer_with_extras` and, unless it borrows from the
/// input, `lexer_from_reader` and `chunked_lexer`. Their types, and those that callbacks use, are
/// in a module beside it that has its name in snake case, such as `token::Lexer`.
///
/// | On | Attribute |
/// |---|---|
/// | a variant | `#[token("text", …)]`, `#[regex("pattern", …)]`, `#[eof(…)]` |
/// | such a rule | a callback, `priority`, `ignore(…)`, `except`, `followed_by`, `not_followed_by`, `name`, `mode`, `switch`, `push`, `pop` |
/// | a named field | `#[lexer(parse = function)]` |
/// | the enum | `#[lexer(…)]` with `skip`, `eof`, `extras`, `error`, `utf8`, `subpattern`, `modes`, `type`, `lifetime`, `module`, `display`, `buffer`, `first_match`, `tables_only`, `omit`, `columns`, `tab`, `newline`, `skip_bom`, `no_std`, `forbid_unsafe`, `max_states`, `allow`, `warn`, `deny` |
///
/// The manual is the folder `docs` of the repository. Start with `first-enum.md`, or with
/// `from-logos.md` if you have an enum for logos. `derive.md` is the reference.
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

/// Defines two traits, by which one function can take any enum that derives [`Lexer`](macro@Lexer).
///
/// Every such enum is `Tokens<'s>`, or `Tokens<'s, [u8]>` if it reads bytes, and its lexer is a
/// `TokenLexer`. That holds for the enums of other crates too.
///
/// ```
/// lexgen_macro::lexer_traits!();
///
/// fn texts<'s, T: Tokens<'s, Extras: Default>>(source: &'s str) -> Vec<&'s str> {
///     let mut lexer = T::lexer(source);
///     std::iter::from_fn(|| lexer.next().map(|_| lexer.slice())).collect()
/// }
///
/// #[derive(lexgen_macro::Lexer)]
/// enum Digit {
///     #[regex("[0-9]")]
///     Any,
/// }
///
/// assert_eq!(texts::<Digit>("12"), ["1", "2"]);
/// ```
#[proc_macro]
pub fn lexer_traits(input: TokenStream) -> TokenStream {
    if let Some(argument) = input.into_iter().next() {
        let error = syn::Error::new(argument.span().into(), "`lexer_traits!` takes no arguments");
        return error.into_compile_error().into();
    }
    // In a module of their own, the user's names hide nothing that they use.
    let traits = include_str!("../templates/traits.rs");
    let items = format!(
        "mod __lexer_traits {{ {traits} }} pub use __lexer_traits::{{TokenLexer, Tokens}};"
    );
    items.parse().expect("the templates are Rust")
}

fn derive(input: syn::DeriveInput) -> Expansion {
    let mut report = Report::default();
    let model = model::read(input, &mut report);
    let plan = validate::validate(&model, &mut report);
    expand::expand(&model, &plan, report)
}
