//! `lexgen completions` and `lexgen man`, both drawn from the definitions of the flags.

use clap::{Args, Command};
use clap_complete::Shell;

use super::console::{self, Outcome};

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
                .ok_or_else(|| super::unknown_command(name, &lexgen))?,
        };
        console::print_with(|out| clap_mangen::Man::new(command).render(out))
    }
}
