//! Short ways to write inputs, and to run the programs.

use std::path::{Path, PathBuf};
use std::process::Command;

use fastrand::Rng;
use lexgen::workbench::{Automaton, Expression, Format, Grammar, Language, Syntax, Workbench};

use crate::common::{feed, rounds, Ran};

/// 0*1*2*
pub const ZERO_ONE_TWO: &str = "3\n0\n2\n0 2 0 0 ~ 1\n1 2 1 1 ~ 2\n2 1 2 2\n";

pub const FORMATS: [Format; 11] = [
    Format::Table,
    Format::Markdown,
    Format::Csv,
    Format::Json,
    Format::Nfa,
    Format::Jff,
    Format::Dot,
    Format::Mermaid,
    Format::Tikz,
    Format::Svg,
    Format::Html,
];

/// Each seed that a test tries, with its generator.
pub fn seeds(count: u64) -> impl Iterator<Item = (u64, Rng)> {
    (0..rounds(count)).map(|seed| (seed, Rng::with_seed(seed)))
}

/// An automaton from edges such as `p0q`, which goes from p to q on 0. `~` is λ. The first state
/// named is the start, and the others follow in alphabetical order.
pub fn automaton(edges: &str, accepting: &str) -> Automaton {
    let edges: Vec<Vec<char>> = edges.split(' ').map(|edge| edge.chars().collect()).collect();
    let mut states: Vec<char> = edges.iter().flat_map(|edge| [edge[0], edge[2]]).collect();
    states.sort_unstable();
    states.dedup();
    let mut text = String::from("<structure><type>fa</type>");
    for state in states {
        let initial = if state == edges[0][0] { "<initial/>" } else { "" };
        let last = if accepting.contains(state) { "<final/>" } else { "" };
        text += &format!("<state id='{state}' name='{state}'>{initial}{last}</state>");
    }
    for edge in &edges {
        let (from, read, to) = (edge[0], edge[1].to_string().replace('~', ""), edge[2]);
        text += &format!(
            "<transition><from>{from}</from><to>{to}</to><read>{read}</read></transition>"
        );
    }
    Automaton::from_jff(&(text + "</structure>")).unwrap()
}

pub fn edges(edges: &str, accepting: &str) -> Language {
    automaton(edges, accepting).into()
}

pub fn regex(text: &str, syntax: Syntax) -> Language {
    Expression::parse(text, syntax).unwrap().into()
}

pub fn lex(text: &str) -> Language {
    regex(text, Syntax::Lex)
}

pub fn grammar(text: &str) -> Language {
    Grammar::parse(text).unwrap().into()
}

pub fn accepts(language: &Language, word: &str) -> bool {
    Workbench::new().run(language, word).unwrap().is_accepted()
}

/// A shortest word that is in only one of the languages.
pub fn difference(first: &Language, second: &Language) -> Option<String> {
    Workbench::new().difference(first, second).unwrap().map(|found| found.word().to_owned())
}

/// Reads a text in whichever format it has, sees that it has the language of a regex, and returns
/// its warnings.
#[track_caller]
pub fn read_as(text: &str, regex: &str) -> String {
    let language = Language::parse(text).unwrap_or_else(|error| panic!("{text}\n{error}"));
    assert_eq!(difference(&language, &lex(regex)), None, "{text}");
    language.warnings().concat()
}

/// The same, for texts that leave no doubt.
#[track_caller]
pub fn all_read_as(texts: &[&str], regex: &str) {
    for text in texts {
        assert_eq!(read_as(text, regex), "", "{text}");
    }
}

/// An empty folder for one test.
pub struct Folder(PathBuf);

impl Folder {
    pub fn new(name: &str) -> Folder {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("workbench").join(name);
        if path.exists() {
            std::fs::remove_dir_all(&path).unwrap();
        }
        std::fs::create_dir_all(&path).unwrap();
        Folder(path)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
        self.path(name)
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// A program that runs in this folder.
    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.0);
        command
    }

    /// Runs `lexgen` on arguments that blanks separate.
    pub fn lexgen(&self, arguments: &str) -> Ran {
        run(self.command(env!("CARGO_BIN_EXE_lexgen")).args(arguments.split(' ')))
    }
}

/// Runs a command with no input.
pub fn run(command: &mut Command) -> Ran {
    feed(command, b"")
}
