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
pub use self::pattern::{Pattern, Syntax};
pub use self::rule::{Change, Rule, Target};
use self::settings::UnreadRule;
pub use self::settings::{Settings, OPTIONAL_METHODS};
pub use self::signature::Signature;
use self::trigger::Trigger;
use crate::report::Report;

/// An enum that derives `Lexer`, less whatever was reported as faulty.
pub struct Model {
    pub visibility: Visibility,
    pub name: Ident,
    pub module: Ident,
    /// The name that the module was to have, if one of the user's may have it too.
    pub contested_module: Option<Ident>,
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
                variant::read(variant, &input.ident, &settings, &mut rules, report);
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
    let module = settings.module.take().unwrap_or_else(|| module_name::of(&input.ident));
    let is_contested = clash::is_suspected(&module, &input.ident);
    Model {
        contested_module: is_contested.then(|| module.clone()),
        module: if is_contested { quote::format_ident!("__{module}") } else { module },
        signature: Signature::new(&input.ident, &input.generics, &settings, report),
        visibility: input.vis,
        name: input.ident,
        settings,
        rules,
        generics: input.generics,
        labels,
    }
}
