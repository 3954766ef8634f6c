//! Statements that are only a token, which their `;` throws away.

use std::collections::HashSet;

use super::tokens::{fields_length, rust_tokens};
use crate::diagnostic::{Diagnostic, Lint};
use crate::spec::code::tokens::{Kind, Token};
use crate::spec::model::{Code, Spec};

/// The ways in which a spec's code can name a token.
#[derive(Default)]
struct Spellings<'s> {
    /// The token type, and its aliases.
    types: HashSet<&'s str>,
    /// Its constants, and the variants that are imported by name.
    values: HashSet<&'s str>,
    /// Whether all variants are imported.
    has_glob: bool,
}

/// The warnings about a spec whose code is Rust.
pub fn find(spec: &Spec) -> Vec<Diagnostic> {
    let spellings = Spellings::of(spec);
    let with_statements = spec.actions.iter().filter(|action| action.code.text.contains(';'));
    with_statements.flat_map(|action| spellings.dropped(&action.code)).collect()
}

impl<'s> Spellings<'s> {
    fn of(spec: &'s Spec) -> Self {
        let written = spec.options.token_type.as_ref().map_or("i32", |code| &code.text);
        let name = written.split('<').next().unwrap_or_default();
        let name = name.rsplit(':').next().unwrap_or_default().trim();
        let mut found = Spellings { types: HashSet::from([name]), ..Spellings::default() };
        for code in spec.code().filter(|code| code.text.contains(name)) {
            let words: Vec<_> = rust_tokens(code).iter().map(|token| token.text).collect();
            words.split(|&word| word == ";").for_each(|statement| found.learn(statement, name));
        }
        found
    }

    fn learn(&mut self, statement: &[&'s str], name: &str) {
        let keyword = statement.iter().rposition(|word| matches!(*word, "use" | "type" | "const"));
        let statement = &statement[keyword.unwrap_or(statement.len())..];
        let Some(place) = statement.iter().position(|&word| word == name) else { return };
        match (&statement[..place], &statement[place + 1..]) {
            (["type", alias, ..], [] | ["<", ..]) | (["use", ..], ["as", alias, ..]) => {
                self.types.insert(alias);
            }
            (["const", constant, ":"], _) => _ = self.values.insert(constant),
            (["use", ..], [":", ":", imported @ ..]) => {
                self.has_glob |= imported.contains(&"*");
                self.values.extend(imported);
            }
            _ => {}
        }
    }

    fn dropped(&self, code: &Code) -> Vec<Diagnostic> {
        let tokens = rust_tokens(code);
        let (mut found, mut at) = (Vec::new(), 0);
        while at < tokens.len() {
            let starts_statement = at == 0 || matches!(tokens[at - 1].text, "{" | "}" | ";");
            let length = starts_statement.then(|| self.token_length(&tokens[at..])).flatten();
            at += length.unwrap_or(1);
            if let Some(end) = length.and(tokens.get(at)).filter(|end| end.text == ";") {
                let warning = Diagnostic::lint(Lint::DroppedToken, "this token is never given out")
                    .label(code.span_of(end), "this drops it, and the lexer scans on");
                found.push(warning.help("remove the `;`, or put `return` before the token"));
            }
        }
        found
    }

    /// How many of `tokens` make a token or an error, with its fields, if they start with one.
    fn token_length(&self, tokens: &[Token<'_>]) -> Option<usize> {
        let (mut owner, mut last) = (None, 0);
        while let [first, Token { text: ":", .. }, Token { text: ":", .. }, _, ..] = &tokens[last..]
        {
            (owner, last) = (Some(first.text), last + 3);
        }
        let name = tokens[last].text;
        let is_token = match owner {
            _ if tokens[last].kind != Kind::Word || !name.starts_with(char::is_uppercase) => false,
            Some(owner) => self.types.contains(owner),
            None if matches!(name, "Ok" | "Err") || self.values.contains(name) => true,
            None => self.has_glob && !matches!(name, "ECHO" | "REJECT" | "BEGIN"),
        };
        is_token.then(|| last + 1 + fields_length(&tokens[last + 1..]))
    }
}
