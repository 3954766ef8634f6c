//! A module of the user's with the name of the generated one.
//!
//! rustc answers that with a dozen errors, none of which says what to do. A derive sees only its
//! enum, so this looks at the source file, where the compiler tells which that is. The text cannot
//! show what is compiled, so it gives only a suspicion, which the expansion has rustc check.

use proc_macro2::{TokenStream, TokenTree};
use syn::Ident;

/// Whether the enum `name` seems to stand beside a `mod module`.
pub fn is_suspected(module: &Ident, name: &Ident) -> bool {
    let text = name.span().local_file().and_then(|path| std::fs::read_to_string(path).ok());
    let (module, name) = (module.to_string(), name.to_string());
    let text = text.filter(|text| text.contains(&format!("mod {module}")));
    let tokens = text.and_then(|text| text.trim_start_matches('\u{feff}').parse().ok());
    let mut verdicts = Vec::new();
    search(tokens.unwrap_or_default(), &module, &name, &mut verdicts);
    !verdicts.is_empty() && !verdicts.contains(&false)
}

/// Adds for each scope with such an enum whether it has the module too.
fn search(scope: TokenStream, module: &str, name: &str, verdicts: &mut Vec<bool>) {
    let (mut has_enum, mut has_module, mut previous) = (false, false, String::new());
    for token in scope {
        let mut word = String::new();
        match token {
            TokenTree::Ident(ident) => word = ident.to_string(),
            TokenTree::Group(group) => search(group.stream(), module, name, verdicts),
            _ => {}
        }
        has_enum |= previous == "enum" && word == name;
        has_module |= previous == "mod" && word == module;
        previous = word;
    }
    verdicts.extend(has_enum.then_some(has_module));
}
