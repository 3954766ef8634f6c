//! Makes one crate of all the code in the manual, which is far cheaper than a doc test for each block.
//!
//! | A block of | Is |
//! |---|---|
//! | `rust` | A test. It runs its `main` if it has one, and else its statements. |
//! | `lex` | A spec that must draw no warning. The tests in its last section are run. |
//! | either, with a first line such as `// src/main.rs` | A file of the page's own crate. Each `src/main.rs` is compiled with the files above it, and a `build.rs` is only compiled. |
//! | `console` | Commands with their output, which are run among the files above them. |
//!
//! A test is named for the page and the line of its block, as in `derive_6`.

mod page;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use lexgen::Builder;

use crate::page::{pages_in, Block, Page};

/// `.ci/lrpar` builds the first of these pages, and `tests/workbench` runs the others.
const TESTED_ELSEWHERE: [&str; 4] = ["lrpar", "tutorial", "workbench", "automata_formats"];

/// The files of a page's crate, by their names.
type Files = BTreeMap<String, String>;

#[derive(Default)]
struct Output {
    folder: PathBuf,
    /// The items of `tests/pages.rs`.
    tests: String,
    /// The name of each module that holds a `src/main.rs`.
    programs: Vec<String>,
}

fn main() {
    println!("cargo::rerun-if-changed=../../README.md");
    println!("cargo::rerun-if-changed=../../docs");
    let mut paths = vec![PathBuf::from("../../README.md")];
    paths
        .extend(["../../docs", "../../docs/recipes"].map(Path::new).into_iter().flat_map(pages_in));

    let folder = PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
    // What an earlier run has left would clash once a block moves to another line.
    fs::remove_dir_all(&folder).and_then(|()| fs::create_dir(&folder)).unwrap();
    let mut output = Output { folder, ..Output::default() };
    let pages = paths.iter().map(|path| Page::read(path));
    pages
        .filter(|page| !TESTED_ELSEWHERE.contains(&&*page.name))
        .for_each(|page| output.add(&page));
    output.write("tests.rs", &output.tests);
    output.write("programs.rs", &format!("programs!({});", output.programs.join(", ")));
}

impl Output {
    fn add(&mut self, page: &Page) {
        let (mut files, mut program) = (Files::new(), String::new());
        for block in page.blocks() {
            let name = format!("{}_{}", page.name, block.line);
            if let Some(file) = block.file() {
                files.insert(file.to_owned(), block.code.clone());
            }
            match (block.language, block.file()) {
                ("rust", Some("src/main.rs")) => {
                    self.add_program(&name, &files);
                    program = name;
                }
                ("rust", Some("build.rs")) => self.add_module(&name, &block.code),
                ("rust", None) => self.add_snippet(&name, &block),
                ("lex", None) => {
                    self.generate(&format!("{name}.l"), &block.code, &format!("{name}.rs"));
                    self.tests += &format!("mod {name};\n");
                }
                ("console", _) => {
                    self.write_files(&name, &files);
                    let arguments = format!("{name:?}, {program:?}, {:?}", block.code);
                    self.tests += &format!("#[test] fn {name}() {{ replay({arguments}) }}\n");
                }
                ("rust" | "lex", Some(_)) | ("c" | "json" | "sh" | "text" | "toml", _) => {}
                (other, _) => panic!("{name}: nothing tests a block of `{other}`"),
            }
        }
    }

    fn add_snippet(&mut self, name: &str, Block { code, .. }: &Block) {
        let module = match code.contains("fn main()") {
            true => format!("{code}#[test] fn runs() {{ main() }}"),
            false => format!("#[test] fn runs() {{\n{code}}}"),
        };
        self.add_module(name, &module);
    }

    fn add_module(&mut self, name: &str, code: &str) {
        self.write(&format!("{name}.rs"), code);
        self.tests += &format!("mod {name};\n");
    }

    /// The program gets a folder of its own, which also serves as its `OUT_DIR`.
    fn add_program(&mut self, name: &str, files: &Files) {
        for (file, code) in files {
            let Some(file) = file.strip_prefix("src/") else { continue };
            if let Some(stem) = file.strip_suffix(".l") {
                self.generate(file, code, &format!("{name}/{stem}.rs"));
            } else if file == "main.rs" {
                let own_folder = format!(r#"env!("OUT_DIR"), "/{name}""#);
                let code = code.replace(r#"env!("OUT_DIR")"#, &own_folder);
                self.write(&format!("{name}/mod.rs"), &(code + "pub fn run() { main() }"));
            } else {
                self.write(&format!("{name}/{file}"), code);
            }
        }
        self.programs.push(name.to_owned());
    }

    fn generate(&self, name: &str, spec: &str, file: &str) {
        let lexer = Builder::from_text(name, spec).deny("warnings").to_rust();
        self.write(file, lexer.unwrap_or_else(|error| panic!("{error}")).rust());
    }

    fn write_files(&self, folder: &str, files: &Files) {
        fs::create_dir_all(self.folder.join(folder)).unwrap();
        files.iter().for_each(|(file, code)| self.write(&format!("{folder}/{file}"), code));
    }

    fn write(&self, file: &str, text: &str) {
        let path = self.folder.join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
}
