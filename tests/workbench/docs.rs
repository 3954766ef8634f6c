//! Runs the shell sessions in the workbench's pages, and compares what they print.

use std::path::{Path, PathBuf};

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

/// A folder with a copy of the tutorial's inputs.
fn inputs(name: &str) -> Folder {
    let folder = Folder::new(name);
    for part in ["", "answers"] {
        for entry in std::fs::read_dir(docs().join("tutorial").join(part)).unwrap() {
            let path = entry.unwrap().path();
            if path.extension().is_some_and(|extension| extension != "svg") {
                let name = Path::new(part).join(path.file_name().unwrap());
                folder.write(name.to_str().unwrap(), std::fs::read(path).unwrap());
            }
        }
    }
    folder
}

fn docs() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("docs")
}

/// Pictures are drawn with no Graphviz on the path, since each version of it draws them differently.
#[test]
fn the_pages_show_what_their_commands_print_and_draw() {
    let programs = Path::new(env!("CARGO_BIN_EXE_lexgen")).parent().unwrap().display().to_string();
    let all = format!("{programs}:{}", std::env::var("PATH").unwrap());
    for page in ["tutorial.md", "workbench.md", "automata-formats.md"] {
        let folder = inputs(page);
        let commands = sessions(&std::fs::read_to_string(docs().join(page)).unwrap());
        assert!(!commands.is_empty());
        for (command, shown) in commands {
            let picture = command.rsplit(' ').next().filter(|last| last.ends_with(".svg"));
            let path = if picture.is_some() { &programs } else { &all };
            let ended = run(folder.command("/bin/sh").args(["-c", &command]).env("PATH", path));
            assert_eq!(ended.stderr + &ended.stdout, shown, "{page}: {command}");
            if let Some(name) = picture {
                let kept = std::fs::read_to_string(docs().join("tutorial").join(name)).unwrap();
                assert_eq!(folder.read(name), kept, "{page}: {command}");
            }
        }
    }
}
