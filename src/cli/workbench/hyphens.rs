//! Lets a word of `lexgen match` start with a hyphen.

use std::ffi::OsString;

use clap::{Args, Command};

use super::matching::Match;

/// The program's arguments, with the operands of `match` moved behind a `--`.
///
/// A word may start with a hyphen, as `-277;` does, and options may still follow it. clap allows
/// only one or the other.
pub fn guard_words(mut arguments: Vec<OsString>) -> Vec<OsString> {
    if arguments.get(1).is_none_or(|command| command != "match") {
        return arguments;
    }
    let command = Match::augment_args(Command::new("match"));
    let takes_value = |long: &str| {
        let mut options = command.get_arguments();
        options.any(|option| option.get_long() == Some(long) && option.get_action().takes_values())
    };
    // Without a plot to write, `-o` is a word.
    let has_plot = arguments.iter().any(|argument| argument == "--plot");
    let mut rest = arguments.split_off(2).into_iter();
    let mut operands = vec![OsString::from("--")];
    while let Some(argument) = rest.next() {
        let text = argument.to_string_lossy().into_owned();
        let long = text.strip_prefix("--").filter(|name| name.starts_with(char::is_alphabetic));
        let is_short = text == "-e" || (text == "-o" && has_plot);
        if text == "--" {
            operands.extend(&mut rest);
        } else if long.is_some() || is_short || text == "-h" {
            arguments.push(argument);
            arguments
                .extend(rest.by_ref().take(usize::from(is_short || long.is_some_and(takes_value))));
        } else {
            operands.push(argument);
        }
    }
    [arguments, operands].concat()
}
