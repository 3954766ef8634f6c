//! The pages of the manual, and the blocks of code in them.

use std::path::{Path, PathBuf};

pub struct Page {
    /// The file's stem, as a Rust name.
    pub name: String,
    text: String,
}

pub struct Block<'p> {
    /// The line of the opening fence.
    pub line: usize,
    pub language: &'p str,
    pub code: String,
}

impl Page {
    pub fn read(path: &Path) -> Page {
        let name = path.file_stem().unwrap().to_string_lossy().to_lowercase().replace('-', "_");
        Page { name, text: std::fs::read_to_string(path).unwrap() }
    }

    pub fn blocks(&self) -> Vec<Block<'_>> {
        let (mut lines, mut blocks) = (self.text.lines().zip(1..), Vec::new());
        while let Some((fence, line)) = lines.find(|(text, _)| text.starts_with("```")) {
            let inside = lines.by_ref().map(|(text, _)| text).take_while(|text| *text != "```");
            let code = inside.flat_map(|text| [text, "\n"]).collect();
            blocks.push(Block { line, language: &fence[3..], code });
        }
        blocks
    }
}

impl Block<'_> {
    /// The file that a first line such as `// src/main.rs` names.
    pub fn file(&self) -> Option<&str> {
        let name = self.code.lines().next()?.strip_prefix("// ")?;
        (name.ends_with(".rs") || name.ends_with(".l")).then_some(name)
    }
}

/// The Markdown files in a folder, in order.
pub fn pages_in(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    paths.sort();
    paths
}
