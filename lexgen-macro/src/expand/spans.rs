//! The spans and names of generated code that stands among the user's.

use proc_macro2::{Span, TokenStream};
use syn::Ident;

/// A span whose type errors are shown at `place`, though lints know that the user did not write it.
pub fn generated(place: Span) -> Span {
    Span::mixed_site().located_at(place)
}

/// A variable that the user's code cannot see. Hygiene does not keep it apart from the user's
/// constants, but the underscores do.
pub fn local(name: &str, place: Span) -> Ident {
    Ident::new(&format!("__{name}"), generated(place))
}

/// This name, with as many underscores after it as keep it apart from those in `code`.
pub fn unused(name: &str, code: &TokenStream) -> Ident {
    let (code, mut name) = (code.to_string(), name.to_owned());
    while code.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == name) {
        name.push('_');
    }
    Ident::new(&name, Span::call_site())
}
