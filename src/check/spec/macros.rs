//! Macros that are written as C's would be. In Rust they can neither see `yy` nor give a token.

use std::collections::{HashMap, HashSet};

use super::tokens::{fields_length, rust_tokens};
use crate::diagnostic::{Diagnostic, Lint};
use crate::spec::code::tokens::Token;
use crate::spec::model::{Code, Spec};

/// The warnings about the macros that actions call, even through others.
pub fn find(spec: &Spec) -> Vec<Diagnostic> {
    let mut bodies = HashMap::new();
    for code in spec.shared_code().filter(|code| code.text.contains("macro_rules")) {
        let (tokens, mut at) = (rust_tokens(code), 0);
        while let Some([first, _, name]) = tokens[at..].first_chunk() {
            let is_macro = first.text == "macro_rules";
            let length = if is_macro { 3 + fields_length(&tokens[at + 3..]) } else { 1 };
            bodies.extend(
                is_macro.then(|| (name.text, (code, tokens[at + 3..at + length].to_vec()))),
            );
            at += length;
        }
    }

    let (mut found, mut seen) = (Vec::new(), HashSet::new());
    let actions = spec.actions.iter().filter(|_| !bodies.is_empty());
    let mut pending: Vec<_> =
        actions.flat_map(|action| called(&rust_tokens(&action.code))).collect();
    while let Some(name) = pending.pop() {
        let Some((code, body)) = bodies.get(name).filter(|_| seen.insert(name)) else { continue };
        pending.extend(called(body));
        // A macro that is defined among statements sees their `yy`.
        let is_item = !spec.before.iter().chain(&spec.entry).any(|block| block.span == code.span);
        found.extend(free_handle(name, code, body).filter(|_| is_item));
        found.extend(bare_return(name, code, body));
    }
    found
}

fn called<'c>(tokens: &[Token<'c>]) -> Vec<&'c str> {
    let calls =
        tokens.windows(3).filter(|three| three[1].text == "!" && "([{".contains(three[2].text));
    calls.map(|three| three[0].text).collect()
}

fn free_handle(name: &str, code: &Code, body: &[Token<'_>]) -> Option<Diagnostic> {
    let uses = || body.windows(4).filter(|four| four[1].text == "yy" && four[0].text != "$");
    let is_path = |four: &[Token<'_>]| (four[2].text, four[3].text) == (":", ":");
    let is_bound = |four: &[Token<'_>]| matches!(four[0].text, "let" | "|") || four[2].text == ":";
    let mut values = uses().filter(|four| !is_path(four));
    let first = values.next().filter(|first| !is_bound(first))?;
    let message = format!("the macro `{name}` cannot see the `yy` of an action");
    let warning = Diagnostic::lint(Lint::ActionMacro, message).at(code.span_of(&first[1]));
    Some(warning.help(format!(
        "pass it, as in `{name}!(yy)`, or write a function that takes `yy: &mut Yy`"
    )))
}

fn bare_return(name: &str, code: &Code, body: &[Token<'_>]) -> Option<Diagnostic> {
    let opens_closure =
        |two: &[Token<'_>]| two[1].text == "|" && ["(", "=", ",", "move"].contains(&two[0].text);
    let mut before_any_function =
        body.windows(2).take_while(|two| two[0].text != "fn" && !opens_closure(two));
    let found = before_any_function.find(|two| two[0].text == "return" && two[1].text != "yy")?;
    let message = format!("a `return` in the macro `{name}` cannot give a token");
    let warning = Diagnostic::lint(Lint::ActionMacro, message).at(code.span_of(&found[0]));
    Some(warning.help(format!(
        "let the macro yield the value, and write `return {name}!(…)` in the action"
    )))
}
