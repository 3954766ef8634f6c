//! Checks what a rule asks of its named groups.

use std::collections::HashSet;

use lexgen::__private::{Diagnostic, Regex};
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Ident, LitStr};

use crate::model::{Callback, Field, Rule, Target};
use crate::report::Report;

/// The groups of all rules that fill fields, each with its variant.
pub struct Known<'m>(HashSet<(&'m Ident, String)>);

impl<'m> Known<'m> {
    pub fn new<'p>(rules: impl Iterator<Item = (&'m Rule, &'p Regex)>) -> Self {
        let mut known = HashSet::new();
        for (rule, pattern) in rules {
            if let Target::Fields(variant, _) = &rule.target {
                known.extend(pattern.group_names().into_iter().map(|name| (variant, name.into())));
            }
        }
        Known(known)
    }
}

/// The names of the rule's groups, or `None` if its variant cannot be filled from them. `pattern` is
/// `None` for the end of the input.
pub fn check(
    rule: &Rule,
    pattern: Option<&Regex>,
    known: &Known<'_>,
    report: &mut Report,
) -> Option<Vec<String>> {
    let pattern = pattern.unwrap_or(&Regex::Empty);
    let (names, errors) = (pattern.group_names(), report.error_count());
    if let Target::Fields(variant, fields) = &rule.target {
        for field in fields {
            let is_known = known.0.contains(&(variant, field.group()));
            check_field(field, is_known, pattern, report);
        }
        if let Some(callback) = &rule.callback {
            let message = format!(
                "the fields of `{variant}` are filled from groups, so it takes no callback"
            );
            let help = "for a callback, give the variant one unnamed field and call `lex.group(…)`";
            report.add(callback.span, Diagnostic::error(message).help(help));
        }
    }
    let is_sound = report.error_count() == errors;

    if let Some((lexer, body)) = rule.callback.as_ref().and_then(Callback::closure) {
        let mut asked = Vec::new();
        find_calls(body.to_token_stream(), &lexer.to_string(), &mut asked);
        for name in asked.iter().filter(|name| !names.contains(&name.value().as_str())) {
            report.add(name.span(), unknown(&name.value(), &names));
        }
    }
    is_sound.then(|| names.into_iter().map(str::to_owned).collect())
}

/// `is_known` says that this rule or another of the variant has the field's group.
fn check_field(field: &Field, is_known: bool, pattern: &Regex, report: &mut Report) {
    let name = field.group();
    if !is_known {
        report.add(field.name.span(), unknown(&name, &pattern.group_names()));
    } else if !field.is_optional && !pattern.always_captures(&name) {
        let error = Diagnostic::error(format!("the group `{name}` may take no part in a match"));
        report.add(field.name.span(), error.help("make the field an `Option`"));
    }
}

fn unknown(name: &str, names: &[&str]) -> Diagnostic {
    let help = match names {
        [] => format!("name a part of the token with `(?<{name}>…)`"),
        _ => format!("the groups are `{}`", names.join("`, `")),
    };
    let meant = lexgen::__private::nearest(name, names.iter().copied());
    Diagnostic::error(format!("there is no group `{name}` in this rule")).help(help).suggest(meant)
}

/// The literal of each `lexer.group("…")` or `lexer.group_span("…")`. After a call that moves the
/// lexer on, the groups are those of another rule.
fn find_calls(code: TokenStream, lexer: &str, asked: &mut Vec<LitStr>) -> bool {
    let mut before: [String; 3] = Default::default();
    for token in code {
        let mut text = String::new();
        match (token, before.each_ref().map(String::as_str)) {
            (TokenTree::Group(list), [receiver, ".", "group" | "group_span"])
                if receiver == lexer =>
            {
                asked.extend(syn::parse2(list.stream()));
            }
            (_, [receiver, ".", "next" | "nth" | "find" | "by_ref"]) if receiver == lexer => {
                return false
            }
            (TokenTree::Group(group), _) if !find_calls(group.stream(), lexer, asked) => {
                return false
            }
            (TokenTree::Group(_), _) => {}
            (other, _) => text = other.to_string(),
        }
        before.rotate_left(1);
        before[2] = text;
    }
    true
}
