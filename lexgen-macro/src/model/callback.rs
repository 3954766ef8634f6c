//! The user's code that runs on a match.

use proc_macro2::Span;
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{Expr, Ident, Pat};

/// An expression that can be called with the lexer.
pub struct Callback {
    pub expression: Expr,
    pub span: Span,
}

impl Callback {
    /// If it is a closure, its name for the lexer and its body.
    pub fn closure(&self) -> Option<(&Ident, &Expr)> {
        fn name(parameter: &Pat) -> Option<&Ident> {
            match parameter {
                Pat::Ident(name) => Some(&name.ident),
                Pat::Type(typed) => name(&typed.pat),
                _ => None,
            }
        }
        let Expr::Closure(closure) = &self.expression else { return None };
        Some((name(closure.inputs.first()?)?, &closure.body))
    }

    /// Whether it is `module::skip` or `|_| module::Skip`, which the engine can do by itself.
    pub fn only_skips(&self, module: &Ident) -> bool {
        let names = |expression: &Expr, item: &str| {
            let Expr::Path(path) = expression else { return false };
            let segments = path.path.segments.iter().map(|segment| &segment.ident);
            let segments: Vec<_> = segments.skip_while(|name| *name == "self").collect();
            matches!(segments[..], [owner, name] if owner == module && name == item)
        };
        match &self.expression {
            Expr::Closure(closure) => {
                matches!(closure.inputs.first(), Some(Pat::Wild(_))) && names(&closure.body, "Skip")
            }
            other => names(other, "skip"),
        }
    }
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
