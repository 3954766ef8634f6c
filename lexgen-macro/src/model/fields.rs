//! The named fields of a variant, each of which takes the group of its name.

use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Ident, Type};

#[derive(Clone)]
pub struct Field {
    pub name: Ident,
    /// Whether its type is written `Option<…>`.
    pub is_optional: bool,
    pub type_span: proc_macro2::Span,
}

impl Field {
    pub(super) fn new(field: &syn::Field) -> Option<Field> {
        let (is_optional, type_span) = (is_option(&field.ty), field.ty.span());
        Some(Field { name: field.ident.clone()?, is_optional, type_span })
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
