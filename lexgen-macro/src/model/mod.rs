//! Reads an enum and its attributes into plain data.

mod arguments;
mod callback;
mod clash;
mod fields;
mod labels;
mod literal;
mod macros;
mod module_name;
mod pattern;
mod rule;
mod settings;
mod signature;

use lexgen::__private::Diagnostic;
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Attribute, Data, DeriveInput, Fields, Generics, Ident, Meta, Variant, Visibility};

pub use self::callback::Callback;
pub use self::fields::Field;
pub use self::literal::Literal;
pub use self::pattern::{Folding, Pattern, Syntax};
use self::rule::Trigger;
pub use self::rule::{Change, Rule, Target};
pub use self::settings::Settings;
pub use self::signature::Signature;
use crate::report::Report;

/// The types of fields that are most often meant to be parsed from the text.
const PARSED_TYPES: &str = "bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize";

/// An enum that derives `Lexer`, less whatever was reported as faulty.
pub struct Model {
    pub visibility: Visibility,
    pub name: Ident,
    pub module: Ident,
    pub signature: Signature,
    pub settings: Settings,
    /// Those of the variants in their order, and then those of the enum itself. This is the order
    /// in which they win ties.
    pub rules: Vec<Rule>,
    /// As they were written.
    pub generics: Generics,
    /// Each variant and what `Display` shows for it, if that is asked for.
    pub labels: Option<Vec<(Ident, String)>>,
}

pub fn read(input: DeriveInput, report: &mut Report) -> Model {
    let mut settings = Settings::read(&input.attrs, report);
    let (mut rules, mut labels) = (Vec::new(), settings.display.then(Vec::new));
    match &input.data {
        Data::Enum(data) => {
            for variant in &data.variants {
                let (name, earlier) = (&variant.ident, rules.len());
                read_variant(variant, &settings, &mut rules, report);
                if let Some(labels) = &mut labels {
                    labels.push((name.clone(), labels::of(name, &rules[earlier..], report)));
                }
            }
        }
        _ => report.error(input.ident.span(), "`Lexer` can only be derived for an enum"),
    }
    for (trigger, span, arguments) in std::mem::take(&mut settings.unread_rules) {
        rules.extend(Rule::read(trigger, Target::Nothing, span, arguments, &settings, report));
    }
    for attribute in input.attrs.iter().filter(|attribute| trigger_of(attribute).is_some()) {
        let error = Diagnostic::error("this attribute belongs on a variant");
        report.add(attribute.path().span(), error.help("to drop text, use `#[lexer(skip …)]`"));
    }
    Model {
        module: free_module(settings.module.take(), &input.ident, report),
        signature: Signature::new(&input.ident, &input.generics, &settings, report),
        visibility: input.vis,
        name: input.ident,
        settings,
        rules,
        generics: input.generics,
        labels,
    }
}

/// The name of the generated module. If that is taken, another stands in so that one error is all.
fn free_module(chosen: Option<Ident>, name: &Ident, report: &mut Report) -> Ident {
    let module = chosen.unwrap_or_else(|| module_name::of(name));
    if !clash::is_taken(&module, name) {
        return module;
    }
    let other = quote::format_ident!("{module}_lexer");
    let message =
        format!("the lexer of `{name}` goes in a module `{module}`, but there is one already");
    let help = format!("give it another name, as with `#[lexer(module = {other})]`");
    report.add(name.span(), Diagnostic::error(message).help(help));
    other
}

fn trigger_of(attribute: &Attribute) -> Option<Trigger> {
    match attribute.path().get_ident()?.to_string().as_str() {
        "token" => Some(Trigger::Text(Syntax::Token)),
        "regex" => Some(Trigger::Text(Syntax::Regex)),
        "eof" => Some(Trigger::End),
        _ => None,
    }
}

fn read_variant(
    variant: &Variant,
    settings: &Settings,
    rules: &mut Vec<Rule>,
    report: &mut Report,
) {
    let mut target = None;
    for attribute in &variant.attrs {
        let span = attribute.path().span();
        let Some(trigger) = trigger_of(attribute) else {
            refuse_if_misplaced(attribute, report);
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

fn refuse_if_misplaced(attribute: &Attribute, report: &mut Report) {
    let path = attribute.path();
    if path.is_ident("lexer") {
        report.error(path.span(), "`#[lexer(…)]` belongs on the enum");
    } else if path.is_ident("error") && matches!(attribute.meta, Meta::Path(_)) {
        let error = Diagnostic::error("errors are `Err` items, and need no variant");
        report.add(path.span(), error.help("name their type with `#[lexer(error = …)]`"));
    }
}

fn target_of(variant: &Variant, report: &mut Report) -> Target {
    let name = variant.ident.clone();
    match &variant.fields {
        Fields::Unit => Target::Unit(name),
        Fields::Unnamed(fields) if fields.unnamed.len() == 1 => Target::Field(name),
        Fields::Named(fields) => {
            Target::Fields(name, fields.named.iter().filter_map(Field::new).collect())
        }
        Fields::Unnamed(_) => {
            let message = format!("`{name}` has a rule, so it can have only one unnamed field");
            let help = "name the fields as the groups of its pattern, or make them one tuple";
            report.add(name.span(), Diagnostic::error(message).help(help));
            Target::Faulty
        }
    }
}
