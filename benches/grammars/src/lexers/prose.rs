//! Splits text of any language into words, numbers, signs and blanks, as language models do.

use common::Language;

use crate::grammar::Grammar;
use crate::rule::token;

pub fn plain() -> Grammar {
    let patterns = [r" ?\p{L}+", r" ?\p{N}+", r" ?[^\s\p{L}\p{N}]+", r"\s+"];
    Grammar::exact(Language::Prose, patterns.map(token))
}
