//! Syntax errors in actions that come from the habits of other tools.

use crate::diagnostic::{nearest, Diagnostic};
use crate::spec::code::language::is_c_type;
use crate::spec::code::tokens::{significant, Kind};
use crate::spec::model::{Code, Language, Spec};

/// An error in the spec's Rust, with help if it has a well-known cause.
pub fn explain(spec: &Spec, error: Diagnostic) -> Diagnostic {
    let help = error.span().filter(|_| error.help.is_none()).and_then(|at| cause(spec, at.start));
    help.into_iter().fold(error, Diagnostic::help)
}

fn cause(spec: &Spec, at: usize) -> Option<&'static str> {
    let options = &spec.options;
    let mut types =
        [&options.token_type, &options.error_type, &options.extra_type].into_iter().flatten();
    if types.any(|ty| (ty.span.start..=ty.span.end).contains(&at) && is_c_type(&ty.text)) {
        return Some(
            "this is a type of C; name a Rust type, which the lexer owns and needs no pointer to",
        );
    }
    let is_at_include = |code: &Code| {
        let before = code.text.get(..at.checked_sub(code.span.start)?)?;
        let line = &code.text[before.rfind('\n').map_or(0, |end| end + 1)..];
        Some(line.trim_start().starts_with("%include"))
    };
    if spec.code().any(|code| is_at_include(code) == Some(true)) {
        return Some(
            "`%include` works in the first section and between rules; in Rust code, use `include!` or `mod`",
        );
    }
    let earlier = spec.actions.partition_point(|action| action.code.span.start <= at);
    let code = &spec.actions[..earlier].last()?.code;
    let (before, rest) = code.text.split_at_checked(at - code.span.start)?;
    if before.is_empty() && rest.starts_with("=>") {
        return Some("an action follows its pattern with no `=>`");
    }
    if significant(rest, Language::Rust).map(|token| token.text).eq([","]) {
        return Some("no `,` follows an action");
    }
    match significant(before, Language::Rust).collect::<Vec<_>>()[..] {
        [word] if word.kind != Kind::Word || word.text == "return" => None,
        [word] if nearest(word.text, ["return"]).is_some() => Some("did you mean `return`?"),
        [word] if word.end() < before.len() => {
            Some("a pattern ends at its first blank, unless that stands in double quotes")
        }
        _ => None,
    }
}
