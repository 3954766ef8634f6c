//! `lexgen convert`: takes a language to one stage.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::goal::{name, Goal, Method, Stage};
use super::graphviz;
use super::input::{Input, Settings};
use crate::cli::console::{self, Failure, Outcome};
use crate::workbench::{Automaton, Error, Language, Workbench};

const EXAMPLES: &str = "\
Examples:
  lexgen convert -e '(a|b)*abb' --to min --steps
  lexgen convert -e '(0+1)*1000' --syntax plus --to enfa -o thompson.svg
  lexgen convert exercise.jff --to regex --method kleene --steps
  lexgen convert lexer.l --to min --format dot";

/// Convert a regex, an automaton, a grammar or a spec, step by step if asked
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Convert {
    /// A .nfa, .jff, .gr or .l file, or - for standard input
    #[arg(required_unless_present = "regex", conflicts_with = "regex")]
    input: Option<PathBuf>,

    /// A regex in the place of a file
    #[arg(short = 'e', long, allow_hyphen_values = true)]
    regex: Option<String>,

    /// What to make
    #[arg(long, value_enum, value_name = "STAGE")]
    to: Stage,

    /// How to make it [default: the first that is listed for the stage]
    #[arg(long, value_enum)]
    method: Option<Method>,

    /// How to write an automaton [default: by the extension of --output, or else table]
    #[arg(long, value_enum)]
    format: Option<Format>,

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

    #[command(flatten)]
    settings: Settings,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Table,
    Nfa,
    Jff,
    Dot,
    Svg,
    Png,
    Pdf,
}

/// What a conversion gives.
enum Product {
    Automaton(Automaton),
    Text(String),
}

impl Convert {
    pub fn run(self) -> Outcome {
        let (goal, format) = (Goal::new(self.to, self.method)?, self.format()?);
        let file = self.input.as_deref();
        let input =
            file.map_or(Input::Regex(self.regex.as_deref().unwrap_or_default()), Input::File);
        let [language] = self.settings.load([input])?;
        let mut bench = self.settings.bench(self.steps);
        let contents = match self.convert(goal, &language, &mut bench)? {
            Product::Automaton(automaton) => write(&automaton, format)?,
            Product::Text(text) => text.into_bytes(),
        };

        let steps = bench.take_steps();
        let output = self.output.as_deref().filter(|path| !console::is_dash(path));
        if let Some(path) = output {
            console::write_output(path, contents, file.as_slice())?;
            return console::print(steps);
        }
        match format {
            Format::Table if self.steps => {
                let gap = if steps.is_empty() { "" } else { "\n" };
                console::print(format!("{steps}{gap}Result\n"))?;
            }
            // Another program is to read standard output, so it holds the result alone.
            _ => console::say(&steps),
        }
        console::print(contents)
    }

    fn convert(
        &self,
        goal: Goal,
        language: &Language,
        bench: &mut Workbench,
    ) -> Result<Product, Error> {
        let mut automaton = match goal {
            Goal::Enfa(method) => bench.enfa(language, method)?,
            Goal::Nfa(method) => bench.nfa(language, method)?,
            Goal::Dfa(method) => bench.dfa(language, method)?,
            Goal::Min(method) => bench.min(language, method)?,
            Goal::Regex(method) => {
                return Ok(Product::Text(format!("{}\n", bench.regex(language, method)?)))
            }
            Goal::Grammar(side) => {
                return Ok(Product::Text(bench.grammar(language, side)?.to_string()))
            }
        };
        if self.trim {
            automaton = bench.remove_unreachable(&automaton);
            automaton = bench.remove_dead(&automaton);
        }
        if self.complete {
            automaton = bench.complete(&automaton);
        }
        Ok(Product::Automaton(automaton))
    }

    /// The format, if it and the other options that are about automata fit the stage.
    fn format(&self) -> Outcome<Format> {
        let extension = self.output.as_deref().and_then(Path::extension).unwrap_or_default();
        let extension = extension.to_string_lossy().to_lowercase();
        let implied = if extension == "gv" {
            Some(Format::Dot)
        } else {
            Format::from_str(&extension, false).ok()
        };
        let format = self.format.or(implied).unwrap_or(Format::Table);
        let is_grammar = matches!(self.to, Stage::Grammar | Stage::LeftGrammar);
        let is_automaton = !is_grammar && self.to != Stage::Regex;
        let misfit = if !is_grammar && extension == "gr" && self.format.is_none() {
            "a `.gr` file holds a grammar".to_owned()
        } else if !is_automaton && format != Format::Table {
            format!("the format `{}` holds an automaton", name(&format))
        } else if !is_automaton && (self.complete || self.trim) {
            "`--complete` and `--trim` need an automaton".to_owned()
        } else {
            return Ok(format);
        };
        Err(Failure::Usage(format!("{misfit}, which `--to {}` does not make", name(&self.to))))
    }
}

fn write(automaton: &Automaton, format: Format) -> Outcome<Vec<u8>> {
    Ok(match format {
        Format::Table => automaton.to_string().into_bytes(),
        Format::Nfa => automaton.to_nfa().into_bytes(),
        Format::Jff => automaton.to_jff().into_bytes(),
        Format::Dot => automaton.to_dot().into_bytes(),
        Format::Svg | Format::Png | Format::Pdf => graphviz::draw(automaton, &name(&format))?,
    })
}
