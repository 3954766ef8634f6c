//! What `convert` and `combine` share: taking a language to a stage, and writing the result.

use std::path::{Path, PathBuf};

use clap::Args;

use super::format::{extension, FormatName};
use super::goal::{name, Goal, Method, Stage};
use super::graphviz;
use super::input::Input;
use super::settings::Settings;
use crate::cli::console::{self, Failure, Outcome};
use crate::workbench::page::{self, Page};
use crate::workbench::{gr, jff, json, markdown, svg};
use crate::workbench::{Automaton, Error, Format, Language, Phrase, Workbench};

#[derive(Args)]
pub struct Output {
    /// How to make it [default: the first that is listed for the stage]
    #[arg(long, value_enum)]
    method: Option<Method>,

    /// How to write it [default: by the extension of --output, or else table]
    #[arg(long, value_enum)]
    format: Option<FormatName>,

    /// Show the work before the result
    #[arg(long)]
    steps: bool,

    /// Add the dead state, so that no move is missing
    #[arg(long)]
    complete: bool,

    /// Remove unreachable and dead states
    #[arg(long)]
    trim: bool,

    /// Write the result to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

/// A call whose options fit together.
pub struct Job<'a> {
    options: &'a Output,
    settings: &'a Settings,
    goal: Goal,
    format: FormatName,
    pub bench: Workbench,
}

/// What a conversion gives.
enum Product {
    Automaton(Automaton),
    /// A regex or a grammar.
    Text {
        text: String,
        json: String,
    },
}

impl Output {
    /// The job of making this stage, if the method, the format and the other options fit it.
    pub fn job<'a>(&'a self, to: Stage, settings: &'a Settings) -> Outcome<Job<'a>> {
        let goal = Goal::new(to, self.method)?;
        let format = FormatName::choose(self.format, self.output.as_deref())?;
        let extension =
            if self.format.is_none() { extension(self.output.as_deref()) } else { String::new() };
        let is_grammar = matches!(goal, Goal::Grammar(_));
        let is_automaton = !is_grammar && to != Stage::Regex;
        let holds_text = matches!(
            format,
            FormatName::Table | FormatName::Markdown | FormatName::Json | FormatName::Html
        );
        let misfit = if !is_grammar && extension == "gr" {
            "a `.gr` file holds a grammar".to_owned()
        } else if to != Stage::Regex && matches!(extension.as_str(), "re" | "regex") {
            format!("a `.{extension}` file holds a regex")
        } else if !is_automaton && !holds_text {
            format!("the format `{}` holds an automaton", name(&format))
        } else if !is_automaton && (self.complete || self.trim) {
            "`--complete` and `--trim` need an automaton".to_owned()
        } else {
            let bench = settings.bench(self.steps || format == FormatName::Html);
            return Ok(Job { options: self, settings, goal, format, bench });
        };
        Err(Failure::Usage(format!("{misfit}, which `--to {}` does not make", name(&to))))
    }
}

impl Job<'_> {
    /// Takes a language to the stage, and writes the result and the steps. `title` heads a page.
    pub fn finish(mut self, language: &Language, title: &str, inputs: &[Input]) -> Outcome {
        let product = self.convert(language)?;
        let steps = self.bench.take_steps();
        let page = Page { title, steps: &steps, result: "" };
        let wording = self.settings.wording();
        let contents = match (product, self.format) {
            (Product::Automaton(automaton), _) => self.write(&automaton, page)?,
            (Product::Text { text, .. }, FormatName::Markdown) => markdown::block(&text).into(),
            (Product::Text { json, .. }, FormatName::Json) => json.into(),
            (Product::Text { text, .. }, FormatName::Html) => page::write(
                &self.bench.illustration(language)?,
                Page { result: &text, ..page },
                wording,
            )
            .into(),
            (Product::Text { text, .. }, _) => text.into(),
        };

        let steps = if self.options.steps { steps } else { String::new() };
        if let Some(path) = self.options.output.as_deref().filter(|path| !console::is_dash(path)) {
            let inputs: Vec<&Path> = inputs.iter().filter_map(Input::path).collect();
            console::write_output(path, contents, &inputs)?;
            return console::print(steps);
        }
        match self.format {
            FormatName::Table if self.options.steps => {
                let gap = if steps.is_empty() { "" } else { "\n" };
                console::print(format!("{steps}{gap}{}\n", wording.say(Phrase::Result)))?;
            }
            // Another program is to read standard output, so it holds the result alone.
            _ => console::say(&steps),
        }
        console::print(contents)
    }

    fn convert(&mut self, language: &Language) -> Result<Product, Error> {
        let bench = &mut self.bench;
        let mut automaton = match self.goal {
            Goal::Enfa(method) => bench.enfa(language, method)?,
            Goal::Nfa(method) => bench.nfa(language, method)?,
            Goal::Dfa(method) => bench.dfa(language, method)?,
            Goal::Min(method) => bench.min(language, method)?,
            Goal::Regex(method) => {
                let text = bench.regex(language, method)?.to_string();
                let json = json::regex(&text, self.settings.syntax().unwrap_or_default());
                return Ok(Product::Text { text: text + "\n", json });
            }
            Goal::Grammar(side) => {
                let grammar = bench.grammar(language, side)?;
                let text = gr::text(&grammar, self.settings.wording());
                return Ok(Product::Text { text, json: json::grammar(&grammar) });
            }
        };
        if self.options.trim {
            automaton = bench.remove_unreachable(&automaton);
            automaton = bench.remove_dead(&automaton);
        }
        if self.options.complete {
            automaton = bench.complete(&automaton);
        }
        Ok(Product::Automaton(automaton))
    }

    fn write(&self, automaton: &Automaton, page: Page) -> Outcome<Vec<u8>> {
        let drawn = || {
            let source = self.bench.write(automaton, Format::Dot)?;
            Outcome::Ok(graphviz::draw(source, automaton.state_count(), &name(&self.format))?)
        };
        if self.format == FormatName::Jff {
            console::report(
                None,
                jff::range_warning(automaton, self.settings.alphabet.is_some()).as_slice(),
            );
        }
        let text = match self.format.text() {
            None => return drawn()?.ok_or_else(|| graphviz::missing(&name(&self.format)).into()),
            Some(Format::Html) => page::write(automaton, page, self.settings.wording()),
            Some(Format::Svg) => match drawn()? {
                Some(picture) => svg::with_data(&String::from_utf8_lossy(&picture), automaton),
                None => self.bench.write(automaton, Format::Svg)?,
            },
            Some(format) => self.bench.write(automaton, format)?,
        };
        Ok(text.into())
    }
}
