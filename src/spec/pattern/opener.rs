//! What follows a `(`.

use super::token::{Flags, Group};
use crate::diagnostic::Diagnostic;

/// The kind of group whose `(` stands before `text`, and how much of `text` says so.
pub fn opener(text: &str) -> (Result<Group, Diagnostic>, usize) {
    let Some(rest) = text.strip_prefix('?') else { return (Ok(Group::Plain(Flags::default())), 0) };
    if rest.starts_with('!') {
        return (Ok(Group::NotBefore), 2);
    }
    match rest.strip_prefix('P').unwrap_or(rest).strip_prefix('<') {
        Some(name) if !name.starts_with(['=', '!']) => return named(name, text.len() - name.len()),
        _ => {}
    }
    let (mut flags, mut on, mut length) = (Flags::default(), true, 1);
    loop {
        match text[length..].chars().next().map(|letter| letter.to_ascii_lowercase()) {
            Some('i') => flags.caseless = Some(on),
            Some('s') => flags.dot_all = Some(on),
            Some('x') => flags.spaced = Some(on),
            Some('-') if on => on = false,
            Some(':') => return (Ok(Group::Plain(flags)), length + 1),
            found => return (Err(unknown(found)), length),
        }
        length += 1;
    }
}

/// `text` starts with the name, and `before` bytes have been taken.
fn named(text: &str, before: usize) -> (Result<Group, Diagnostic>, usize) {
    let length = text.find(|c: char| c != '_' && !c.is_alphanumeric()).unwrap_or(text.len());
    if length > 0 && !text.starts_with(char::is_numeric) && text[length..].starts_with('>') {
        return (Ok(Group::Named), before + length + 1);
    }
    let error = Diagnostic::error("expected the name of a group, and then `>`")
        .help("a name has letters, digits and `_`, and starts with no digit");
    (Err(error), before + length)
}

fn unknown(found: Option<char>) -> Diagnostic {
    Diagnostic::error("unknown kind of group").help(match found {
        Some(')') => {
            "flags apply to a group, as in `(?i:abc)`; `%option caseless` covers all rules"
        }
        Some('=') => "to look ahead, write trailing context, as in `a/b`",
        Some('<') => "a rule cannot look back, but a start condition can remember what came before",
        _ => {
            "the groups are `(…)`, `(?:…)`, `(?<name>…)`, `(?![class])`, `(?# comment)`, and \
             `(?i:…)` with the flags i, s and x"
        }
    })
}
