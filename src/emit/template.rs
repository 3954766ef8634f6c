//! Copies templates into generated code.
//!
//! A template is an ordinary Rust module, which this library compiles with all its parts. Copying
//! does what rustc would do with the `cfg` attributes of [`Parts`] and with `mod name;`. It goes by
//! the layout that rustfmt gives the files.

use std::borrow::Cow;

use super::parts::Parts;
use super::writer::Writer;

/// Those that a template may call.
const CORE_MACROS: [&str; 8] =
    ["assert", "cfg", "debug_assert", "format_args", "matches", "panic", "unreachable", "write"];

/// A module of the templates, with the files of its submodules.
pub struct Template {
    /// The name of its file, less `.rs`, or of its folder.
    pub name: &'static str,
    /// Its source.
    pub source: &'static str,
    /// Its submodules.
    pub children: &'static [Template],
}

/// The [`Template`] of a folder under `templates/`, given the files and folders in it.
/// That type must be in scope.
#[doc(hidden)]
#[macro_export]
macro_rules! template {
    ($root:literal, $name:literal: $($file:literal),* $(; $($folder:expr),*)?) => {
        Template {
            name: $name,
            source: include_str!(concat!(env!("CARGO_MANIFEST_DIR"), $root, $name, "/mod.rs")),
            children: &[
                $(Template {
                    name: $file,
                    source: include_str!(
                        concat!(env!("CARGO_MANIFEST_DIR"), $root, $name, "/", $file, ".rs")
                    ),
                    children: &[],
                },)*
                $($($folder,)*)?
            ],
        }
    };
}
pub(super) use template;

impl Template {
    /// Writes the module's body with only the given parts.
    pub fn write(&self, out: &mut Writer, parts: &Parts) {
        let mut file = None;
        for line in select(self.source, parts) {
            if let Some(path) = line.strip_prefix("#[path = \"") {
                file = path.strip_suffix(".rs\"]");
            } else if let Some(name) = declared_module(line) {
                let file = file.take().unwrap_or(name);
                let child = self.children.iter().find(|child| child.name == file);
                let child = child.expect("every template file is listed");
                out.block(line.replace(';', " {"), "}", |out| child.write(out, parts));
                out.gap();
            } else if line.is_empty() {
                out.gap();
            } else {
                out.line(with_macro_paths(line));
            }
        }
    }
}

/// Unlike other names, the user's macros reach into a module, where they would hide those of `core`.
fn with_macro_paths(line: &str) -> Cow<'_, str> {
    if !line.contains('!') {
        return line.into();
    }
    let mut result = String::new();
    for piece in line.split_inclusive("!(") {
        let call = piece.strip_suffix("!(").unwrap_or_default();
        let (before, name) =
            call.split_at(call.trim_end_matches(|c| matches!(c, 'a'..='z' | '_')).len());
        match CORE_MACROS.contains(&name) && !before.ends_with("::") {
            true => result.extend([before, "::core::", name, "!("]),
            false => result.push_str(piece),
        }
    }
    result.into()
}

fn declared_module(line: &str) -> Option<&str> {
    line.trim_start_matches("pub ").strip_prefix("mod ")?.strip_suffix(';')
}

/// The lines that are left when the attributes of parts are obeyed and removed.
fn select<'s>(source: &'s str, parts: &Parts) -> Vec<&'s str> {
    let mut kept: Vec<&str> = Vec::new();
    let mut lines = source.lines();
    while let Some(line) = lines.next() {
        match condition(line.trim_start(), parts) {
            None => kept.push(line),
            Some(true) => {}
            Some(false) => {
                // Comments and attributes above the condition belong to the same item.
                while kept.last().is_some_and(|line| is_preamble(line.trim_start())) {
                    kept.pop();
                }
                skip_item(&mut lines);
            }
        }
    }
    kept
}

/// Whether the attribute on this line keeps its item, if it is one that copying obeys.
fn condition(line: &str, parts: &Parts) -> Option<bool> {
    // All that templates do under test is to count their steps.
    if line == "#[cfg(test)]" {
        return Some(parts.has("steps"));
    }
    let (is_part, rest) = match line.strip_prefix("#[cfg(not(without = \"") {
        Some(rest) => (true, rest),
        None => (false, line.strip_prefix("#[cfg(without = \"")?),
    };
    Some(parts.has(rest.split('"').next()?) == is_part)
}

fn is_preamble(line: &str) -> bool {
    line.starts_with("#[") || line.starts_with("//") && !line.starts_with("//!")
}

/// Passes over one item, field, arm or statement: up to the first line that closes all its brackets
/// and ends like one. Templates have no unpaired bracket in a literal.
fn skip_item<'s>(lines: &mut impl Iterator<Item = &'s str>) {
    let (mut opened, mut closed) = (0, 0);
    let mut endings = &[';', '}', ','][..];
    for line in lines.map(str::trim_start).filter(|line| !line.starts_with("//")) {
        opened += line.matches(['(', '[', '{']).count();
        closed += line.matches([')', ']', '}']).count();
        if opened == closed && line.ends_with("where") {
            endings = &endings[..2];
        }
        if opened == closed && line.ends_with(endings) {
            return;
        }
    }
}
