//! The list of arguments in an attribute.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{token, Ident, Token};

use crate::report::Report;

/// Calls `read` for each argument in turn. A syntax error ends the list, since what follows it
/// could only be guessed at.
pub fn for_each(
    tokens: TokenStream,
    report: &mut Report,
    mut read: impl FnMut(ParseStream, &mut Report) -> syn::Result<()>,
) {
    let last_span = tokens.clone().into_iter().last().map(|token| token.span());
    let mut is_cut_short = false;
    let parser = |input: ParseStream| {
        while !input.is_empty() {
            // As in logos, no comma is needed after a closing parenthesis.
            let has_list = input.peek(Ident::peek_any) && input.peek2(token::Paren);
            read(input, report).inspect_err(|_| is_cut_short = input.is_empty())?;
            if input.peek(Token![,]) || !(input.is_empty() || has_list) {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(())
    };
    let Err(error) = parser.parse2(tokens) else { return };
    match last_span {
        // syn would point at the derive.
        Some(span) if is_cut_short => report.error(span, error.to_string()),
        _ => report.syntax_error(error),
    }
}

/// `= value`
pub fn value<T: Parse>(input: ParseStream) -> syn::Result<T> {
    input.parse::<Token![=]>()?;
    input.parse()
}

/// What stands between the parentheses that come next.
pub fn list(input: ParseStream) -> syn::Result<TokenStream> {
    let content;
    syn::parenthesized!(content in input);
    content.parse()
}

/// Passes over the rest of an argument that was reported.
pub fn skip_rest(input: ParseStream) -> syn::Result<()> {
    let mut open_angles = 0_usize;
    while !input.is_empty() && (open_angles > 0 || !input.peek(Token![,])) {
        match input.parse()? {
            TokenTree::Punct(punct) if punct.as_char() == '<' => open_angles += 1,
            TokenTree::Punct(punct) if punct.as_char() == '>' => {
                open_angles = open_angles.saturating_sub(1);
            }
            _ => {}
        }
    }
    Ok(())
}

/// Fills a setting that may be given only once.
pub fn set_once<T>(slot: &mut Option<T>, value: T, what: &str, span: Span, report: &mut Report) {
    match slot {
        Some(_) => report.error(span, format!("{what} is given twice")),
        None => *slot = Some(value),
    }
}
