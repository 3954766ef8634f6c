//! What `#[lexer(display)]` shows for each variant.

use lexgen::__private::Diagnostic;
use syn::ext::IdentExt;
use syn::Ident;

use super::literal::Literal;
use super::module_name::snake_case;
use super::pattern::Syntax;
use super::rule::Rule;
use crate::report::Report;

/// The `name` of one of its rules, or else the text of the first if all are `token`s, or else its own
/// name in words.
pub fn of(variant: &Ident, rules: &[Rule], report: &mut Report) -> String {
    let mut names = rules.iter().filter_map(|rule| rule.name.as_ref());
    if let Some(first) = names.next() {
        for other in names.filter(|other| other.value() != first.value()) {
            let error = Diagnostic::error(format!("`{variant}` has another name already"));
            report.add(other.span(), error.note("a token does not know which rule made it"));
        }
        return first.value();
    }
    let texts =
        rules.iter().map(|rule| rule.pattern.as_ref().filter(|it| it.syntax == Syntax::Token));
    match texts.collect::<Option<Vec<_>>>().as_deref() {
        Some([first, ..]) => format!("`{}`", visible(&first.literal)),
        _ => {
            let snake = snake_case(&variant.unraw().to_string());
            Vec::from_iter(snake.split('_').filter(|word| !word.is_empty())).join(" ")
        }
    }
}

fn visible(literal: &Literal) -> String {
    let mut text = String::new();
    for chunk in literal.bytes.utf8_chunks() {
        for symbol in chunk.valid().chars() {
            match symbol.is_control() {
                true => text.extend(symbol.escape_debug()),
                false => text.push(symbol),
            }
        }
        text += &chunk.invalid().escape_ascii().to_string();
    }
    text
}
