//! A module of the user's with the name of the generated one.
//!
//! rustc answers that with a dozen errors, none of which says what to do. A derive sees only its
//! enum, so this looks at the source file, where the compiler tells which that is.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::Ident;

/// Whether the enum `name` certainly stands beside a `mod module`.
pub fn is_taken(module: &Ident, name: &Ident) -> bool {
    let text = name.span().local_file().and_then(|path| std::fs::read_to_string(path).ok());
    let (module, name) = (module.to_string(), name.to_string());
    let text = text.filter(|text| text.contains(&format!("mod {module}")));
    let tokens = text.and_then(|text| text.trim_start_matches('\u{feff}').parse().ok());
    let mut verdicts = Vec::new();
    search(tokens.unwrap_or_default(), &module, &name, &mut verdicts);
    !verdicts.is_empty() && !verdicts.contains(&false)
}

/// Adds for each scope with such an enum whether it has the module too, under no `cfg`.
fn search(scope: TokenStream, module: &str, name: &str, verdicts: &mut Vec<bool>) {
    let (mut has_enum, mut has_module, mut is_conditional) = (false, false, false);
    let mut previous = String::new();
    for token in scope {
        let mut word = String::new();
        match token {
            TokenTree::Ident(ident) => word = ident.to_string(),
            TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
                is_conditional |= group.stream().to_string().starts_with("cfg");
            }
            TokenTree::Group(group) => {
                is_conditional &= group.delimiter() != Delimiter::Brace;
                search(group.stream(), module, name, verdicts);
            }
            TokenTree::Punct(mark) => is_conditional &= mark.as_char() != ';',
            TokenTree::Literal(_) => {}
        }
        has_enum |= previous == "enum" && word == name;
        has_module |= previous == "mod" && word == module && !is_conditional;
        previous = word;
    }
    verdicts.extend(has_enum.then_some(has_module));
}
