//! `lexgen completions` and `lexgen man`, both drawn from the definitions of the flags.

use clap::{Args, Command};
use clap_complete::Shell;

use super::console::{self, Failure, Outcome};
use crate::diagnostic::nearest;

/// Print the completions for a shell
#[derive(Args)]
#[command(
    after_help = "Example:\n  lexgen completions bash > ~/.local/share/bash-completion/completions/lexgen"
)]
pub struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub fn run(&self, mut lexgen: Command) -> Outcome {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut lexgen, "lexgen", &mut script);
        console::print(script)
    }
}

/// Print the man page of lexgen, or of one of its commands
#[derive(Args)]
#[command(after_help = "Example:\n  lexgen man scan | man -l -")]
pub struct Man {
    /// A command, such as `scan`
    command: Option<String>,
}

impl Man {
    pub fn run(&self, mut lexgen: Command) -> Outcome {
        lexgen.build();
        let command = match &self.command {
            None => lexgen,
            Some(name) => (lexgen.find_subcommand(name).cloned())
                .ok_or_else(|| unknown_command(name, &lexgen))?,
        };
        console::print_with(|out| clap_mangen::Man::new(command).render(out))
    }
}

/// The failure for a name that is none of the commands of `lexgen`.
pub fn unknown_command(name: &str, lexgen: &Command) -> Failure {
    Failure::Usage(match nearest(name, lexgen.get_subcommands().map(Command::get_name)) {
        Some(meant) if meant == name => format!("the command `{name}` must come before its flags"),
        Some(meant) => format!("there is no command `{name}`; did you mean `{meant}`?"),
        None => format!("there is no command `{name}`; `lexgen --help` lists them"),
    })
}
