//! A lexer generator in the line of lex.

mod automata;
#[cfg(feature = "build")]
mod build;
mod check;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod diagnostic;
mod emit;
#[allow(dead_code, unused_imports, reason = "generated lexers use more of it than `scan` does")]
#[path = "../templates/engine/mod.rs"]
mod engine;
#[cfg(feature = "build")]
mod files;
mod id;
mod limits;
mod parallel;
mod pipeline;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod properties;
mod regex;
mod rules;
#[cfg(test)]
#[allow(dead_code, unused_imports, reason = "it is compiled here only to be linted")]
#[path = "../templates/spec/mod.rs"]
mod shell;
#[cfg(feature = "build")]
mod spec;
mod tables;
#[cfg(feature = "workbench")]
pub mod workbench;

#[cfg(feature = "build")]
pub use self::build::{Builder, Error, Generated};

/// What the derive calls. This is no part of the public API, and changes with any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::automata::subset::TooLarge;
    pub use crate::check::{ends_lazily, losers, quoted, unmatched, Gap, Hider, Loser, Loss};
    pub use crate::diagnostic::{nearest, Diagnostic, Level, Levels, Lint, LintGroup};
    pub use crate::emit::engine::write_engine;
    pub use crate::emit::parts::{Needs, Parts};
    pub use crate::emit::template::Template;
    pub use crate::emit::writer::Writer;
    pub use crate::limits::{MAX_NESTING, MAX_PATTERN_SIZE};
    pub use crate::pipeline::{compile, Compiled};
    pub use crate::regex::{Class, Look, Regex, Repeat};
    pub use crate::rules::{ConditionId, Effect, InputKind, Rule, RuleId, RuleSet, Unmatched};
}
