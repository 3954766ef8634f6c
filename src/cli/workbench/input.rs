//! Where the workbench's commands get their languages from.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};

use crate::cli::console::{Failure, Outcome};
use crate::diagnostic::counted;
use crate::workbench::labels;

pub const FILE_HELP: &str =
    "A file with a table, an automaton, a grammar, equations, a regex or a spec, or - for standard input";

/// Where a language comes from.
#[derive(Clone)]
pub enum Input {
    File(PathBuf),
    Regex(String),
}

impl Input {
    /// What answers call it.
    pub fn name(&self) -> String {
        match self {
            Input::File(path) => labels::text(&path.to_string_lossy()),
            Input::Regex(text) => labels::text(text),
        }
    }

    pub fn path(&self) -> Option<&Path> {
        match self {
            Input::File(path) => Some(path),
            Input::Regex(_) => None,
        }
    }
}

/// The files and the regexes of a call, in the order in which they were given.
pub struct Inputs(pub Vec<Input>);

impl Inputs {
    /// The inputs, if there are as many as the command or operation called `name` takes.
    pub fn exactly<const N: usize>(&self, name: &str) -> Outcome<[&Input; N]> {
        Vec::from_iter(&self.0).try_into().map_err(|_| {
            let (wanted, given) = (counted(N, "input"), self.0.len());
            Failure::Usage(format!(
                "`{name}` takes {wanted}, not {given}; each is a file or `-e REGEX`"
            ))
        })
    }
}

impl Args for Inputs {
    fn augment_args(command: Command) -> Command {
        let files =
            Arg::new("files").value_name("INPUT").value_parser(clap::value_parser!(PathBuf));
        let regexes = Arg::new("regex").short('e').long("regex").value_name("REGEX");
        let regexes = regexes.allow_hyphen_values(true).help("A regex in the place of a file");
        command.args([files.help(FILE_HELP), regexes].map(|arg| arg.action(ArgAction::Append)))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Inputs::augment_args(command)
    }
}

impl FromArgMatches for Inputs {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Inputs, clap::Error> {
        let files = matches.get_many("files").into_iter().flatten().cloned().map(Input::File);
        let regexes = matches.get_many("regex").into_iter().flatten().cloned().map(Input::Regex);
        let places = ["files", "regex"].into_iter().flat_map(|id| matches.indices_of(id)).flatten();
        let mut placed: Vec<_> = places.zip(files.chain(regexes)).collect();
        placed.sort_by_key(|&(place, _)| place);
        Ok(Inputs(placed.into_iter().map(|(_, input)| input).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Inputs::from_arg_matches(matches).map(|inputs| *self = inputs)
    }
}
