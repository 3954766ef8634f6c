//! The rules on one variant.

use lexgen::__private::Diagnostic;
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Attribute, Fields, Ident, Meta, Variant};

use super::fields::Field;
use super::rule::{Rule, Target};
use super::settings::Settings;
use super::trigger::Trigger;
use crate::report::Report;

/// The types of fields that are most often meant to be parsed from the text.
const PARSED_TYPES: &str = "bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize";

/// Adds them to `rules`. `owner` is the name of the enum.
pub fn read(
    variant: &Variant,
    owner: &Ident,
    settings: &Settings,
    rules: &mut Vec<Rule>,
    report: &mut Report,
) {
    let mut target = None;
    for attribute in &variant.attrs {
        let span = attribute.path().span();
        let Some(trigger) = Trigger::of(attribute) else {
            refuse_if_misplaced(attribute, &format!("{owner}::{}", variant.ident), report);
            continue;
        };
        let target = target.get_or_insert_with(|| target_of(variant, report)).clone();
        let arguments = match &attribute.meta {
            Meta::List(list) => list.tokens.clone(),
            Meta::Path(_) => Default::default(),
            Meta::NameValue(_) => {
                report.error(span, "the arguments go in parentheses, as in `#[token(\"if\")]`");
                continue;
            }
        };
        let rule = Rule::read(trigger, target, span, arguments, settings, report);
        rules.extend(rule.map(|rule| refuse_if_unconverted(rule, variant, report)));
    }
}

/// Without a callback a field gets the matched text. Where that plainly cannot be its type, this
/// says so, since rustc would suggest changing the pattern's literal.
fn refuse_if_unconverted(mut rule: Rule, variant: &Variant, report: &mut Report) -> Rule {
    let (Target::Field(name), None) = (&rule.target, &rule.callback) else { return rule };
    let ty = variant.fields.iter().map(|field| field.ty.to_token_stream().to_string()).next();
    let example = match ty.unwrap_or_default().as_str() {
        "String" => "|lex| lex.slice().to_owned()",
        ty if PARSED_TYPES.split(' ').any(|parsed| parsed == ty) => {
            "|lex| lex.slice().parse().ok()"
        }
        _ => return rule,
    };
    let message = format!("the field of `{name}` is not the matched text, so it needs a callback");
    report.add(rule.span, Diagnostic::error(message).help(format!("add one, such as `{example}`")));
    rule.target = Target::Faulty;
    rule
}

fn refuse_if_misplaced(attribute: &Attribute, variant: &str, report: &mut Report) {
    let path = attribute.path();
    if path.is_ident("lexer") {
        report.error(path.span(), "`#[lexer(…)]` belongs on the enum");
    } else if path.is_ident("error") && matches!(attribute.meta, Meta::Path(_)) {
        let error = Diagnostic::error("errors are `Err` items, and need no variant");
        let error = error
            .note("`#[lexer(error = …)]` names their type")
            .note("logos 0.12 had other default priorities; `#[lexer(warn(changed_priority))]` shows where that matters")
            .help(format!("to keep this variant, drop `#[error]` and take each item by `.unwrap_or({variant})`"));
        report.add(path.span(), error);
    }
}

fn target_of(variant: &Variant, report: &mut Report) -> Target {
    let name = variant.ident.clone();
    let named = variant.fields.iter().filter_map(|field| Field::read(field, report)).collect();
    match &variant.fields {
        Fields::Unit => Target::Unit(name),
        Fields::Unnamed(fields) if fields.unnamed.len() == 1 => Target::Field(name),
        Fields::Named(_) => Target::Fields(name, named),
        Fields::Unnamed(_) => {
            let message = format!("`{name}` has a rule, so it can have only one unnamed field");
            let help = "name the fields as the groups of its pattern, or make them one tuple";
            report.add(name.span(), Diagnostic::error(message).help(help));
            Target::Faulty
        }
    }
}
