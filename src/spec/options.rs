//! What `%option` lines and their flags can set.

use super::model::Code;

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
    /// `bytes` or `8bit`. What holds in the end is [`Spec::input`](super::model::Spec::input).
    pub bytes: bool,
    /// Letters match in either case.
    pub caseless: bool,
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
    /// The run-time calls that `stack`, `reject`, `yymore`, `unput` and `input` force in.
    pub forced_calls: Vec<&'static str>,
}
