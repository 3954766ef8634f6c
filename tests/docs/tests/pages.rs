//! A test for each block of code in the manual. `build/main.rs` says how they are made.

#![deny(warnings)]
#![allow(dead_code, reason = "a snippet shows more than its test uses")]

use std::fs::read_to_string;
use std::path::Path;
use std::process::Command;

include!(concat!(env!("OUT_DIR"), "/tests.rs"));

/// What the pages call: `lexgen ARGUMENTS` and `cargo run -q -- ARGUMENTS`.
const COMMANDS: &str =
    r#"lexgen() { "$BOTH" "$@"; }; cargo() { shift 3; PROGRAM=$PAGE "$BOTH" "$@"; }"#;

/// Runs each command of a `console` block in its folder, and compares what it prints.
fn replay(folder: &str, program: &str, block: &str) {
    for step in format!("\n{block}").trim_end().split("\n$ ").skip(1) {
        let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
        let ended = Command::new("/bin/sh")
            .args(["-c", &format!("{COMMANDS}; {command}")])
            .envs([("BOTH", env!("CARGO_BIN_EXE_docs-program")), ("PAGE", program)])
            .env_remove("PROGRAM")
            .current_dir(Path::new(env!("OUT_DIR")).join(folder))
            .output()
            .unwrap();
        let printed = String::from_utf8([ended.stderr, ended.stdout].concat()).unwrap();
        assert!(printed.trim_end() == shown, "`{command}` printed:\n{printed}");
    }
}

/// Follows every link from the README on, into each page that it reaches.
#[test]
fn links_lead_to_files_and_headings_that_exist() {
    let readme = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../README.md");
    let (mut pages, mut done) = (vec![readme.canonicalize().unwrap()], 0);
    while let Some(page) = pages.get(done).cloned() {
        done += 1;
        let text = read_to_string(&page).unwrap();
        // Every second piece between backquotes is code.
        let prose: String = text.split('`').step_by(2).collect();
        let links = prose.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
        for link in links.filter(|link| !link.starts_with("https:")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let target = target.canonicalize().unwrap_or_else(|_| panic!("{page:?}: {link}"));
            assert!(anchor.is_empty() || has_heading(&target, anchor), "{page:?}: {link}");
            if file.ends_with(".md") && !pages.contains(&target) {
                pages.push(target);
            }
        }
    }
    assert!(pages.iter().any(|page| page.ends_with("recipes/editor.md")));
}

fn has_heading(page: &Path, anchor: &str) -> bool {
    let text = read_to_string(page).unwrap().to_lowercase();
    let titles = text.lines().filter_map(|line| line.strip_prefix('#')?.split_once(' '));
    let is_dropped = |sign: char| !sign.is_alphanumeric() && !"-_".contains(sign);
    titles.map(|(_, title)| title.replace(' ', "-").replace(is_dropped, "")).any(|it| it == anchor)
}
