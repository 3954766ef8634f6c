//! A lexer generator in the line of lex: token rules in, a fast table-driven lexer in Rust out.
//!
//! This is the library of the package `lexgen-rs`. It has two parts:
//!
//! - [`Builder`] turns a `.l` spec into Rust source, as the `lexgen` program does. The lexer that it
//!   writes depends on no crate, not even this one.
//! - [`workbench`] runs the constructions of an automata course one at a time, and shows their work.
//!
//! For `#[derive(Lexer)]` on an enum, depend on `lexgen-macro` instead.
//!
//! # A spec
//!
//! A spec is a list of rules, each with a pattern in the language of flex and an action in Rust. The
//! longest match wins, and if two are equally long, the earlier rule does. The value of its action is
//! the token, and the action `;` skips the match.
//!
//! ```
//! let spec = r#"
//! %option token-type="Token"
//! %{
//! pub enum Token { Let, Number(u64), Name(String) }
//! %}
//! %%
//! let         Token::Let
//! [0-9]+      Token::Number(yy.text().parse()?)
//! [a-z]+      Token::Name(yy.text().to_owned())
//! [ \t\r\n]+  ;
//! "#;
//! let lexer = lexgen::Builder::from_text("tokens.l", spec).to_rust()?;
//! assert!(lexer.rust().contains("pub enum Token"));
//! assert!(lexer.warnings().is_empty());
//! # Ok::<(), lexgen::Error>(())
//! ```
//!
//! The generated `Lexer::new(input)` is an iterator of `Result<Token, Error>`. [`Builder`] shows how
//! a build script generates it, and how the crate takes it in.
//!
//! # Features
//!
//! Each includes the one before it. A build script compiles fastest with
//! `default-features = false, features = ["build"]`.
//!
//! | Feature | Adds |
//! |---|---|
//! | `scanner` | [`Scanner`], a lexer from rules that are known only at run time |
//! | `build` | [`Builder`], [`Generated`] and [`Error`] |
//! | `workbench` | [`workbench`] |
//! | `cli`, the default | The programs `lexgen` and `nfae2nfa` |
//!
//! The manual is the folder `docs` of the repository. Start with `first-spec.md`. `spec.md` is the
//! reference for specs and `actions.md` for the generated API, and `architecture.md` says how this
//! crate works.

// The modules come in groups, and each imports only from its own group and those before it.

// What every phase may use.
mod diagnostic;
#[cfg(feature = "build")]
mod encoding;
#[cfg(feature = "build")]
mod files;
mod id;
mod limits;
mod parallel;

// The templates of generated code, compiled as they stand.
#[allow(dead_code, unused_imports, reason = "only its tables are made here")]
#[path = "../templates/buffer/mod.rs"]
mod buffer;
#[allow(dead_code, unused_imports, reason = "generated lexers use more of it than `scan` does")]
#[path = "../templates/engine/mod.rs"]
mod engine;
#[allow(dead_code, unused_imports, reason = "generated lexers use more of it than `scan` does")]
#[path = "../templates/runtime/mod.rs"]
mod runtime;
#[cfg(test)]
#[allow(dead_code, unused_imports, unused_macros, reason = "it is compiled here only to be linted")]
#[path = "../templates/spec/mod.rs"]
mod shell;
/// Each generated lexer has its own, as small as it can be.
mod sizes {
    pub const CONDITION_BITS: usize = 32;
    pub const SLOTS: usize = 2 * crate::limits::MAX_GROUPS;
    pub const REGISTERS: usize = crate::limits::MAX_REGISTERS;
}
#[cfg(test)]
mod stand_ins;

// Token rules, and the front ends that read them.
mod patterns;
mod positions;
mod regex;
mod rules;
#[cfg(feature = "build")]
mod spec;

// From rules to tables. `pipeline` lists the phases.
mod automata;
mod bitmaps;
mod branches;
mod fused;
mod pipeline;
mod tables;

// From automata and tables to warnings and to Rust.
mod check;
mod emit;

// What users call, and the property tests of all the above.
#[cfg(feature = "build")]
mod build;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod properties;
#[cfg(feature = "scanner")]
pub mod scanner;
#[cfg(feature = "workbench")]
pub mod workbench;

#[cfg(feature = "build")]
pub use self::build::{Builder, Error, Generated};
#[cfg(feature = "scanner")]
#[doc(inline)]
pub use self::scanner::Scanner;

/// What the derive calls. This is no part of the public API, and changes with any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::automata::subset::TooLarge;
    pub use crate::check::{
        empty_combination, ends_lazily, losers, overlaps, unmatched, Gap, Hider, Loser, Loss,
        Overlap,
    };
    pub use crate::diagnostic::{nearest, quoted, Diagnostic, Level, Levels, Lint, LintGroup};
    pub use crate::emit::engine::write_engine;
    pub use crate::emit::parts::{Needs, Parts};
    pub use crate::emit::template::Template;
    pub use crate::emit::writer::Writer;
    pub use crate::limits::MAX_PATTERN_SIZE;
    pub use crate::patterns::{
        check_groups, class, classes, lookahead, lower, parse, Context, Flags, Folding,
    };
    pub use crate::pipeline::{compile, Compiled};
    pub use crate::positions::Positions;
    pub use crate::regex::{Class, Look, Operation, Regex, Repeat};
    pub use crate::rules::{
        Choice, ConditionId, Effect, InputKind, ModeChange, Rule, RuleId, RuleSet, Unmatched,
    };
}
