//! What the comments in a lexer call each line of its spec.

use std::path::Path;

use crate::diagnostic::Source;

pub struct Places<'s> {
    source: &'s Source,
    /// For each file, its path from the folder of the first, so that the output is the same from
    /// wherever it is made.
    names: Vec<String>,
}

impl<'s> Places<'s> {
    pub fn new(source: &'s Source) -> Self {
        let folder = Path::new(source.name()).parent().unwrap_or(Path::new(""));
        let names = source.origins().files.iter().map(|file| {
            let path = Path::new(&file.name);
            let name = path.strip_prefix(folder).unwrap_or(path).to_string_lossy();
            // The name may come to stand within a block comment of the user's.
            comment(&name.replace(std::path::MAIN_SEPARATOR, "/")).replace('*', "\\x2a")
        });
        Places { source, names: names.collect() }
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
