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
mod trigger;
mod variant;

use lexgen::__private::Diagnostic;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Generics, Ident, Visibility};

pub use self::callback::Callback;
pub use self::fields::Field;
pub use self::literal::Literal;
pub use self::pattern::{Folding, Pattern, Syntax};
pub use self::rule::{Change, Rule, Target};
pub use self::settings::Settings;
use self::settings::UnreadRule;
pub use self::signature::Signature;
use self::trigger::Trigger;
use crate::report::Report;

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
                variant::read(variant, &settings, &mut rules, report);
                if let Some(labels) = &mut labels {
                    labels.push((name.clone(), labels::of(name, &rules[earlier..], report)));
                }
            }
        }
        _ => report.error(input.ident.span(), "`Lexer` can only be derived for an enum"),
    }
    for UnreadRule { trigger, span, arguments } in std::mem::take(&mut settings.unread_rules) {
        rules.extend(Rule::read(trigger, Target::Nothing, span, arguments, &settings, report));
    }
    for attribute in input.attrs.iter().filter(|attribute| Trigger::of(attribute).is_some()) {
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
