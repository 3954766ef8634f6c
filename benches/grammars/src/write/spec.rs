//! Writes a grammar as a lexgen spec.

use super::side::Module;
use super::{buffers, iterators, token_enum};
use crate::grammar::{Grammar, Switching};
use crate::patterns::as_chars;
use crate::rule::{Action, Boundary, Mode, Rule};

pub fn text(grammar: &Grammar) -> String {
    let generics = token_enum::generics(grammar);
    let tokens = token_enum::write(grammar, "Token", |_, _| String::new());
    let mut text = format!("%option token-type=\"Token{generics}\"\n%{{\n{tokens}%}}\n");
    text.extend(grammar.modes().skip(1).map(|mode| format!("%x {}\n", condition(mode))));
    text += "%%\n";
    for (kind, rule) in grammar.rules.iter().enumerate() {
        let begin = rule.next_mode.map(|mode| format!("yy.begin({}); ", condition(mode)));
        let (prefix, pattern) = (condition(rule.mode), pattern(rule));
        let (begin, action) = (begin.unwrap_or_default(), action(grammar, kind, rule));
        text += &format!("<{prefix}>{pattern} {{ {begin}{action} }}\n");
    }
    text
}

/// The module for a spec whose lexer has been generated as `NAME.rs`, in cargo's `OUT_DIR`.
pub fn module(grammar: &Grammar) -> Module<'_> {
    let name = grammar.name();
    let buffered = grammar.has_buffer().then(|| {
        let include = format!("include!(concat!(env!(\"OUT_DIR\"), \"/{name}_buffered.rs\"));");
        format!("mod buffered {{ {include} }}\n{}", buffers::functions("buffered::Lexer"))
    });
    Module {
        grammar,
        has_buffer: buffered.is_some(),
        items: format!(
            "include!(concat!(env!(\"OUT_DIR\"), \"/{name}.rs\"));\n\
             pub const STATE_BYTES: usize = size_of::<Lexer>();\n"
        ) + &buffered.unwrap_or_default(),
        on_slice: match grammar.counts_lines() {
            true => iterators::located("Lexer::new(text)", iterators::OWN_PLACE),
            false => iterators::single("Lexer::new(text)"),
        },
        on_reader: Some(iterators::single("Lexer::from_reader(text.as_bytes())")),
    }
}

fn condition(mode: Mode) -> String {
    if mode == 0 {
        "INITIAL".to_owned()
    } else {
        format!("IN{mode}")
    }
}

fn pattern(rule: &Rule) -> String {
    let look_ahead = match rule.boundary {
        None => "",
        Some(Boundary::Ascii) => "(?![A-Za-z0-9_])",
        Some(Boundary::Unicode) => r"(?!\w)",
    };
    as_chars(&rule.pattern) + look_ahead
}

fn action(grammar: &Grammar, kind: usize, rule: &Rule) -> String {
    if grammar.switching == Switching::InnerLexer {
        if rule.next_mode.unwrap_or(rule.mode) != 0 {
            return "yy.more();".to_owned();
        }
        if rule.mode != 0 {
            let entering =
                grammar.rules_of(0).find(|(_, other)| other.next_mode == Some(rule.mode));
            return format!("return Token::K{};", entering.expect("a rule enters the mode").0);
        }
    }
    match rule.action {
        Action::Skip | Action::LineBreak => String::new(),
        Action::Token => format!("return Token::K{kind};"),
        Action::Value { function, .. } => {
            format!("return Token::K{kind}(common::callbacks::{function}(yy.text()));")
        }
        Action::Bump { function } => format!(
            "if common::callbacks::{function}(&mut std::iter::from_fn(|| yy.input())) \
             {{ return Token::K{kind}; }} return Err(\"unclosed\");"
        ),
        Action::BumpEach { function } => format!(
            "while yy.input().is_some_and(common::callbacks::{function}) {{}} return Token::K{kind};"
        ),
    }
}
