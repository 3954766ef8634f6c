//! Calls of `yy`, and start conditions in them, that do not exist.

use std::collections::HashSet;

use crate::diagnostic::{nearest, Diagnostic, Lint};
use crate::spec::code::tokens::{significant, Kind};
use crate::spec::model::{Language, Spec};
use crate::spec::undeclared;

/// The templates of the type of `yy`.
const HANDLE: &str = concat!(
    include_str!("../../../templates/spec/handle.rs"),
    include_str!("../../../templates/spec/groups.rs")
);

/// Each suggestion compares with every start condition, so only this many names are reported.
const MAX_REPORTED: usize = 100;

/// The warnings about a spec whose code is Rust. A name that the code has in any other place too
/// may be declared there, and draws none.
pub fn unknown(spec: &Spec) -> Vec<Diagnostic> {
    let (mut calls, mut arguments, mut elsewhere) = (Vec::new(), Vec::new(), HashSet::new());
    for code in spec.code() {
        let mut before = [""; 4];
        for token in significant(&code.text, Language::Rust) {
            match before {
                _ if token.kind != Kind::Word => {}
                [.., "yy", "."] => calls.push((token.text, code.span_of(&token))),
                ["yy", ".", "begin" | "push", "("]
                    if is_whole_argument(&code.text[token.end()..]) =>
                {
                    arguments.push((token.text, code.span_of(&token)));
                }
                _ => _ = elsewhere.insert(token.text),
            }
            before = [before[1], before[2], before[3], token.text];
        }
    }

    let members = members();
    calls.retain(|(name, _)| !members.contains(name) && !elsewhere.contains(name));
    // With no near name it may be the method of a trait that the spec imports.
    let calls = calls.into_iter().take(MAX_REPORTED).filter_map(|(name, span)| {
        let meant = nearest(name, members.iter().copied())?;
        let warning = Diagnostic::lint(Lint::UnknownName, format!("`yy` has no `{name}`"));
        Some(warning.at(span).suggest(Some(meant)))
    });

    let conditions: HashSet<_> =
        spec.conditions.iter().map(|condition| condition.name_in_code(Language::Rust)).collect();
    arguments.retain(|&(name, _)| !conditions.contains(name) && !elsewhere.contains(name));
    arguments.retain(|(name, _)| !name.starts_with(char::is_numeric));
    let arguments = arguments.into_iter().take(MAX_REPORTED).map(|(name, span)| {
        undeclared(name, conditions.iter().map(String::as_str)).at(span).named(Lint::UnknownName)
    });
    calls.chain(arguments).collect()
}

fn is_whole_argument(after: &str) -> bool {
    after.trim_start().starts_with(')')
}

/// The public fields and methods of `yy`.
fn members() -> Vec<&'static str> {
    let public = HANDLE.lines().filter_map(|line| line.strip_prefix("    pub "));
    let names =
        public.filter_map(|item| item.trim_start_matches("fn ").split(['(', '<', ':']).next());
    names.collect()
}
