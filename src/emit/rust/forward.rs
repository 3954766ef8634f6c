//! Cuts code into the token trees that a `macro_rules!` would see, to pass each on with its own span.

use std::ops::Range;

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

use super::edits::{apply, Edit, Snippet};

/// The marks that rustc joins into one token. Each starts with a shorter one or with a single mark.
const OPERATORS: [&str; 25] = [
    "==", "=>", "<=", "<<", "<<=", "<-", ">=", ">>", ">>=", "!=", "+=", "-=", "*=", "/=", "%=",
    "^=", "&=", "|=", "&&", "||", "->", "..", "...", "..=", "::",
];

/// The two sides of a macro's rule, which turns a snippet as it was written into the edited one.
pub struct Forwarded {
    /// For each outermost token tree, its bytes in the spec and the pattern that matches it.
    pub patterns: Vec<(Range<usize>, String)>,
    pub expansion: String,
}

/// A single token, or a group with its brackets and what is between them.
struct Tree {
    bytes: Range<usize>,
    group: Option<([&'static str; 2], TokenStream)>,
}

struct Forwarder<'s> {
    snippet: &'s Snippet,
    /// Those that are still to be made.
    edits: &'s [Edit],
    expansion: String,
}

/// It recurses as deep as the brackets around an edit are nested.
pub fn forward(snippet: &Snippet) -> Option<Forwarded> {
    let mut forwarder = Forwarder { snippet, edits: &snippet.edits, expansion: String::new() };
    let patterns = forwarder.trees(snippet.text.parse().ok()?, snippet.text.len());
    Some(Forwarded { patterns, expansion: forwarder.expansion })
}

impl<'s> Forwarder<'s> {
    /// Forwards the tokens before the offset `end`, and returns their patterns.
    fn trees(&mut self, tokens: TokenStream, end: usize) -> Vec<(Range<usize>, String)> {
        let mut patterns = Vec::new();
        for (index, Tree { bytes, group }) in trees(tokens).into_iter().enumerate() {
            self.insert_up_to(bytes.start);
            let (start, is_edited) = (
                self.snippet.start,
                self.edits.first().is_some_and(|(edit, _)| edit.start < bytes.end),
            );
            // The trees of a doc comment all start at one place.
            let name = format!("$t{}_{}", start + bytes.start, index % 3);
            let pattern = match group {
                Some(([open, close], inner)) if is_edited => {
                    self.expansion += open;
                    let inner = self.trees(inner, bytes.end - 1);
                    self.expansion += close;
                    format!(
                        "{open}{}{close}",
                        String::from_iter(inner.into_iter().map(|(_, it)| it))
                    )
                }
                _ if is_edited => {
                    let edits = self.take_edits(|edit| edit.start < bytes.end);
                    self.expansion += &apply(&self.snippet.text, bytes.clone(), edits);
                    format!("{name}:tt")
                }
                _ => {
                    self.expansion += &name;
                    format!("{name}:tt")
                }
            };
            self.expansion.push(' ');
            patterns.push((start + bytes.start..start + bytes.end, pattern + " "));
        }
        self.insert_up_to(end);
        patterns
    }

    fn insert_up_to(&mut self, offset: usize) {
        for (_, new) in self.take_edits(|edit| edit.is_empty() && edit.start <= offset) {
            self.expansion.extend([new, " "]);
        }
    }

    fn take_edits(&mut self, is_due: impl Fn(&Range<usize>) -> bool) -> &'s [Edit] {
        let count = self.edits.iter().take_while(|(edit, _)| is_due(edit)).count();
        let (due, later) = self.edits.split_at(count);
        self.edits = later;
        due
    }
}

/// Unlike `proc_macro2`, rustc takes an operator or a lifetime for one token.
fn trees(tokens: TokenStream) -> Vec<Tree> {
    let (mut trees, mut open_marks) = (Vec::<Tree>::new(), String::new());
    for token in tokens {
        let (bytes, mut marks) = (token.span().byte_range(), std::mem::take(&mut open_marks));
        let mut is_joined = marks == "'";
        if let TokenTree::Punct(mark) = &token {
            marks.push(mark.as_char());
            is_joined = OPERATORS.contains(&marks.as_str());
            if mark.spacing() == Spacing::Joint {
                open_marks = if is_joined { marks } else { mark.as_char().into() };
            }
        }
        match (trees.last_mut(), token) {
            (Some(last), _) if is_joined => last.bytes.end = bytes.end,
            (_, TokenTree::Group(group)) => {
                let brackets = match group.delimiter() {
                    Delimiter::Brace => ["{", "}"],
                    Delimiter::Bracket => ["[", "]"],
                    _ => ["(", ")"],
                };
                trees.push(Tree { bytes, group: Some((brackets, group.stream())) });
            }
            _ => trees.push(Tree { bytes, group: None }),
        }
    }
    trees
}
