//! What is left of C in a spec that comes from flex.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::tokens::rust_tokens;
use crate::diagnostic::{Diagnostic, Lint};
use crate::spec::code::language::{is_c_type, signs};
use crate::spec::model::{Language, Spec};

const GUIDE: &str = "the porting guide, docs/from-flex.md, has the Rust for each of flex's calls";

/// Flex's names, and what to do in their place.
const CALLS: &[(&str, &str)] = &[
    ("BEGIN", "write `yy.begin(CONDITION)`"),
    ("ECHO", "write `yy.echo()`"),
    ("REJECT", "write `yy.reject()`"),
    ("YY_START YYSTATE", "write `yy.condition()`"),
    ("input yyinput", "write `yy.input()`"),
    ("unput yyunput", "write `yy.unput(symbol)`"),
    ("yy_pop_state", "write `yy.pop()`"),
    ("yy_push_state", "write `yy.push(CONDITION)`"),
    ("yy_top_state", "write `yy.top()`"),
    ("yyextra yyget_extra yyset_extra", "write `yy.extra`"),
    ("yyleng yyget_leng YYLeng", "write `yy.text().len()`"),
    ("yyless", "write `yy.less(length)`"),
    ("yylineno yyget_lineno", "write `yy.end_line()`"),
    ("yyset_lineno", "write `yy.set_line(line)`"),
    ("yycolumn yyget_column", "write `yy.column()`"),
    ("yymore", "write `yy.more()`"),
    ("yyterminate YY_NULL", "write `return yy.terminate()`"),
    ("yytext yyget_text YYText", "write `yy.text()`"),
    ("yylval yyget_lval", "put the value in the token, as in `Token::Number(value)`"),
    ("yylloc yyget_lloc", "write `yy.span()`, `yy.line()` or `yy.column()`"),
    ("yyscanner", "write `yy`"),
    ("yyout yyget_out yyset_out", "write `yy.echo()`, or keep a writer in `yy.extra`"),
    ("yylex", "end the action with `;` to scan on; a parser calls `lexer.next()`"),
    ("yyin yyget_in yyset_in yyrestart yywrap", "write `yy.push_reader(reader)`"),
    ("yy_scan_string yy_scan_bytes yy_scan_buffer", "write `yy.push_input(text)`"),
    (
        "yy_create_buffer yy_switch_to_buffer yypush_buffer_state YY_CURRENT_BUFFER",
        "write `yy.push_input(text)` or `yy.push_reader(reader)`",
    ),
    (
        "yypop_buffer_state yy_delete_buffer yy_flush_buffer YY_FLUSH_BUFFER",
        "write `yy.pop_input()`",
    ),
    ("yy_set_bol YY_AT_BOL", "write a rule with `^`, or use a start condition"),
    ("yy_set_interactive", "leave it out: a token comes as soon as it is certain"),
    ("YY_FATAL_ERROR yy_fatal_error", "write `return Err(error)`"),
];

/// The error for generating from a spec whose code is C.
pub fn c_actions(spec: &Spec) -> Diagnostic {
    let actions = || spec.actions.iter().map(|action| &action.code);
    let sign = actions()
        .chain(spec.shared_code())
        .find_map(|code| signs(code, Language::C).into_iter().next())
        .or(spec.options.extra_type.as_ref().filter(|ty| is_c_type(&ty.text)).map(|ty| ty.span));
    let mut error = Diagnostic::error("actions must be Rust, but those of this spec are C");
    if let Some(span) = sign.or(actions().next().map(|code| code.span)) {
        error = error.label(span, "this is C");
    }
    error.note("`lexgen check` and `lexgen scan` work on the spec as it is").help(GUIDE)
}

/// A warning for each of flex's names in Rust code, unless the spec declares that name itself.
pub fn flex_calls(spec: &Spec) -> Vec<Diagnostic> {
    let calls: HashMap<_, _> = (CALLS.iter())
        .flat_map(|&(names, advice)| names.split(' ').map(move |name| (name, advice)))
        .collect();
    let mut declared: HashSet<_> = spec.conditions.iter().map(|each| each.name.as_str()).collect();
    let mut used = Vec::new();
    for code in spec.code() {
        let tokens = rust_tokens(code);
        let text = |at: Option<usize>| at.and_then(|at| tokens.get(at)).map_or(";", |t| t.text);
        let mut statement = "";
        for (at, token) in tokens.iter().enumerate() {
            statement = match token.text {
                ";" | "=" => "",
                "let" | "use" | "enum" => token.text,
                "}" if statement == "enum" => "",
                _ => statement,
            };
            let Some(advice) = calls.get(token.text) else { continue };
            match (text(at.checked_sub(1)), text(Some(at + 1))) {
                ("." | ":", _) => {}
                ("mut" | "fn" | "const" | "static" | "for" | "!" | "|", _) | (_, ":" | "|")
                    if text(at.checked_sub(2)) != "&" =>
                {
                    declared.insert(token.text);
                }
                _ if !statement.is_empty() => _ = declared.insert(token.text),
                (before, after) if is_flex_use(before, token.text, after) => {
                    used.push((token.text, code.span_of(token), *advice));
                }
                _ => {}
            }
        }
    }
    used.retain(|(name, ..)| !declared.contains(name));
    let warnings = used.into_iter().map(|(name, span, advice)| {
        let message = format!("`{name}` is flex's C, and no part of a Rust lexer");
        Diagnostic::lint(Lint::FlexCall, message).label(span, advice).help(GUIDE)
    });
    warnings.collect()
}

/// Some of flex's names are plain words, which may have been imported as tokens or functions.
fn is_flex_use(before: &str, name: &str, after: &str) -> bool {
    let starts_statement = matches!(before, ";" | "{" | "}" | ")" | "else");
    match name {
        "input" | "unput" => after == "(",
        "BEGIN" => starts_statement && (after == "(" || after.starts_with(char::is_alphanumeric)),
        "ECHO" | "REJECT" => starts_statement && after == ";",
        _ => true,
    }
}

/// A warning for each `<<EOF>>` action that gives the token 0.
pub fn zero_tokens(spec: &Spec) -> Vec<Diagnostic> {
    let actions = BTreeSet::from_iter(spec.conditions.iter().filter_map(|each| each.at_end));
    let warnings = actions.into_iter().filter_map(|action| {
        let code = &spec.actions[action.index()].code;
        let mut tokens = rust_tokens(code);
        tokens.retain(|token| !matches!(token.text, "(" | ")" | "Ok"));
        let last = tokens.iter().rposition(|token| token.text != "}")?;
        let zero = (0..tokens.len()).filter(|&at| tokens[at].text == "0").find(|&at| {
            let before = at.checked_sub(1).map_or(";", |before| tokens[before].text);
            let ends = tokens.get(at + 1).is_none_or(|next| matches!(next.text, ";" | "}" | ","));
            before == "return" && ends || at == last && matches!(before, ";" | "{" | "}")
        })?;
        let warning = Diagnostic::lint(Lint::ZeroToken, "this yields the token 0")
            .label(code.span_of(&tokens[zero]), "to flex, 0 means that there are no more tokens");
        Some(warning.help("to end the tokens, write `return yy.terminate();`"))
    });
    warnings.collect()
}
