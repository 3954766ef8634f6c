//! The types that a spec names in its options.

use syn::visit::{self, Visit};

use super::edits::{Edits, Snippet};
use super::error::SyntaxError;
use super::parse::parse;
use crate::spec::model::Code;

/// What generated code calls the lifetime of the input.
const INPUT_LIFETIME: &str = "'input";

/// A type in which every lifetime but `'static` has become that of the input.
pub struct UserType {
    pub code: Snippet,
    /// The same, edited and with no comment.
    pub text: String,
    pub has_lifetime: bool,
    /// Whether the user wrote `'input`.
    pub names_input: bool,
}

impl UserType {
    pub fn parse(Code { text, span, .. }: &Code) -> Result<UserType, SyntaxError> {
        let mut finder = Lifetimes::default();
        finder.visit_type(&parse(text, <syn::Type as syn::parse::Parse>::parse)?);
        let Lifetimes { edits, has_lifetime, names_input } = finder;
        // Tokenizing again drops any comment, which could hide the code after the type.
        let code = Snippet::new(text, span.start, 0..text.len(), edits);
        let text = code.edited();
        let text = match text.parse::<proc_macro2::TokenStream>() {
            Ok(tokens) if text.contains('/') => tokens.to_string(),
            _ => text.trim().to_owned(),
        };
        Ok(UserType { code, text, has_lifetime, names_input })
    }
}

#[derive(Default)]
struct Lifetimes {
    edits: Edits,
    has_lifetime: bool,
    names_input: bool,
}

impl Visit<'_> for Lifetimes {
    fn visit_lifetime(&mut self, lifetime: &syn::Lifetime) {
        if lifetime.ident != "static" {
            let start = lifetime.apostrophe.byte_range().start;
            self.edits.replace(start..lifetime.ident.span().byte_range().end, INPUT_LIFETIME);
            self.has_lifetime = true;
            self.names_input |= lifetime.ident == "input";
        }
    }

    fn visit_type_reference(&mut self, reference: &syn::TypeReference) {
        if reference.lifetime.is_none() {
            self.edits.insert(reference.and_token.span.byte_range().end, "'input ");
            self.has_lifetime = true;
        }
        visit::visit_type_reference(self, reference);
    }

    // The lifetimes in the type of a function are its own.
    fn visit_type_fn_ptr(&mut self, _: &syn::TypeFnPtr) {}

    fn visit_parenthesized_generic_arguments(&mut self, _: &syn::ParenthesizedGenericArguments) {}
}
