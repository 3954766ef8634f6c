//! Tells Rust from C by what only one of them would say.

use super::tokens::{significant, tokens, Kind, Token};
use super::{Code, Language};
use crate::diagnostic::Span;

/// Names that flex's C interface has, and that nobody would choose for a thing of their own.
const FLEX_NAMES: &[&str] = &[
    "yytext",
    "yyleng",
    "yylval",
    "yylloc",
    "yylineno",
    "yyin",
    "yyout",
    "yyless",
    "yymore",
    "yyterminate",
    "yyinput",
    "yylex",
    "yywrap",
    "yyscanner",
    "yyextra",
    "yy_push_state",
    "yy_pop_state",
    "yy_top_state",
    "YY_START",
    "YY_CURRENT_BUFFER",
    "YYText",
];
const C_FUNCTIONS: &[&str] =
    &["printf", "fprintf", "putchar", "puts", "strdup", "atoi", "sizeof", "switch", "unput"];
const C_TYPES: &[&str] =
    &["int", "char", "void", "long", "short", "unsigned", "double", "float", "size_t", "typedef"];
const DIRECTIVES: &[&str] = &["include", "define", "if", "ifdef", "ifndef", "undef", "pragma"];

/// How many tokens on either side a sign may depend on.
const CONTEXT: usize = 3;

/// Each place at which the code says something that only `language` would.
pub fn signs(code: &Code, language: Language) -> Vec<Span> {
    let edge = [Token { kind: Kind::Mark(';'), text: ";", start: 0 }; CONTEXT];
    let tokens: Vec<_> =
        edge.into_iter().chain(significant(&code.text, language)).chain(edge).collect();
    let is_sign = |&at: &usize| match language {
        Language::Rust => is_rust(&tokens[at..]),
        Language::C => is_c(tokens[at - 1].text, &tokens[at..]),
    };
    let found = (CONTEXT..tokens.len() - CONTEXT).filter(is_sign).map(|at| tokens[at]);
    found.map(|token| code.span_of(&token)).collect()
}

/// Whether a type is written as only C or C++ would, as in `struct state *`.
pub fn is_c_type(text: &str) -> bool {
    let words: Vec<_> = significant(text, Language::C).map(|token| token.text).collect();
    match words[..] {
        [.., "*" | "&"] | ["struct" | "union" | "enum" | "class" | "const", ..] => true,
        [first, ..] => C_TYPES.contains(&first) && first != "char",
        [] => false,
    }
}

/// Whether C code has a `/*` within a `/* */` comment.
pub fn has_nested_comment(code: &str) -> bool {
    let mut comments = tokens(code, Language::C).filter_map(|token| token.text.strip_prefix("/*"));
    comments.any(|comment| comment.contains("/*"))
}

fn is_rust(tokens: &[Token<'_>]) -> bool {
    let [this, next, third] = [tokens[0], tokens[1], tokens[2]];
    match (this.text, next.text) {
        ("yy", ".") | ("#", "[") | ("&", "mut") | ("Ok" | "Err" | "Some", "(") => true,
        ("let" | "fn" | "pub" | "impl" | "use" | "match", _) => next.kind == Kind::Word,
        ("=", ">") => this.end() == next.start,
        ("'", "static") => true,
        (_, "!") => this.kind == Kind::Word && this.end() == next.start && third.text == "(",
        _ => this.kind == Kind::Literal && this.text.starts_with(['r', 'b']),
    }
}

fn is_c(previous: &str, tokens: &[Token<'_>]) -> bool {
    let [this, next, third] = [tokens[0], tokens[1], tokens[2]];
    let starts_statement = matches!(previous, ";" | "{" | "}" | ")" | "else");
    let is_free = !matches!(previous, "." | ":" | "fn" | "let" | "mut" | "as" | "for");
    match (this.text, next.text) {
        ("#", word) => DIRECTIVES.contains(&word),
        ("BEGIN", _) => starts_statement && (next.text == "(" || next.kind == Kind::Word),
        ("ECHO" | "REJECT", ";") => starts_statement && next.start > 0,
        ("+", "+") => this.end() == next.start,
        ("-", "-") => this.end() == next.start && (third.text == ";" || starts_statement),
        ("-", ">") => this.end() == next.start && !matches!(previous, ")" | "|"),
        ("if" | "while" | "for", "(") => has_bare_body(&tokens[1..]),
        ("else" | "goto", _) => next.kind == Kind::Word && next.text != "if" && third.text != "}",
        ("(", name) => C_TYPES.contains(&name) && third.text == "*",
        (name, "(") if C_FUNCTIONS.contains(&name) => is_free,
        (name, _) if C_TYPES.contains(&name) => {
            is_free && (next.kind == Kind::Word && next.text != "as" || next.text == "*")
        }
        (name, _) => is_free && FLEX_NAMES.contains(&name),
    }
}

/// Whether the parentheses at the start hold a `;`, or are followed by a statement with no braces.
fn has_bare_body(tokens: &[Token<'_>]) -> bool {
    const LONGEST_CONDITION: usize = 64;
    let mut depth = 0;
    for pair in tokens.windows(2).take(LONGEST_CONDITION) {
        match pair[0].text {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth -= 1,
            ";" if depth == 1 => return pair[0].start > 0,
            _ => {}
        }
        if depth == 0 {
            return pair[1].kind == Kind::Word && !matches!(pair[1].text, "in" | "as");
        }
    }
    false
}
