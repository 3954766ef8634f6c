//! `concat!` and `stringify!` in the place of a literal. A derive gets them unexpanded.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Lit, Macro, Token};

pub fn comes_next(input: ParseStream) -> bool {
    input.fork().parse::<Macro>().is_ok()
}

/// The tokens of the literal or the macro call that comes next.
pub fn literal_tokens(input: ParseStream) -> syn::Result<TokenStream> {
    Ok(match comes_next(input) {
        true => input.parse::<Macro>()?.into_token_stream(),
        false => input.parse::<TokenTree>()?.into(),
    })
}

/// The text that the call gives, and where it stands.
pub fn expand(input: ParseStream) -> syn::Result<(String, Span)> {
    let call: Macro = input.parse()?;
    let name = call.path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default();
    let span = call.path.span();
    let text = match name.as_str() {
        "stringify" => call.tokens.to_string(),
        "concat" => {
            let parts =
                |input: ParseStream| Punctuated::<_, Token![,]>::parse_terminated_with(input, part);
            parts.parse2(call.tokens)?.into_iter().collect()
        }
        _ => {
            let message = format!(
                "a derive cannot expand `{name}!`\n\
                 help: a pattern is a literal, or `concat!` or `stringify!` of some; \
                 to share one, write `#[lexer(subpattern name = \"…\")]`"
            );
            return Err(syn::Error::new(span, message));
        }
    };
    Ok((text, span))
}

/// An argument of `concat!`.
fn part(input: ParseStream) -> syn::Result<String> {
    if comes_next(input) {
        return Ok(expand(input)?.0);
    }
    let error = input.error("expected a literal; a derive cannot see the value of a constant");
    Ok(match input.parse().map_err(|_| error)? {
        Lit::Str(text) => text.value(),
        Lit::Char(character) => character.value().into(),
        Lit::Int(number) => number.base10_digits().to_owned(),
        Lit::Float(number) => number.base10_digits().to_owned(),
        Lit::Bool(truth) => truth.value.to_string(),
        other => return Err(syn::Error::new(other.span(), "`concat!` cannot join bytes")),
    })
}
