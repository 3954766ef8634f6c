//! Slips in how Rust actions give their tokens, which rustc would miss or explain badly.

use std::collections::HashSet;

use crate::diagnostic::{Diagnostic, Lint};
use crate::spec::code::tokens::{significant, Kind, Token};
use crate::spec::model::{Code, Language, Spec};

/// The warnings about a spec whose code is Rust.
pub fn find(spec: &Spec) -> Vec<Diagnostic> {
    let Some(token_type) = &spec.options.token_type else {
        return Vec::from_iter(missing_type(spec));
    };
    let name = token_type.text.split('<').next().unwrap_or_default();
    let name = name.rsplit(':').next().unwrap_or_default().trim();
    let dropped = spec.actions.iter().flat_map(|action| dropped(&action.code, name));
    dropped.chain(missing_lifetime(spec, token_type)).collect()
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

/// A warning for each statement that is only a variant of the token type.
fn dropped(code: &Code, token_type: &str) -> Vec<Diagnostic> {
    if !(code.text.contains(';') && code.text.contains(token_type)) {
        return Vec::new();
    }
    let tokens = rust_tokens(code);
    let (mut found, mut at) = (Vec::new(), 0);
    while at < tokens.len() {
        let starts_statement = at == 0 || matches!(tokens[at - 1].text, "{" | "}" | ";");
        let is_candidate = starts_statement && tokens[at].text == token_type;
        let length = is_candidate.then(|| variant_length(&tokens[at..])).flatten();
        at += length.unwrap_or(1);
        if let Some(end) = length.and(tokens.get(at)).filter(|end| end.text == ";") {
            let warning = Diagnostic::lint(Lint::DroppedToken, "this token is never given out")
                .label(code.span_of(end), "this drops it, and the lexer scans on");
            found.push(warning.help("remove the `;`, or put `return` before the token"));
        }
    }
    found
}

/// How many tokens a leading `Type::Variant` takes, with its fields if it has any in parentheses.
fn variant_length(tokens: &[Token<'_>]) -> Option<usize> {
    const PATH: usize = 4;
    let [owner, first, second, variant] = tokens.first_chunk::<PATH>()?;
    let is_path = owner.kind == Kind::Word && (first.text, second.text) == (":", ":");
    if !(is_path && variant.text.starts_with(char::is_uppercase)) {
        return None;
    }
    let mut depth = 0_usize;
    let is_inside = |token: &&Token<'_>| {
        let was_inside = depth > 0;
        match token.text {
            "(" => depth += 1,
            ")" if was_inside => depth -= 1,
            _ => {}
        }
        was_inside || depth > 0
    };
    Some(PATH + tokens[PATH..].iter().take_while(is_inside).count())
}

fn rust_tokens(code: &Code) -> Vec<Token<'_>> {
    significant(&code.text, Language::Rust).collect()
}
