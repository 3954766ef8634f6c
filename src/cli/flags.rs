//! The flags that say how a spec is read.

use std::ffi::OsString;
use std::path::Path;

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};

use crate::build::driver::Settings;
use crate::diagnostic::{Level, LintGroup};
use crate::limits::DEFAULT_MAX_STATES;
use crate::spec::options::{self, Options};

const SPEC_HEADING: &str = "Reading the spec";
const WARNING_HEADING: &str = "Warnings";

/// The flags in `--help` that stand for an `%option` of the same name.
const SHOWN: &[(Option<char>, &str, &str)] = &[
    (Some('i'), "case-insensitive", "Match letters in either case"),
    (Some('8'), "bytes", "Read patterns and input byte by byte, as flex does"),
    (None, "lazy", "Make `*?` and `+?` lazy"),
    (Some('s'), "nodefault", "Never echo unmatched input, and warn if there can be any"),
    (Some('l'), "lex-compat", "Read counts and definitions as the original lex did"),
    (Some('X'), "posix-compat", "Read counts as POSIX says"),
];

const LEVELS: [(char, &str, Level, &str); 3] = [
    ('A', "allow", Level::Allow, "Silence a warning, or all with `warnings`"),
    ('W', "warn", Level::Warn, "Ask for a warning, such as `unmatched-input`"),
    ('D', "deny", Level::Deny, "Make a warning an error, or all with `warnings`"),
];

/// Flex's one-letter flags for its tables and its C. The letters after `-C` are among them.
const IDLE_LETTERS: &str = "7BCFILRTabcefmnpr+";
const IDLE_WITH_VALUE: [(char, &str); 2] = [('P', "prefix"), ('S', "skel")];

/// The flags that generating, `check` and `scan` share.
pub struct SpecFlags(pub Settings);

impl Args for SpecFlags {
    fn augment_args(command: Command) -> Command {
        let shown = SHOWN.iter().map(|&(short, long, help)| switch(long).short(short).help(help));
        let max_states = Arg::new("max-states")
            .long("max-states")
            .value_name("N")
            .value_parser(clap::value_parser!(u32).range(1..))
            .help(format!("Refuse an automaton with more states [default: {DEFAULT_MAX_STATES}]"));
        let levels = LEVELS.map(|(short, long, _, help)| {
            let names =
                Arg::new(long).short(short).long(long).value_name("NAME").value_delimiter(',');
            names.action(ArgAction::Append).value_parser(str::parse::<LintGroup>).help(help)
        });
        let nowarn = switch("nowarn").short('w').help("Silence all warnings");
        command
            .args(shown.chain([max_states]).map(|flag| flag.help_heading(SPEC_HEADING)))
            .args(levels.into_iter().chain([nowarn]).map(|flag| flag.help_heading(WARNING_HEADING)))
    }

    fn augment_args_for_update(command: Command) -> Command {
        SpecFlags::augment_args(command)
    }
}

impl FromArgMatches for SpecFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<SpecFlags, clap::Error> {
        let mut settings = Settings::default();
        // Each flag that is given, in order. Those that are no option are somebody else's.
        let is_given = |name: &&str| {
            matches.value_source(name) == Some(clap::parser::ValueSource::CommandLine)
        };
        let mut given: Vec<_> = matches.ids().map(clap::Id::as_str).filter(is_given).collect();
        given.sort_by_key(|name| matches.index_of(name));
        for name in given.into_iter().filter(|&name| name != "warn") {
            let _ = settings.options.set(name, None);
        }

        let mut levels = Vec::new();
        for (_, name, level, _) in LEVELS {
            let groups = matches.get_many::<LintGroup>(name).into_iter().flatten();
            let places = matches.indices_of(name).into_iter().flatten();
            levels.extend(places.zip(groups).map(|(place, &group)| (place, group, level)));
        }
        levels.sort_by_key(|&(place, ..)| place);
        levels.into_iter().for_each(|(_, group, level)| settings.levels.set(group, level));
        if let Some(&states) = matches.get_one::<u32>("max-states") {
            settings.max_states = states as usize;
        }
        Ok(SpecFlags(settings))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = SpecFlags::from_arg_matches(matches)?;
        Ok(())
    }
}

/// Lets a command take, unlisted, each `%option` as a long flag, and the flags of flex that mean
/// nothing in Rust. A makefile written for flex then works as it is.
pub fn with_flex_flags(command: Command) -> Command {
    let letters = IDLE_LETTERS
        .chars()
        .map(|letter| Arg::new(format!("-{letter}")).short(letter).action(ArgAction::Count));
    let values = IDLE_WITH_VALUE.map(|(short, long)| Arg::new(long).short(short).long(long));
    let optional_values = options::idle_setters()
        .map(|name| Arg::new(name).long(name).num_args(0..=1).require_equals(true));
    let switches = Options::switch_names().flat_map(|name| [name.to_owned(), format!("no{name}")]);
    let switches =
        switches.chain(["trace", "hex", "nonowarn"].map(str::to_owned)).map(|name| switch(&name));
    let help = Arg::new("-?").short('?').action(ArgAction::HelpShort);
    let all = letters.chain([help]).chain(values).chain(optional_values).chain(switches);
    all.fold(command, |command, flag| {
        let is_taken = command.get_arguments().any(|taken| taken.get_id() == flag.get_id());
        if is_taken {
            command
        } else {
            command.arg(flag.hide(true))
        }
    })
}

/// Flex's `--warn` takes no value. It is that one unless the name of a warning may follow.
pub fn with_bare_warn(mut arguments: Vec<OsString>) -> Vec<OsString> {
    for at in 0..arguments.iter().position(|each| each == "--").unwrap_or(arguments.len()) {
        let is_name = |next: &OsString| {
            let text = next.to_string_lossy();
            let is_known = text.split(',').all(|name| name.parse::<LintGroup>().is_ok());
            is_known
                || !(text.starts_with('-') || text.contains(['.', '/']) || Path::new(next).exists())
        };
        if arguments[at] == "--warn" && !arguments.get(at + 1).is_some_and(is_name) {
            arguments[at] = "--nonowarn".into();
        }
    }
    arguments
}

fn switch(name: &str) -> Arg {
    Arg::new(name.to_owned()).long(name.to_owned()).action(ArgAction::SetTrue)
}
