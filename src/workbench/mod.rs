//! The constructions of an automata course, run one at a time and with their work shown.
//!
//! A [`Language`] is given by an [`Automaton`], a [`Grammar`], an [`Expression`] or a lexer spec. A
//! [`Workbench`] converts it to any of the first three, runs it on a word, lists its words, and
//! compares or combines it with another. Thompson's construction, the subset construction and
//! minimization are the very ones from which lexers are made.
//!
//! ```
//! use lexgen::workbench::{EnfaMethod, Expression, Language, MinMethod, Syntax, Workbench};
//!
//! let language = Language::from(Expression::parse("(0+1)*1000", Syntax::Plus)?);
//! let mut bench = Workbench::new().show_steps(true);
//!
//! assert_eq!(bench.enfa(&language, EnfaMethod::Thompson)?.state_count(), 24);
//! assert_eq!(bench.min(&language, MinMethod::Moore)?.state_count(), 5);
//! assert!(bench.take_steps().contains("Q/E0"));
//! assert!(bench.run(&language, "011000")?.is_accepted());
//! # Ok::<(), lexgen::workbench::Error>(())
//! ```

// Each layer imports only from those before it: `wording` and `model`, then `notation` and `algebra`,
// `formats`, `constructions`, then `expression`, `language` and `bench`, and last `grading` and `plot`.
mod algebra;
mod bench;
mod constructions;
mod error;
mod expression;
mod formats;
#[cfg(feature = "cli")]
pub(crate) mod grading;
mod language;
mod limits;
mod methods;
mod model;
mod notation;
#[cfg(feature = "cli")]
pub(crate) mod plot;
mod wording;

pub use bench::Workbench;
pub use constructions::equivalence::Difference;
pub use constructions::run::Verdict;
pub use constructions::words::Words;
pub use error::{Error, ErrorKind};
pub use expression::Expression;
pub use language::Language;
pub use methods::{DfaMethod, EnfaMethod, Format, MinMethod, NfaMethod, Operation, RegexMethod};
pub use model::automaton::Automaton;
pub use model::grammar::{Grammar, Linearity};
pub use notation::regex::Syntax;
pub use wording::{EmptySign, Lang};
#[cfg(feature = "cli")]
pub(crate) use {
    formats::{diagram::svg, gr, jff, json, kind::FileKind, markdown, page, spreadsheet},
    model::{alphabet, symbols::Symbols},
    notation::{grid, labels},
    wording::{Phrase, Wording},
};
