//! The actions that may change the start condition in a way that a dry run cannot follow.

use std::collections::{HashMap, HashSet};

use crate::spec::code::tokens::{significant, tokens, Kind};
use crate::spec::model::{Language, Spec};
use crate::spec::switches::unconditional;

const C_CALLS: [&str; 3] = ["BEGIN", "yy_push_state", "yy_pop_state"];
const RUST_CALLS: [&str; 3] = ["begin", "push", "pop"];

/// For each action, whether it is one.
pub fn find(spec: &Spec) -> Vec<bool> {
    let helpers = switching_helpers(spec);
    let has_more = |code: &str| {
        let words: Vec<_> = significant(code, spec.language).map(|token| token.text).collect();
        let count = (0..words.len())
            .filter(|&at| is_switch(&words[..=at], spec) || helpers.contains(words[at]));
        count.count() > unconditional(code, spec).len()
    };
    spec.actions.iter().map(|action| has_more(&action.code.text)).collect()
}

/// Whether the last of these words is a call that changes the condition.
fn is_switch(words: &[&str], spec: &Spec) -> bool {
    match words {
        [.., "$", _, ".", call] => RUST_CALLS.contains(call),
        [.., receiver, ".", call] if spec.handles.contains(receiver) => RUST_CALLS.contains(call),
        _ => words.last().is_some_and(|call| C_CALLS.contains(call)),
    }
}

/// The spec's functions and macros that make such a call, themselves or through one another.
fn switching_helpers(spec: &Spec) -> HashSet<&str> {
    let (mut users, mut pending) = (HashMap::<&str, Vec<&str>>::new(), Vec::new());
    for code in spec.shared_code() {
        let (mut words, mut owner, mut depth, mut is_define) = (Vec::new(), None, 0, false);
        for token in tokens(&code.text, spec.language).filter(|token| token.kind != Kind::Comment) {
            if token.kind == Kind::LineEnd {
                is_define &= words.last() == Some(&"\\");
                continue;
            }
            words.push(token.text);
            depth += i32::from(token.text == "{") - i32::from(token.text == "}");
            match (spec.language, &words[..]) {
                (Language::Rust, &[.., "fn", name] | &[.., "macro_rules", "!", name]) => {
                    owner = Some(name)
                }
                (Language::C, &[.., "#", "define", name]) => {
                    (owner, is_define) = (Some(name), true)
                }
                (Language::C, &[.., name, "("]) if depth == 0 && !is_define => owner = Some(name),
                _ if is_switch(&words, spec) => pending.extend(owner),
                _ if token.kind == Kind::Word && (depth > 0 || is_define) => {
                    users.entry(token.text).or_default().extend(owner);
                }
                _ => {}
            }
        }
    }
    let mut helpers = HashSet::new();
    while let Some(name) = pending.pop() {
        if helpers.insert(name) {
            pending.extend(users.remove(name).unwrap_or_default());
        }
    }
    helpers
}
