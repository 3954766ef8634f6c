//! How generated code points back to its spec: by a comment on each line, and perhaps by links.

use std::cell::RefCell;
use std::path::Path;

use super::edits::Snippet;
use super::links::{Form, Links};
use crate::diagnostic::Source;

pub struct Places<'s> {
    source: &'s Source,
    /// For each file, its path from the folder of the first, so that the output is the same from
    /// wherever it is made.
    names: Vec<String>,
    /// Without them, the user's code is copied.
    links: Option<RefCell<Links<'s>>>,
}

impl<'s> Places<'s> {
    pub fn new(source: &'s Source, links: Option<Links<'s>>) -> Self {
        let folder = Path::new(source.name()).parent().unwrap_or(Path::new(""));
        let names = source.origins().files.iter().map(|file| {
            let path = Path::new(&file.name);
            let name = path.strip_prefix(folder).unwrap_or(path).to_string_lossy();
            // The name may come to stand within a block comment of the user's.
            comment(&name.replace(std::path::MAIN_SEPARATOR, "/")).replace('*', "\\x2a")
        });
        Places { source, names: names.collect(), links: links.map(RefCell::new) }
    }

    pub fn has_links(&self) -> bool {
        self.links.is_some()
    }

    pub fn into_links(self) -> Option<Links<'s>> {
        self.links.map(RefCell::into_inner)
    }

    /// What stands for a piece of code, unless it is to be copied.
    pub fn link(&self, snippet: &Snippet, form: Form) -> Option<String> {
        self.links.as_ref()?.borrow_mut().link(snippet, form)
    }

    /// The link to a piece of code, or else its edited text.
    pub fn code(&self, snippet: &Snippet, form: Form) -> String {
        self.link(snippet, form).unwrap_or_else(|| snippet.edited())
    }

    /// What stands for a variable of the generated code that the user's code sees.
    pub fn variable(&self, name: &str) -> String {
        self.links.as_ref().map_or(name.to_owned(), |links| links.borrow_mut().share(name))
    }

    /// The line of the whole spec on which a piece of code starts.
    pub fn line(&self, snippet: &Snippet) -> usize {
        self.source.line(snippet.start)
    }

    pub fn first_file(&self) -> &str {
        &self.names[0]
    }

    /// The comment for a line of the whole spec, such as `// words.l:7`.
    pub fn comment(&self, line: usize) -> String {
        let (file, line) = self.source.origins().locate(line);
        format!("// {}:{line}", self.names[file])
    }
}

/// Text that cannot end a comment, or change how its line is shown.
pub fn comment(text: &str) -> String {
    let is_plain = |c: char| c.is_ascii_graphic() || c == ' ' || c.is_alphanumeric();
    let spell = |c: char| if is_plain(c) { c.to_string() } else { c.escape_default().to_string() };
    text.chars().map(spell).collect::<String>().trim_end().to_owned()
}
