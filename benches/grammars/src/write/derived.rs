//! Writes a grammar as enums, for logos or for lexgen's derive.

use super::side::Module;
use super::{buffers, iterators, token_enum};
use crate::grammar::{Grammar, Switching};
use crate::rule::{Action, Boundary, Mode, Rule};

/// Whose derive an enum is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Logos,
    Lexgen,
}

pub fn module(grammar: &Grammar, dialect: Dialect) -> Module<'_> {
    let has_modes = grammar.modes().len() > 1;
    let is_one_enum = dialect == Dialect::Lexgen && grammar.switching == Switching::Conditions;
    let mut items = match is_one_enum {
        true => one_enum(grammar),
        false => grammar.modes().map(|mode| enum_of_mode(grammar, dialect, mode)).collect(),
    };
    items += match dialect {
        Dialect::Logos => "use logos::{Lexer, Logos};\n",
        Dialect::Lexgen => "use m0::Lexer;\n",
    };
    items += "pub const STATE_BYTES: usize = size_of::<Lexer<M0>>();\n";
    let on_slice = match grammar.switching {
        Switching::Morph => iterators::morphing(grammar),
        Switching::Conditions if has_modes && !is_one_enum => iterators::side_by_side(grammar),
        _ if grammar.counts_lines() => iterators::located(
            "M0::lexer(text)",
            match dialect {
                Dialect::Logos => iterators::PLACE_IN_EXTRAS,
                Dialect::Lexgen => iterators::OWN_PLACE,
            },
        ),
        _ => iterators::single("M0::lexer(text)"),
    };
    let on_reader =
        is_one_enum.then(|| iterators::single("M0::lexer_from_reader(text.as_bytes())"));
    let has_buffer = dialect == Dialect::Lexgen && grammar.has_buffer();
    if has_buffer {
        items += &write_enum(grammar, dialect, "Buffered", Some("buffer".into()), |rule| {
            Some(callback(rule, dialect))
        });
        items += &buffers::functions("Buffered");
    }
    Module { grammar, items, on_slice, on_reader, has_buffer }
}

/// All modes in one enum, as only lexgen can have them.
fn one_enum(grammar: &Grammar) -> String {
    let name = |mode| if mode == 0 { "Initial".to_owned() } else { format!("In{mode}") };
    let modes: Vec<_> = grammar.modes().skip(1).map(name).collect();
    let settings = (!modes.is_empty()).then(|| format!("modes({})", modes.join(", ")));
    write_enum(grammar, Dialect::Lexgen, "M0", settings, |rule| {
        let mode = (rule.mode != 0).then(|| format!(", mode = {}", name(rule.mode)));
        let switch = rule.next_mode.map(|next| format!(", switch = {}", name(next)));
        let callback = callback(rule, Dialect::Lexgen);
        Some(callback + &mode.unwrap_or_default() + &switch.unwrap_or_default())
    })
}

fn enum_of_mode(grammar: &Grammar, dialect: Dialect, mode: Mode) -> String {
    let extras = grammar.counts_lines().then(|| "extras = common::lines::Lines".to_owned());
    write_enum(grammar, dialect, &format!("M{mode}"), extras, |rule| match rule.next_mode {
        _ if rule.mode != mode => None,
        Some(inner) if mode == 0 && grammar.switching == Switching::InnerLexer => {
            Some(inner_lexer(grammar, inner))
        }
        _ => Some(callback(rule, dialect)),
    })
}

/// `more` gives a rule's further arguments, or `None` if the rule is not in this enum.
fn write_enum(
    grammar: &Grammar,
    dialect: Dialect,
    name: &str,
    setting: Option<String>,
    more: impl Fn(&Rule) -> Option<String>,
) -> String {
    let (derive, helper) = match dialect {
        Dialect::Logos => ("logos::Logos", "logos"),
        Dialect::Lexgen => ("lexgen_macro::Lexer", "lexer"),
    };
    // Priorities follow the order of the rules.
    let rest = |kind, rule: &Rule| {
        Some(format!("{}, priority = {}", more(rule)?, grammar.rules.len() - kind))
    };
    let regex = |rule: &Rule, rest| format!("({:?}{rest}, allow_greedy = true)", rule.pattern);
    let skipped = grammar.rules.iter().enumerate().filter(|(_, rule)| rule.action.is_skip());
    let skips =
        skipped.filter_map(|(kind, rule)| Some(format!("skip{}", regex(rule, rest(kind, rule)?))));
    let settings: String = setting
        .into_iter()
        .chain(skips)
        .map(|setting| format!("#[{helper}({setting})]\n"))
        .collect();
    let body = token_enum::write(grammar, name, |kind, rule| {
        match (rest(kind, rule).filter(|_| !rule.action.is_skip()), rule.literal) {
            (None, _) => String::new(),
            (Some(rest), _) if rule.boundary.is_some() => bounded(rule, dialect, &rest),
            (Some(rest), Some(text)) if rule.is_caseless => {
                format!("#[token({text:?}{rest}, ignore(case))]")
            }
            (Some(rest), Some(text)) => format!("#[token({text:?}{rest})]"),
            (Some(rest), None) => format!("#[regex{}]", regex(rule, rest)),
        }
    });
    format!("#[derive({derive})]\n{settings}{body}")
}

/// The attribute of a rule that has a boundary.
fn bounded(rule: &Rule, dialect: Dialect, rest: &str) -> String {
    match (rule.boundary, dialect) {
        (Some(Boundary::Unicode), Dialect::Lexgen) => {
            format!(r#"#[regex({:?}{rest}, not_followed_by = r"\w")]"#, rule.pattern)
        }
        _ => format!("#[regex({:?}{rest})]", rule.pattern.clone() + r"(?-u:\b)"),
    }
}

fn callback(rule: &Rule, dialect: Dialect) -> String {
    match rule.action {
        Action::LineBreak if dialect == Dialect::Logos => {
            ", |lex| { let end = lex.span().end; lex.extras.start_line(end) }".to_owned()
        }
        Action::Token | Action::Skip | Action::LineBreak => String::new(),
        Action::Value { function, .. } => {
            format!(", |lex| common::callbacks::{function}(lex.slice())")
        }
        Action::Bump { function } => format!(
            ", |lex| {{
                let mut rest = lex.remainder().chars();
                let is_closed = common::callbacks::{function}(&mut rest);
                lex.bump(lex.remainder().len() - rest.as_str().len());
                is_closed
            }}"
        ),
        Action::BumpEach { function } => format!(
            ", |lex| {{
                while let Some(&byte) = lex.remainder().as_bytes().first() {{
                    lex.bump(1);
                    if !common::callbacks::{function}(byte.into()) {{ break; }}
                }}
            }}"
        ),
    }
}

/// A callback that lexes the remainder in another mode, up to the token that leaves that mode.
fn inner_lexer(grammar: &Grammar, mode: Mode) -> String {
    let leaving = grammar.rules_of(mode).find(|(_, rule)| rule.next_mode.is_some());
    let (last, _) = leaving.expect("a rule leaves the mode");
    format!(
        ", |lex| {{
            let mut inner = M{mode}::lexer(lex.remainder());
            loop {{
                match inner.next() {{
                    Some(Ok(M{mode}::K{last})) => {{ lex.bump(inner.span().end); break true; }}
                    Some(Ok(_)) => {{}}
                    _ => break false,
                }}
            }}
        }}"
    )
}
