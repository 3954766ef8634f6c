//! Puts one generator's lexers together with their consumers.

use std::path::PathBuf;

use common::Task;

use crate::grammar::{snake_case, Grammar};

/// One generator's lexer for a grammar.
pub struct Module<'g> {
    pub grammar: &'g Grammar,
    pub items: String,
    /// An expression that starts the lexer on `text`, as an iterator of `common::tokens::Token`.
    pub on_slice: String,
    /// The same through `io::Read`, if the generator can do that.
    pub on_reader: Option<String>,
    /// Whether the items hold those of `buffers`.
    pub has_buffer: bool,
}

impl Module<'_> {
    /// The body of the `common::Pass` for a task.
    fn pass(&self, task: Task) -> Option<String> {
        let call = match task {
            Task::Sum | Task::Read => "consumers::sum(pieces",
            Task::Fill => "consumers::fill(pieces, list",
            Task::Tokenize => return self.has_buffer.then(|| "count_buffered(pieces)".to_owned()),
            Task::SumFromBuffer => {
                return self.has_buffer.then(|| "sum_buffered(pieces)".to_owned())
            }
            Task::FillFromBuffer => {
                return self
                    .has_buffer
                    .then(|| "common::consumers::fill(pieces, list, buffered)".to_owned())
            }
            Task::Peek => "consumers::peek(pieces",
            Task::Dispatch => "dispatch::run(pieces",
            Task::ParseC => "consumers::parse(pieces, common::parsers::c::file",
            Task::ParseJson => "consumers::parse(pieces, common::parsers::json::file",
        };
        let lexer = if task == Task::Read { self.on_reader.as_ref()? } else { &self.on_slice };
        Some(format!("common::{call}, #[inline(always)] |text| {lexer})"))
    }
}

/// A file in the folder that cargo gives a build script.
pub fn out_file(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo runs this")).join(name)
}

/// Writes `side.rs`: the modules, each with a function for each of its tasks, and `pass`, which
/// finds those functions. They are not generic, so they are compiled once, beside their lexer.
/// Each module also gets a file of its own, for programs that hold no other.
pub fn write<'g>(modules: impl IntoIterator<Item = Module<'g>>) -> std::io::Result<()> {
    let (mut source, mut arms) = (String::new(), String::new());
    for module in modules {
        let (name, language) = (module.grammar.name(), module.grammar.language);
        let mut alone =
            format!("#[allow(warnings, clippy::all)]\npub mod {name} {{\n{}", module.items);
        for &task in &module.grammar.tasks {
            let Some(body) = module.pass(task) else { continue };
            let function = snake_case(task);
            alone += &format!(
                "#[inline(never)]\n\
                 pub fn {function}(pieces: &[&str], list: &mut common::tokens::List) -> u64 {{\n{body}\n}}\n"
            );
            arms += &format!(
                "(common::Language::{language:?}, common::Task::{task:?}) => Some({name}::{function}),\n"
            );
        }
        alone += "}\n";
        std::fs::write(out_file(&format!("{name}_alone.rs")), &alone)?;
        source += &alone;
    }
    source += &format!(
        "#[allow(clippy::match_single_binding)]\n\
         pub fn pass(language: common::Language, task: common::Task) -> Option<common::Pass> {{\n\
         match (language, task) {{\n{arms}_ => None,\n}}\n}}\n"
    );
    println!("cargo::rerun-if-changed=Cargo.toml");
    std::fs::write(out_file("side.rs"), source)
}
