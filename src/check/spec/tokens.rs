//! A `token-type` that is missing or incomplete, which rustc would explain badly.

use std::collections::HashSet;

use crate::diagnostic::{Diagnostic, Lint};
use crate::spec::code::tokens::{significant, Kind, Token};
use crate::spec::model::{Code, Language, Spec};

/// The warnings about a spec whose code is Rust.
pub fn find(spec: &Spec) -> Vec<Diagnostic> {
    Vec::from_iter(match &spec.options.token_type {
        Some(token_type) => missing_lifetime(spec, token_type),
        None => missing_type(spec),
    })
}

/// The first action that gives a variant of an enum of the spec, where tokens are numbers.
fn missing_type(spec: &Spec) -> Option<Diagnostic> {
    let mut enums = HashSet::new();
    for tokens in spec.shared_code().map(rust_tokens) {
        enums.extend(tokens.windows(2).filter(|two| two[0].text == "enum").map(|two| two[1].text));
    }
    spec.actions.iter().filter(|_| !enums.is_empty()).find_map(|action| {
        let tokens = rust_tokens(&action.code);
        let start = tokens.iter().position(|token| !matches!(token.text, "{" | "return"))?;
        let (owner, length) = (tokens[start], variant_length(&tokens[start..])?);
        let is_all = tokens[start + length..].iter().all(|token| matches!(token.text, ";" | "}"));
        (is_all && enums.contains(owner.text)).then(|| {
            Diagnostic::lint(Lint::TokenType, "tokens are `i32`, since `token-type` is not set")
                .label(action.code.span_of(&owner), "this is another type")
                .help(format!("write `%option token-type=\"{}\"`", owner.text))
        })
    })
}

/// `token-type="Token"` for `enum Token<'a>`.
fn missing_lifetime(spec: &Spec, token_type: &Code) -> Option<Diagnostic> {
    let name = token_type.text.trim();
    spec.shared_code().find_map(|code| {
        let lifetime = rust_tokens(code).windows(5).find_map(|five| {
            match [0, 1, 2, 3, 4].map(|place| five[place].text) {
                ["enum" | "struct", declared, "<", "'", lifetime] if declared == name => {
                    Some(lifetime)
                }
                _ => None,
            }
        })?;
        let warning = Diagnostic::lint(Lint::TokenType, format!("`{name}` lacks its lifetime"));
        Some(warning.at(token_type.span).help(format!("write `\"{name}<'{lifetime}>\"`")))
    })
}

/// How many tokens a leading `Type::Variant` takes, with its fields if it has any.
fn variant_length(tokens: &[Token<'_>]) -> Option<usize> {
    const PATH: usize = 4;
    let [owner, first, second, variant] = tokens.first_chunk::<PATH>()?;
    let is_path = owner.kind == Kind::Word && (first.text, second.text) == (":", ":");
    if !(is_path && variant.text.starts_with(char::is_uppercase)) {
        return None;
    }
    Some(PATH + fields_length(&tokens[PATH..]))
}

/// How many tokens the parentheses or braces at the start take, if there are any.
pub fn fields_length(tokens: &[Token<'_>]) -> usize {
    let mut depth = 0_usize;
    let is_inside = |(index, token): &(usize, &Token<'_>)| {
        let was_inside = depth > 0;
        match token.text {
            "(" | "{" if was_inside || *index == 0 => depth += 1,
            ")" | "}" if was_inside => depth -= 1,
            _ => {}
        }
        was_inside || depth > 0
    };
    tokens.iter().enumerate().take_while(is_inside).count()
}

pub fn rust_tokens(code: &Code) -> Vec<Token<'_>> {
    significant(&code.text, Language::Rust).collect()
}
