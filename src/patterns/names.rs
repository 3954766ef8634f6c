//! Groups that share a name. `regex-syntax` refuses all such, so it is shown stand-ins for the names.

use std::collections::HashSet;
use std::ops::Range;

use regex_syntax::ast::{Ast, GroupKind};

use super::errors::{bytes, fault};
use crate::diagnostic::Diagnostic;

/// Replaces the name at `place` by one that is as long and not in `regex`, if there is one.
pub fn disguise(regex: &mut String, place: Range<usize>) -> Option<()> {
    let letters = ('a'..='z').chain('A'..='Z');
    let pairs =
        letters.clone().flat_map(|one| letters.clone().map(move |two| format!("{one}{two}")));
    let mut names = pairs.map(|pair| format!("{pair:_<0$.0$}", place.len()));
    let name = names.find(|name| !regex.contains(&format!("<{name}>")))?;
    regex.replace_range(place, &name);
    Some(())
}

/// Gives each group the name that it has in `regex`. Returns those that a match may pass, and fails if
/// it can pass one twice.
pub fn restore<'r>(ast: &mut Ast, regex: &'r str) -> Result<HashSet<&'r str>, Diagnostic> {
    let (own, parts, is_choice) = match ast {
        Ast::Group(group) => {
            let mut own = None;
            if let GroupKind::CaptureName { name, .. } = &mut group.kind {
                name.name = own.insert(&regex[bytes(&name.span)]).to_string();
            }
            (own, std::slice::from_mut(&mut *group.ast), false)
        }
        Ast::Repetition(repeat) => return restore(&mut repeat.ast, regex),
        Ast::Concat(series) => (None, &mut series.asts[..], false),
        Ast::Alternation(choice) => (None, &mut choice.asts[..], true),
        _ => return Ok(HashSet::new()),
    };
    let mut passed = HashSet::from_iter(own);
    for part in parts {
        let twice = restore(part, regex)?.into_iter().filter(|name| !passed.insert(name)).min();
        if let Some(name) = twice.filter(|_| !is_choice) {
            return Err(fault(
                &format!("this rule has two groups named `{name}`"),
                regex,
                bytes(part.span()),
            )
            .help("only groups on different sides of a `|` may share a name"));
        }
    }
    Ok(passed)
}
