//! Checks what a rule asks of its named groups.

use lexgen::__private::{Diagnostic, Regex};
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Expr, LitStr, Pat};

use crate::model::{Field, Rule, Target};
use crate::report::Report;

/// The names of the rule's groups, or `None` if its variant cannot be filled from them. `pattern` is
/// `None` for the end of the input.
pub fn check(rule: &Rule, pattern: Option<&Regex>, report: &mut Report) -> Option<Vec<String>> {
    let pattern = pattern.unwrap_or(&Regex::Empty);
    let (names, errors) = (pattern.group_names(), report.error_count());
    if let Target::Fields(variant, fields) = &rule.target {
        fields.iter().for_each(|field| check_field(field, pattern, &names, report));
        if let Some(callback) = &rule.callback {
            let message = format!(
                "the fields of `{variant}` are filled from groups, so it takes no callback"
            );
            let help = "for a callback, give the variant one unnamed field and call `lex.group(…)`";
            report.add(callback.span, Diagnostic::error(message).help(help));
        }
    }
    let is_sound = report.error_count() == errors;

    if let Some(Expr::Closure(closure)) =
        rule.callback.as_ref().map(|callback| &callback.expression)
    {
        let mut asked = Vec::new();
        if let Some(lexer) = closure.inputs.first().and_then(parameter_name) {
            find_calls(closure.body.to_token_stream(), &lexer, &mut asked);
        }
        for name in asked.iter().filter(|name| !names.contains(&name.value().as_str())) {
            report.add(name.span(), unknown(&name.value(), &names));
        }
    }
    is_sound.then(|| names.into_iter().map(str::to_owned).collect())
}

fn check_field(field: &Field, pattern: &Regex, names: &[&str], report: &mut Report) {
    let name = field.group();
    if !names.contains(&name.as_str()) {
        report.add(field.name.span(), unknown(&name, names));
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

fn parameter_name(parameter: &Pat) -> Option<String> {
    match parameter {
        Pat::Ident(name) => Some(name.ident.to_string()),
        Pat::Type(typed) => parameter_name(&typed.pat),
        _ => None,
    }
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
