//! What a build script tells cargo. A directive is one line, and no user's text may end it.

use std::path::Path;

use crate::diagnostic::printable;

/// The directive that runs the script again when a file changes.
pub fn rerun_if_changed(path: &Path) -> String {
    // A path that a directive cannot hold is watched through the nearest folder that it can.
    let is_plain = |path: &&str| !path.contains(char::is_control) && path.trim() == *path;
    let watched = path.ancestors().filter_map(Path::to_str).find(is_plain);
    format!("cargo:rerun-if-changed={}\n", watched.filter(|path| !path.is_empty()).unwrap_or("."))
}

/// The directives that show a warning of several lines.
pub fn warning(text: &str) -> String {
    text.split('\n').map(|line| format!("cargo:warning={}\n", printable(line))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_text_starts_a_directive_of_its_own() {
        let path = Path::new("src/a\ncargo:rustc-cfg=x.l");
        assert_eq!(rerun_if_changed(path), "cargo:rerun-if-changed=src\n");
        assert_eq!(rerun_if_changed(Path::new("a\n.l")), "cargo:rerun-if-changed=.\n");
        assert_eq!(rerun_if_changed(Path::new("é b.l")), "cargo:rerun-if-changed=é b.l\n");
        assert_eq!(warning("a\ncargo:b\rc"), "cargo:warning=a\ncargo:warning=cargo:b\\rc\n");
    }
}
