//! Reads written text from Debian's packages.

use std::path::Path;
use std::process::Command;

use super::files;
use crate::cargo;
use crate::error::Result;

#[derive(Clone, Copy)]
pub enum Prose {
    English,
    Russian,
    Japanese,
    Chinese,
}

pub fn text(prose: Prose) -> Result<String> {
    match prose {
        Prose::English => debian_reference("en"),
        Prose::Japanese => debian_reference("ja"),
        Prose::Chinese => debian_reference("zh-cn"),
        Prose::Russian => {
            Ok(files::read_all(Path::new("/usr/share/games/fortunes/ru"), &[".u8"])?.concat())
        }
    }
}

/// Each line, and each cell of a table, without the padding and the borders that fill much of the file.
fn debian_reference(locale: &str) -> Result<String> {
    let path = format!("/usr/share/debian-reference/debian-reference.{locale}.txt.gz");
    let text = cargo::output(Command::new("gzip").args(["-dc", &path]))?;
    let cells = text.split(['\n', '|']).map(str::trim);
    Ok(cells.filter(|cell| cell.contains(char::is_alphanumeric)).collect::<Vec<_>>().join("\n"))
}
