//! Writes a grammar as a lexgen spec, as an enum for our derive, and as enums for logos.

use crate::grammars::{Grammar, Rule};
use crate::patterns::as_chars;

pub fn spec(grammar: &Grammar) -> String {
    let variants: String = (0..grammar.rules.len()).map(|kind| format!("K{kind}, ")).collect();
    let mut text =
        format!("%option token-type=\"Token\"\n%{{\npub enum Token {{ {variants}}}\n%}}\n");
    text.extend(grammar.modes().skip(1).map(|mode| format!("%x M{mode}\n")));
    text += "%%\n";
    let condition = |mode| if mode == 0 { "INITIAL".to_owned() } else { format!("M{mode}") };
    for (kind, rule) in grammar.rules.iter().enumerate() {
        let begin = rule.next_mode.map(|mode| format!("yy.begin({}); ", condition(mode)));
        let action = if rule.is_skipped { ";".into() } else { format!("return Token::K{kind};") };
        let (prefix, pattern) = (condition(rule.mode), as_chars(&rule.pattern));
        text += &format!("<{prefix}>{pattern} {}{action}\n", begin.unwrap_or_default());
    }
    text
}

/// The module that `language!` includes.
pub fn module(grammar: &Grammar) -> String {
    let literals: Vec<_> = grammar.rules.iter().map(|rule| rule.literal.unwrap_or("")).collect();
    format!(
        "pub const LITERALS: &[&str] = &{literals:?};\n\
         pub mod derived {{\n{}}}\n\
         pub mod logos {{\n{}}}\n",
        derived(grammar),
        logos(grammar),
    )
}

/// The arguments of a rule's attribute. Priorities follow the order of the rules.
fn arguments(grammar: &Grammar, kind: usize, rule: &Rule) -> String {
    format!("{:?}, priority = {}, allow_greedy = true", rule.pattern, grammar.rules.len() - kind)
}

fn derived(grammar: &Grammar) -> String {
    let (mut head, mut body) = (String::new(), String::new());
    for (kind, rule) in grammar.rules.iter().enumerate() {
        let mut arguments = arguments(grammar, kind, rule);
        if rule.mode != 0 {
            arguments += &format!(", mode = M{}", rule.mode);
        }
        match rule.next_mode {
            Some(0) => arguments += ", switch = Initial",
            Some(mode) => arguments += &format!(", switch = M{mode}"),
            None => {}
        }
        match rule.is_skipped {
            true => head += &format!("#[lexer(skip({arguments}))]\n"),
            false => body += &format!("#[regex({arguments})] K{kind} = {kind},\n"),
        }
    }
    let modes: Vec<_> = grammar.modes().skip(1).map(|mode| format!("M{mode}")).collect();
    if !modes.is_empty() {
        head += &format!("#[lexer(modes({}))]\n", modes.join(", "));
    }
    format!("#[derive(lexgen_macro::Lexer)]\n{head}pub enum Token {{\n{body}}}\n")
}

/// logos has an enum for each mode. Their lexers are kept side by side, and a switch moves the next
/// one up to the position, which costs less than `morph` behind an iterator.
fn logos(grammar: &Grammar) -> String {
    let (mut enums, mut fields, mut values, mut arms) =
        <(String, String, String, String)>::default();
    for mode in grammar.modes() {
        let (mut head, mut body, mut switches) = <(String, String, String)>::default();
        for (kind, rule) in grammar.rules_of(mode) {
            let arguments = arguments(grammar, kind, rule);
            match rule.is_skipped {
                true => head += &format!("#[logos(skip({arguments}))]\n"),
                false => body += &format!("#[regex({arguments})] K{kind} = {kind},\n"),
            }
            if let Some(next) = rule.next_mode {
                switches += &format!(
                    "if token.0 == {kind} {{ \
                     self.mode = {next}; self.m{next}.bump(token.2 - self.m{next}.span().end); }}\n"
                );
            }
        }
        enums += &format!("#[derive(logos::Logos)]\n{head}pub enum M{mode} {{\n{body}}}\n");
        fields += &format!("m{mode}: logos::Lexer<'s, M{mode}>, ");
        values += &format!("m{mode}: logos::Lexer::new(text), ");
        let pattern = if mode + 1 == grammar.modes().end { "_".into() } else { mode.to_string() };
        arms += &format!(
            "{pattern} => {{ let token = crate::next_token!(self.m{mode}); {switches} Some(token) }}\n"
        );
    }
    format!(
        "{enums}
        pub struct Tokens<'s> {{ mode: u8, {fields} }}
        impl<'s> Tokens<'s> {{
            #[inline(always)]
            pub fn new(text: &'s str) -> Self {{ Tokens {{ mode: 0, {values} }} }}
        }}
        impl Iterator for Tokens<'_> {{
            type Item = crate::Token;
            #[inline(always)]
            fn next(&mut self) -> Option<crate::Token> {{ match self.mode {{ {arms} }} }}
        }}\n"
    )
}
