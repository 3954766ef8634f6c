//! The keywords and operators of each language. They are its first rules, in this order.

pub const C: &[&str] = &[
    "auto", "break", "case", "char", "const", "continue", "default", "do", "double", "else",
    "enum", "extern", "float", "for", "goto", "if", "inline", "int", "long", "register",
    "restrict", "return", "short", "signed", "sizeof", "static", "struct", "switch", "typedef",
    "union", "unsigned", "void", "volatile", "while", "...", ">>=", "<<=", "+=", "-=", "*=", "/=",
    "%=", "&=", "^=", "|=", ">>", "<<", "++", "--", "->", "&&", "||", "<=", ">=", "==", "!=", "##",
    ";", "{", "}", ",", ":", "=", "(", ")", "[", "]", ".", "&", "!", "~", "-", "+", "*", "/", "%",
    "<", ">", "^", "|", "?", "#",
];

pub const JSON: &[&str] = &["{", "}", "[", "]", ",", ":", "true", "false", "null"];

pub const RUST: &[&str] = &[
    "as", "async", "await", "break", "const", "continue", "crate", "dyn", "else", "enum", "extern",
    "false", "fn", "for", "if", "impl", "in", "let", "loop", "match", "mod", "move", "mut", "pub",
    "ref", "return", "self", "Self", "static", "struct", "super", "trait", "true", "type",
    "unsafe", "use", "where", "while", "::", "->", "=>", "==", "!=", "<=", ">=", "&&", "||", "+=",
    "-=", "*=", "/=", "|=", "&=", "<<", "..", "..=", "+", "-", "*", "/", "%", "^", "!", "&", "|",
    "=", ">", "<", "@", ".", ",", ";", ":", "#", "$", "?", "{", "}", "[", "]", "(", ")",
];

/// Those of the token shapes, which are of no real language.
pub const SCRIPT: &[&str] = &[
    "and", "break", "do", "else", "end", "false", "for", "function", "if", "in", "let", "not",
    "or", "return", "true", "while",
];

pub const TOML: &[&str] = &["true", "false", "[", "]", "{", "}", ",", ".", "="];

pub const SQL_OPERATORS: &[&str] = &[
    "<>", "!=", "<=", ">=", "||", "::", "(", ")", "[", "]", ",", ";", ".", "+", "-", "*", "/", "%",
    "=", "<", ">",
];

/// About 300 words, in lower case.
pub fn sql_keywords() -> impl Iterator<Item = &'static str> {
    include_str!("sql_keywords.txt").split_whitespace()
}

/// The kind of the token with this text.
pub const fn kind(words: &[&str], text: &str) -> usize {
    let mut kind = 0;
    while !words[kind].eq_ignore_ascii_case(text) {
        kind += 1;
    }
    kind
}
