//! The user's code that runs on a match.

use proc_macro2::Span;
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::Expr;

/// An expression that can be called with the lexer.
pub struct Callback {
    pub expression: Expr,
    pub span: Span,
}

impl Parse for Callback {
    fn parse(input: ParseStream) -> syn::Result<Callback> {
        let mut expression = input.parse()?;
        // A macro that writes the enum puts invisible brackets around each `$expression`.
        while let Expr::Group(syn::ExprGroup { expr, .. })
        | Expr::Paren(syn::ExprParen { expr, .. }) = expression
        {
            expression = *expr;
        }
        Ok(Callback { span: expression.span(), expression })
    }
}
