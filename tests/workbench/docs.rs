//! Runs the shell sessions in the workbench's pages, and compares what they print.

use std::path::Path;

use crate::support::{run, Folder};

/// Each command of a page's `console` blocks, with the output that the page shows for it.
fn sessions(page: &str) -> Vec<(String, String)> {
    let mut commands: Vec<(String, String)> = Vec::new();
    let blocks = page.split("```console\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    for line in blocks.flat_map(str::lines) {
        match (line.split_at_checked(2), commands.last_mut()) {
            (Some(("$ ", command)), _) => commands.push((command.to_owned(), String::new())),
            (Some(("> ", more)), Some((command, _))) => *command += &format!("\n{more}"),
            (_, last) => last.expect("a block starts with a command").1 += &format!("{line}\n"),
        }
    }
    commands
}

/// Runs the chosen commands of a page in a folder that has the tutorial's inputs.
fn check(page: &str, folder: &Folder, is_chosen: impl Fn(&str) -> bool) {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
    for input in ["literals.gr", "literals.l", "kinds.l"] {
        folder.write(input, std::fs::read(docs.join("tutorial").join(input)).unwrap());
    }
    let programs = Path::new(env!("CARGO_BIN_EXE_lexgen")).parent().unwrap();
    let path = format!("{}:{}", programs.display(), std::env::var("PATH").unwrap());

    let mut commands = sessions(&std::fs::read_to_string(docs.join(page)).unwrap());
    commands.retain(|(command, _)| is_chosen(command));
    assert!(!commands.is_empty());
    for (command, shown) in commands {
        let ended = run(folder.command("sh").args(["-c", &command]).env("PATH", &path));
        assert_eq!(ended.err + &ended.out, shown, "{page}: {command}");
    }
}

#[test]
fn the_pages_show_what_their_commands_print() {
    for page in ["tutorial.md", "workbench.md", "automata-formats.md"] {
        check(page, &Folder::new(page), |command| !command.ends_with(".svg"));
    }
}

/// Versions of Graphviz lay a diagram out differently, so only its texts are compared.
#[test]
#[ignore = "needs Graphviz"]
fn the_tutorial_shows_the_pictures_that_its_commands_draw() {
    let folder = Folder::new("pictures");
    check("tutorial.md", &folder, |command| command.ends_with(".svg"));
    let texts = |svg: &str| {
        let texts = svg.lines().filter_map(|line| line.strip_suffix("</text>")?.rsplit('>').next());
        let mut texts: Vec<_> = texts.map(String::from).collect();
        texts.sort();
        assert!(!texts.is_empty());
        texts
    };
    assert_eq!(
        texts(&folder.read("literals.svg")),
        texts(include_str!("../../docs/tutorial/literals.svg"))
    );
    assert_eq!(
        texts(&folder.read("kinds.svg")),
        texts(include_str!("../../docs/tutorial/kinds.svg"))
    );
}
