//! The names under which Rust code knows the handle `yy`, and the calls that it makes through them.

use std::collections::HashSet;

use super::tokens::{significant, Language, Token};

/// `yy`, and whatever else a spec declares with its type or binds to it.
#[derive(Clone, Debug, Default)]
pub struct Handles(HashSet<String>);

impl Handles {
    pub fn of<'c>(pieces: impl Iterator<Item = &'c str>) -> Handles {
        let (mut names, mut types) = (HashSet::from(["yy"]), vec!["Yy", "Handle"]);
        let is_noise = |word: &&str| matches!(*word, "&" | "*" | "mut");
        for code in pieces {
            if !(code.contains("yy") || types.iter().any(|name| code.contains(name))) {
                continue;
            }
            let words = significant(code, Language::Rust).map(|token| token.text);
            let words: Vec<_> = words.filter(|word| !is_noise(word)).collect();
            for (at, word) in words.iter().enumerate() {
                let is_type = types.contains(word);
                let before = if is_type { without_qualifiers(&words[..at]) } else { &words[..at] };
                match (is_type, before, &words[at + 1..]) {
                    (true, [.., name, ":"], _) => _ = names.insert(name),
                    (true, [.., "for" | "impl"], _) => _ = names.insert("self"),
                    (true, before @ [.., "="], _) => {
                        let start =
                            before.iter().rev().take(MAX_ALIAS).position(|&word| word == "type");
                        let alias = start.map(|back| before[before.len() - back]);
                        types.extend(alias.filter(|_| types.len() < MAX_ALIAS));
                    }
                    (false, [.., "let", name, "="], [";", ..]) if names.contains(word) => {
                        names.insert(name);
                    }
                    _ => {}
                }
            }
        }
        Handles(names.into_iter().map(str::to_owned).collect())
    }

    pub fn contains(&self, name: &str) -> bool {
        self.0.contains(name)
    }

    /// Whether Rust code may make this call, outside comments and literals. Any argument of a
    /// macro may be the handle.
    pub fn call(&self, code: &str, call: &str) -> bool {
        self.first_call(code, call).is_some()
    }

    /// The name in the first such call.
    pub fn first_call<'c>(&self, code: &'c str, call: &str) -> Option<Token<'c>> {
        if !code.contains(call) {
            return None;
        }
        let mut before = [""; 3];
        significant(code, Language::Rust).find(|token| {
            let is_called = match before {
                ["$", _, "."] | ["Yy", ":", ":"] => true,
                [owner, receiver, "."] => {
                    self.contains(receiver) && (owner != "." || receiver == "yy")
                }
                _ => false,
            };
            before = [before[1], before[2], token.text];
            is_called && token.text == call
        })
    }
}

/// How many aliases of the type are followed, and how many words may stand before the `=` of one.
const MAX_ALIAS: usize = 12;

/// The words before a type's name, less its path and the lifetime of a reference to it.
fn without_qualifiers<'w, 'c>(mut words: &'w [&'c str]) -> &'w [&'c str] {
    while let [rest @ .., _, ":", ":"] | [rest @ .., "'", _] = words {
        words = rest;
    }
    words
}
