//! Gives rustc the spec's own lines and columns, for its errors and for panics.
//!
//! The user's code goes to a *mirror*: a file with the spec's name, in which that code stands in its own
//! place and all else is blank. The mirror is one call of a macro. The lexer defines that macro to expand
//! to the generated code with the user's tokens in between, and includes the mirror. Tokens that pass
//! through a macro keep their spans, so no edit moves a column.
//!
//! Each token must pass only once, or rustc gives it the span of its metavariable after all.
//!
//! One file of the spec, the *root*, has one mirror for all of its code. A call cannot span two files, so
//! each piece from another file has a mirror of its own, which is included from within the root's macro.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::{Component, Path};

use super::edits::Snippet;
use super::forward::{forward, Forwarded};
use crate::diagnostic::{Position, Source};
use crate::spec::code::literals;

/// The macro's name is short, since its call must fit before any code on the first line.
const MACRO: &str = "_y";

/// The most bytes of the mirrors for single pieces. With their blank lines they grow as a square.
const MAX_BYTES: usize = 2 << 20;

/// What a piece of code stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Items,
    /// An expression that has no edits.
    Expression,
    /// The statements of a block of its own.
    Block,
    /// Statements whose variables the code after them sees. No `include!` can give those.
    Statements,
    /// Nor can it give a type, but that may as well be copied.
    Type,
}

/// Where the mirrors of a lexer go.
#[derive(Clone, Copy)]
pub struct Target<'t> {
    /// What their paths within `OUT_DIR` start with.
    pub prefix: &'t str,
    /// Whether they must lie beside the lexer, since the user's code names files from there.
    pub is_flat: bool,
}

/// A file, by its path within `OUT_DIR`.
pub type File = (String, String);

pub struct Links<'s> {
    source: &'s Source,
    target: Target<'s>,
    root: Mirror,
    /// The names that the generated code binds for the user's. Hygiene would hide them if they were the
    /// macro's own, so they come from the mirror too.
    shared: BTreeSet<String>,
    /// The other mirrors, and their bytes in all.
    files: Vec<File>,
    size: usize,
    /// Whether some piece could not be put in its place.
    has_failed: bool,
}

/// The code of one file of the spec, by its offsets.
struct Mirror {
    file: usize,
    lines: BTreeMap<usize, String>,
    /// For each token tree its end, and its pattern. Those of a doc comment go together.
    patterns: BTreeMap<usize, (usize, String)>,
}

impl<'s> Links<'s> {
    /// `root` is the place of a file among those of `source`.
    pub fn new(source: &'s Source, target: Target<'s>, root: usize) -> Self {
        let (shared, files) = Default::default();
        Links { source, target, root: Mirror::of(root), shared, files, size: 0, has_failed: false }
    }

    /// What stands in the generated code for a variable that the user's code sees.
    pub fn share(&mut self, name: &str) -> String {
        self.shared.insert(name.to_owned());
        metavariable(name)
    }

    /// What stands there for a piece of code, unless that is to be copied.
    pub fn link(&mut self, snippet: &Snippet, form: Form) -> Option<String> {
        let file = self.source.file_index(snippet.start);
        if form == Form::Type && file != self.root.file {
            return None;
        }
        let linked = match file == self.root.file {
            _ if self.has_failed => None,
            true => self.root.add(snippet, self.source),
            false => self.link_alone(snippet, form, file),
        };
        self.has_failed |= linked.is_none();
        Some(linked.unwrap_or_default())
    }

    fn link_alone(&mut self, snippet: &Snippet, form: Form, file: usize) -> Option<String> {
        let mut mirror = Mirror::of(file);
        let code = mirror.add(snippet, self.source).filter(|_| form != Form::Statements)?;
        let path = self.path(&snippet.start.to_string(), file);
        let text = match form {
            Form::Expression => mirror.text("", "", self.source),
            _ => mirror.call("", self.source),
        };
        let [definition, call] = [mirror.definition("")?, include(&path)];
        self.size += text.len();
        self.files.push((path, text));
        (self.size <= MAX_BYTES).then(|| match form {
            Form::Expression => call,
            Form::Items => format!("{definition} {code} }} }} {call};"),
            _ => format!("{{ {definition} {{ {code} }} }} }} {call} }}"),
        })
    }

    /// The items that make `code` the expansion of the root's mirror, and all the mirrors.
    pub fn finish(self, code: &str) -> Option<(String, Vec<File>)> {
        let names = String::from_iter(self.shared.iter().map(|name| format!("{name} ")));
        let patterns = self.shared.iter().map(|name| metavariable(name) + ":tt ");
        let definition = self.root.definition(&String::from_iter(patterns))?;
        let root = (self.path("all", self.root.file), self.root.call(&names, self.source));
        let items = format!("{definition}\n{code}}} }}\n{};", include(&root.0));
        (!self.has_failed).then(|| (items, self.files.into_iter().chain([root]).collect()))
    }

    /// A path that ends in as much of the file's as any system can store below a folder.
    fn path(&self, piece: &str, file: usize) -> String {
        let Target { prefix, is_flat } = self.target;
        let path = Path::new(&self.source.origins().files[file].name);
        let is_plain = |c: char| c.is_alphanumeric() || " ._-+".contains(c);
        let names = path.components().rev().map_while(|part| match part {
            Component::Normal(name) => Some(name.to_string_lossy().replace(|c| !is_plain(c), "_")),
            _ => None,
        });
        let most = if is_flat || path.is_absolute() { 1 } else { 4 };
        let mut names: Vec<_> = names.take(most).take_while(|name| name.len() <= 100).collect();
        names.extend(names.is_empty().then(|| "spec.l".to_owned()));
        names.extend([piece.to_owned(), prefix.to_owned()]);
        names.reverse();
        names.join(if is_flat { "." } else { "/" })
    }
}

impl Mirror {
    fn of(file: usize) -> Mirror {
        Mirror { file, lines: BTreeMap::new(), patterns: BTreeMap::new() }
    }

    /// Returns the edited code in terms of the patterns, unless a part of it is in another file.
    fn add(&mut self, snippet: &Snippet, source: &Source) -> Option<String> {
        for (start, line) in lines(&snippet.text) {
            if source.file_index(snippet.start + start) != self.file {
                return None;
            }
            self.lines.insert(snippet.start + start, line);
        }
        let Forwarded { patterns, expansion } = forward(snippet)?;
        for same in patterns.chunk_by(|(one, _), (other, _)| one == other) {
            let (Range { start, end }, _) = same[0];
            self.patterns.insert(start, (end, same.iter().map(|(_, it)| it.as_str()).collect()));
        }
        Some(expansion.trim_end().to_owned())
    }

    /// The macro up to its expansion, unless one token tree encloses code that is no part of it.
    fn definition(&self, last_patterns: &str) -> Option<String> {
        let mut pairs = self.patterns.values().zip(self.patterns.keys().skip(1));
        let patterns = String::from_iter(self.patterns.values().map(|(_, it)| it.as_str()));
        pairs
            .all(|((end, _), next)| end <= next)
            .then(|| format!("macro_rules! {MACRO} {{ ({patterns}{last_patterns}) => {{"))
    }

    /// The file as a call of the macro, with some tokens after the code.
    fn call(&self, last_tokens: &str, source: &Source) -> String {
        self.text(&format!("{MACRO}!{{"), &format!("{last_tokens}}}"), source)
    }

    fn text(&self, open: &str, close: &str, source: &Source) -> String {
        let mut text = open.to_owned();
        let mut reached = Position { line: 1, column: text.len() + 1 };
        for (&start, code) in &self.lines {
            let Position { line, column } = source.position(start);
            text += &"\n".repeat(line - reached.line);
            let from = if line > reached.line { 1 } else { reached.column };
            text.extend([&" ".repeat(column.saturating_sub(from)), code.as_str()]);
            reached = Position { line, column: column.max(from) + code.chars().count() };
        }
        text + "\n" + close + "\n"
    }
}

/// Each line that is not blank, and its offset. A tab counts as one column, so it becomes a space.
fn lines(code: &str) -> Vec<(usize, String)> {
    let mut literals = literals(code).peekable();
    let (mut lines, mut is_open) = (Vec::<(usize, String)>::new(), false);
    for (at, symbol) in code.char_indices() {
        while literals.next_if(|literal| literal.end <= at).is_some() {}
        let is_literal = literals.peek().is_some_and(|literal| literal.start <= at);
        let symbol = if symbol == '\t' && !is_literal { ' ' } else { symbol };
        match lines.last_mut() {
            _ if symbol == '\n' => is_open = false,
            Some((_, line)) if is_open => line.push(symbol),
            _ if symbol == ' ' && !is_literal => {}
            _ => {
                lines.push((at, symbol.into()));
                is_open = true;
            }
        }
    }
    lines
}

fn metavariable(name: &str) -> String {
    format!("$v_{}", name.trim_start_matches("r#"))
}

fn include(path: &str) -> String {
    format!(
        "::core::include!(::core::concat!(::core::env!(\"OUT_DIR\"), {:?}))",
        format!("/{path}")
    )
}
