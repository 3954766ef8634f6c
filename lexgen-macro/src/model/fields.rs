//! The named fields of a variant, each of which takes the group of its name.

use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Expr, Ident, Type};

use super::arguments::{self, set_once, value};
use crate::report::Report;

#[derive(Clone)]
pub struct Field {
    pub name: Ident,
    /// Whether its type is written `Option<…>`.
    pub is_optional: bool,
    pub type_span: proc_macro2::Span,
    /// `#[lexer(parse = …)]`
    pub parser: Option<Box<Expr>>,
}

impl Field {
    pub(super) fn read(field: &syn::Field, report: &mut Report) -> Option<Field> {
        let mut parser = None;
        let mut read_one = |input: ParseStream, report: &mut Report| {
            let name = Ident::parse_any(input)?;
            if name != "parse" {
                report.unknown(name.span(), "argument", &name.to_string(), ["parse"]);
                return arguments::skip_rest(input);
            }
            if field.ident.is_none() {
                report.error(name.span(), "`parse` is for named fields; this one takes a callback");
            }
            set_once(&mut parser, value(input)?, "`parse`", name.span(), report);
            Ok(())
        };
        for attribute in field.attrs.iter().filter(|attribute| attribute.path().is_ident("lexer")) {
            match attribute.meta.require_list() {
                Ok(list) => arguments::for_each(list.tokens.clone(), report, &mut read_one),
                Err(_) => report.error(attribute.path().span(), "expected `#[lexer(parse = …)]`"),
            }
        }
        let (is_optional, type_span) = (is_option(&field.ty), field.ty.span());
        Some(Field { name: field.ident.clone()?, is_optional, type_span, parser })
    }

    pub fn group(&self) -> String {
        self.name.unraw().to_string()
    }
}

fn is_option(ty: &Type) -> bool {
    match ty {
        Type::Path(named) => named.path.segments.last().is_some_and(|last| last.ident == "Option"),
        Type::Group(syn::TypeGroup { elem, .. }) | Type::Paren(syn::TypeParen { elem, .. }) => {
            is_option(elem)
        }
        _ => false,
    }
}
