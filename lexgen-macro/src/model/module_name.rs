//! The name of the generated module.

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::Ident;

/// The enum's name in snake case: `Token` gives `token`, and `HTMLToken` gives `html_token`.
/// Where that cannot be, or would hide a crate that comes with Rust, `_lexer` is added.
pub fn of(name: &Ident) -> Ident {
    let name = name.unraw().to_string();
    let snake = snake_case(&name);
    let span = Span::call_site();
    if snake == name
        || matches!(snake.as_str(), "self" | "super" | "crate" | "std" | "core" | "alloc")
    {
        Ident::new(&format!("{snake}_lexer"), span)
    } else if snake == "gen" || syn::parse_str::<Ident>(&snake).is_err() {
        Ident::new_raw(&snake, span)
    } else {
        Ident::new(&snake, span)
    }
}

pub fn snake_case(name: &str) -> String {
    let letters: Vec<char> = name.chars().collect();
    let mut snake = String::new();
    for (index, letter) in letters.iter().enumerate() {
        let ends_word = |before: &char| match before.is_uppercase() {
            true => letters.get(index + 1).is_some_and(|after| after.is_lowercase()),
            false => *before != '_',
        };
        if letter.is_uppercase() && letters[..index].last().is_some_and(ends_word) {
            snake.push('_');
        }
        snake.extend(letter.to_lowercase());
    }
    snake
}

#[cfg(test)]
mod tests {
    #[test]
    fn names_are_valid_and_differ_from_the_enum() {
        for (name, module) in [
            ("Token", "token"),
            ("JsonToken", "json_token"),
            ("HTMLToken", "html_token"),
            ("Utf8Kind", "utf8_kind"),
            ("Raw_Token", "raw_token"),
            ("Type", "r#type"),
            ("Crate", "crate_lexer"),
            ("Core", "core_lexer"),
            ("token", "token_lexer"),
            ("Señal", "señal"),
        ] {
            assert_eq!(super::of(&syn::parse_str(name).unwrap()), module);
        }
    }
}
