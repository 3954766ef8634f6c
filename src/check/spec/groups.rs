//! `yy.group` with a name that no group has.

use std::collections::BTreeSet;

use super::tokens::rust_tokens;
use crate::diagnostic::{nearest, Diagnostic};
use crate::spec::code::tokens::Kind;
use crate::spec::model::{Code, Spec};

/// An error for each such call in a spec whose code is Rust. An action may ask for the groups of
/// its own rules, and other code for those of any.
pub fn unknown_groups(spec: &Spec) -> Vec<Diagnostic> {
    if !(spec.uses("group") || spec.uses("group_span")) {
        return Vec::new();
    }
    let (mut by_action, mut all) = (vec![BTreeSet::new(); spec.actions.len()], BTreeSet::new());
    for rule in &spec.rules {
        let names = rule.pattern.group_names();
        all.extend(&names);
        rule.action.into_iter().for_each(|action| by_action[action.index()].extend(&names));
    }
    let actions =
        spec.actions.iter().zip(&by_action).map(|(action, names)| (&action.code, names, "this"));
    let shared = spec.shared_code().map(|code| (code, &all, "any"));
    actions
        .chain(shared)
        .flat_map(|(code, names, owner)| in_code(spec, code, names, owner))
        .collect()
}

fn in_code(spec: &Spec, code: &Code, names: &BTreeSet<&str>, owner: &str) -> Vec<Diagnostic> {
    let tokens = rust_tokens(code);
    let errors = tokens.windows(5).filter_map(|five| {
        let [receiver, ".", "group" | "group_span", "("] = [0, 1, 2, 3].map(|at| five[at].text)
        else {
            return None;
        };
        let is_plain = five[4].kind == Kind::Literal && !five[4].text.contains('\\');
        let name = five[4].text.split('"').nth(1).filter(|_| is_plain)?;
        (spec.handles.contains(receiver) && !names.contains(name)).then(|| {
            let error = Diagnostic::error(format!("there is no group `{name}` in {owner} rule"));
            let help = match Vec::from_iter(names.iter().copied()).join("`, `") {
                known if known.is_empty() => {
                    format!("name a part of the token with `(?<{name}>…)`")
                }
                known => format!("the groups are `{known}`"),
            };
            error
                .at(code.span_of(&five[4]))
                .help(help)
                .suggest(nearest(name, names.iter().copied()))
        })
    });
    errors.collect()
}
