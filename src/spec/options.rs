//! What `%option` lines and their flags can set.

use super::code::Code;
use crate::diagnostic::{nearest, Diagnostic, Level, Levels, LintGroup};
use crate::positions::Positions;

/// The options that have an effect.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// `token-type`, without its quotes.
    pub token_type: Option<Code>,
    /// `error-type`, without its quotes.
    pub error_type: Option<Code>,
    /// `extra-type`, without its quotes.
    pub extra_type: Option<Code>,
    /// Where to write, if the caller names no place.
    pub outfile: Option<String>,
    /// Write to standard output, if the caller names no place.
    pub stdout: bool,
    /// Print the size and the time of each phase.
    pub verbose: bool,
    /// `allow`, `warn`, `deny` and `nowarn`.
    pub levels: Levels,
    /// `bytes` or `8bit`. What holds in the end is [`Spec::input`](super::model::Spec::input).
    pub bytes: bool,
    /// Letters match in either case.
    pub caseless: bool,
    /// A counted repeat takes in all of the concatenation before it.
    pub posix_compat: bool,
    /// As `posix_compat`, and definitions are put in without parentheses.
    pub lex_compat: bool,
    /// `*?` and `+?` are lazy.
    pub lazy: bool,
    /// Generate a whole filter program.
    pub main: bool,
    /// Trace every match.
    pub debug: bool,
    /// Unmatched input is never echoed, and draws a warning.
    pub nodefault: bool,
    /// Generate code that needs only `core` and `alloc`.
    pub no_std: bool,
    /// Generate no `unsafe`.
    pub forbid_unsafe: bool,
    /// Generate no branches.
    pub tables_only: bool,
    /// Generate the token buffer.
    pub buffer: bool,
    /// Errors tell their line and column.
    pub error_lines: bool,
    /// Which of the [`OPTIONAL_METHODS`] are left out.
    pub omitted: Vec<&'static str>,
    /// `columns`, `tab`, `newline` and `skip-bom`.
    pub positions: Positions,
    /// The run-time calls that `stack`, `reject`, `yymore`, `unput` and `input` force in.
    pub forced_calls: Vec<&'static str>,
}

/// The generated methods that `omit` can leave out. The last is that of `Condition`.
pub const OPTIONAL_METHODS: [&str; 9] = [
    "peek",
    "checkpoint",
    "rewind",
    "end_line",
    "end_column",
    "set_line",
    "source",
    "first",
    "default",
];

/// Turns an option on or off.
type Switch = fn(&mut Options, bool);

const SWITCHES: &[(&str, Switch)] = &[
    ("bytes", |options, on| options.bytes = on),
    ("8bit", |options, on| options.bytes = on),
    ("caseless", |options, on| options.caseless = on),
    ("case-insensitive", |options, on| options.caseless = on),
    ("caseful", |options, on| options.caseless = !on),
    ("case-sensitive", |options, on| options.caseless = !on),
    ("lex-compat", |options, on| options.lex_compat = on),
    ("posix-compat", |options, on| options.posix_compat = on),
    ("posix", |options, on| options.posix_compat = on),
    ("lazy", |options, on| options.lazy = on),
    ("main", |options, on| options.main = on),
    ("debug", |options, on| options.debug = on),
    ("default", |options, on| options.nodefault = !on),
    ("no-std", |options, on| options.no_std = on),
    ("forbid-unsafe", |options, on| options.forbid_unsafe = on),
    ("tables-only", |options, on| options.tables_only = on),
    ("buffer", |options, on| options.buffer = on),
    ("error-lines", |options, on| options.error_lines = on),
    ("skip-bom", |options, on| options.positions.skips_bom = on),
    ("stdout", |options, on| options.stdout = on),
    ("verbose", |options, on| options.verbose = on),
    ("warn", |options, on| {
        options.levels.set(LintGroup::Warnings, if on { Level::Warn } else { Level::Allow });
    }),
    ("stack", |options, on| options.force(&["push", "pop", "top"], on)),
    ("reject", |options, on| options.force(&["reject"], on)),
    ("yymore", |options, on| options.force(&["more"], on)),
    ("input", |options, on| options.force(&["input"], on)),
    ("unput", |options, on| options.force(&["unput"], on)),
];

/// Takes the value of an option.
type Setter = fn(&mut Options, Code) -> Result<(), Diagnostic>;

const SETTERS: &[(&str, Setter)] = &[
    ("token-type", |options, value| store(&mut options.token_type, value)),
    ("error-type", |options, value| store(&mut options.error_type, value)),
    ("extra-type", |options, value| store(&mut options.extra_type, value)),
    ("outfile", |options, value| store(&mut options.outfile, value.text)),
    ("columns", |options, value| {
        options.positions.set_columns(&value.text).map_err(Diagnostic::error)
    }),
    ("tab", |options, value| options.positions.set_tab(&value.text).map_err(Diagnostic::error)),
    ("newline", |options, value| {
        options.positions.set_newline(&value.text).map_err(Diagnostic::error)
    }),
    ("omit", |options, value| options.omit(&value)),
    ("allow", |options, value| options.set_levels(&value, Level::Allow)),
    ("warn", |options, value| options.set_levels(&value, Level::Warn)),
    ("deny", |options, value| options.set_levels(&value, Level::Deny)),
];

/// Flex's switches for its tables, its buffers and its C interface.
const IDLE_SWITCHES: &str = "\
    7bit align always-interactive ansi-definitions ansi-prototypes array backup batch bison-bridge \
    bison-locations c++ ecs fast full interactive line meta-ecs never-interactive perf-report \
    pointer read reentrant rewrite stdinit tables-verify unistd yylineno yywrap yyinput yyunput \
    yypanic yyread yyalloc yyrealloc yyfree yy_push_state yy_pop_state yy_top_state yy_scan_buffer \
    yy_scan_bytes yy_scan_string yyget_column yyset_column yyget_debug yyset_debug yyget_extra \
    yyset_extra yyget_in yyset_in yyget_leng yyget_lineno yyset_lineno yyget_lloc yyset_lloc \
    yyget_lval yyset_lval yyget_out yyset_out yyget_text";

/// The same, with a value.
const IDLE_SETTERS: &str =
    "backup-file bufsize emit header header-file prefix tables-file yyclass \
    yydecl yylmax";

impl Options {
    /// Obeys one word of an `%option` line. Case is no difference, and each leading `no` flips it.
    pub fn set(&mut self, word: &str, value: Option<Code>) -> Result<(), Diagnostic> {
        let lowered = word.to_ascii_lowercase();
        let error = Diagnostic::error;
        match (value, find_setter(&lowered), find_switch(&lowered)) {
            (Some(value), Some(setter), _) => setter(self, value),
            (None, _, Some((switch, on))) => {
                switch(self, on);
                Ok(())
            }
            (Some(_), _, Some(_)) => Err(error(format!("the option `{word}` takes no value"))),
            (None, Some(_), _) => Err(error(format!("the option `{word}` needs a value"))
                .help(format!("write `%option {word}=\"…\"`"))),
            _ => Err(error(format!("unknown option `{word}`")).suggest(nearest_option(word))),
        }
    }

    /// The options that take no value.
    #[cfg(feature = "cli")]
    pub fn switch_names() -> impl Iterator<Item = &'static str> {
        switches().map(|(name, _)| name)
    }

    fn force(&mut self, calls: &[&'static str], on: bool) {
        self.forced_calls.retain(|call| !calls.contains(call));
        self.forced_calls.extend(calls.iter().filter(|_| on));
    }

    fn omit(&mut self, names: &Code) -> Result<(), Diagnostic> {
        for name in listed(names) {
            let method = OPTIONAL_METHODS.into_iter().find(|&method| method == name);
            self.omitted.push(method.ok_or_else(|| {
                Diagnostic::error(format!("`{name}` is no method that can be left out"))
                    .help(format!("those are `{}`", OPTIONAL_METHODS.join("`, `")))
            })?);
        }
        Ok(())
    }

    fn set_levels(&mut self, names: &Code, level: Level) -> Result<(), Diagnostic> {
        for name in listed(names) {
            self.levels.set(name.parse().map_err(Diagnostic::error)?, level);
        }
        Ok(())
    }
}

fn listed(names: &Code) -> impl Iterator<Item = &str> {
    names.text.split([',', ' ']).filter(|name| !name.is_empty())
}

fn store<T>(place: &mut Option<T>, value: T) -> Result<(), Diagnostic> {
    *place = Some(value);
    Ok(())
}

/// The options that take a value and have no effect.
pub fn idle_setters() -> impl Iterator<Item = &'static str> {
    IDLE_SETTERS.split(' ')
}

fn setters() -> impl Iterator<Item = (&'static str, Setter)> {
    let idle: Setter = |_, _| Ok(());
    SETTERS.iter().copied().chain(idle_setters().map(move |name| (name, idle)))
}

fn switches() -> impl Iterator<Item = (&'static str, Switch)> {
    let idle: Switch = |_, _| {};
    SWITCHES.iter().copied().chain(IDLE_SWITCHES.split(' ').map(move |name| (name, idle)))
}

fn find_setter(word: &str) -> Option<Setter> {
    setters().find(|(name, _)| *name == word).map(|(_, setter)| setter)
}

fn find_switch(word: &str) -> Option<(Switch, bool)> {
    switches().find_map(|(name, switch)| {
        let noes =
            word.strip_suffix(name).filter(|noes| noes.trim_start_matches("no").is_empty())?;
        Some((switch, noes.len() % "nono".len() == 0))
    })
}

fn nearest_option(word: &str) -> Option<String> {
    let plain = switches().map(|(name, _)| name).chain(setters().map(|(name, _)| name));
    let negated: Vec<_> = switches().map(|(name, _)| format!("no{name}")).collect();
    nearest(word, plain.map(|name| name as &str).chain(negated.iter().map(String::as_str)))
        .map(str::to_owned)
}
