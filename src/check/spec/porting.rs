//! What is left of C in a spec that comes from flex.

use std::collections::HashSet;

use crate::diagnostic::{Diagnostic, Lint};
use crate::spec::code::language::signs;
use crate::spec::code::tokens::significant;
use crate::spec::model::{Language, Spec};

const GUIDE: &str = "the porting guide, docs/from-flex.md, has the Rust for each of flex's calls";

/// Flex's names, and what an action writes in their place.
const CALLS: &[(&str, &str)] = &[
    ("BEGIN", "yy.begin(CONDITION)"),
    ("ECHO", "yy.echo()"),
    ("REJECT", "yy.reject()"),
    ("YY_START", "yy.condition()"),
    ("unput", "yy.unput(symbol)"),
    ("yy_pop_state", "yy.pop()"),
    ("yy_push_state", "yy.push(CONDITION)"),
    ("yy_top_state", "yy.top()"),
    ("yyextra", "yy.extra"),
    ("yyleng", "yy.text().len()"),
    ("yyless", "yy.less(length)"),
    ("yylineno", "yy.end_line()"),
    ("yymore", "yy.more()"),
    ("yyterminate", "return yy.terminate()"),
    ("yytext", "yy.text()"),
];

/// The error for generating from a spec whose code is C.
pub fn c_actions(spec: &Spec) -> Diagnostic {
    let actions = || spec.actions.iter().map(|action| &action.code);
    let sign = actions()
        .chain(spec.shared_code())
        .find_map(|code| signs(code, Language::C).into_iter().next());
    let mut error = Diagnostic::error("actions must be Rust, but those of this spec are C");
    if let Some(span) = sign.or(actions().next().map(|code| code.span)) {
        error = error.label(span, "this is C");
    }
    error.note("`lexgen check` and `lexgen scan` work on the spec as it is").help(GUIDE)
}

/// A warning for each of flex's names in a Rust action, unless the spec declares that name itself.
pub fn flex_calls(spec: &Spec) -> Vec<Diagnostic> {
    let mut declared = HashSet::new();
    for code in spec.code() {
        let words: Vec<_> =
            significant(&code.text, Language::Rust).map(|token| token.text).collect();
        let is_declaring = |word| matches!(word, "let" | "mut" | "fn" | "const" | "static");
        declared.extend(words.windows(2).filter(|pair| is_declaring(pair[0])).map(|pair| pair[1]));
    }
    let actions = spec.actions.iter().map(|action| &action.code);
    let found = actions.flat_map(|code| {
        signs(code, Language::C).into_iter().map(move |span| {
            (&code.text[span.start - code.span.start..span.end - code.span.start], span)
        })
    });
    let warnings = found.filter(|(name, _)| !declared.contains(name)).filter_map(|(name, span)| {
        let (_, ours) = CALLS.iter().find(|(theirs, _)| *theirs == name)?;
        let message = format!("`{name}` is flex's C, and no part of a Rust lexer");
        Some(
            Diagnostic::lint(Lint::FlexCall, message)
                .label(span, format!("write `{ours}`"))
                .help(GUIDE),
        )
    });
    warnings.collect()
}
