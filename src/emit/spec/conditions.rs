//! Start conditions as a Rust enum.

use std::collections::HashMap;

use super::program::Program;
use crate::diagnostic::Diagnostic;
use crate::emit::rust::Places;
use crate::emit::writer::Writer;
use crate::spec::code::tokens::significant;
use crate::spec::model::{Condition, Language, Spec};

/// The name of a condition's variant.
pub fn variant(condition: &Condition) -> String {
    let name = condition.name_in_code(Language::Rust);
    let is_keyword = name == "gen" || syn::parse_str::<syn::Ident>(&name).is_err();
    if is_keyword {
        format!("r#{name}")
    } else {
        name
    }
}

/// Whether the name is brought into the whole file. A lower-case one would turn each `let` of that
/// name into a pattern, so it is a variable of the function that holds the actions instead.
fn is_exported(variant: &str) -> bool {
    variant.starts_with(|c: char| c.is_ascii_uppercase())
}

/// An error for each condition whose variant another has already.
pub fn clashes(spec: &Spec) -> Vec<Diagnostic> {
    let mut owners = HashMap::new();
    let clash = |condition: &Condition| {
        let other: String = owners.insert(variant(condition), condition.name.clone())?;
        let message =
            format!("the conditions `{other}` and `{}` have one name in Rust", condition.name);
        Some(Diagnostic::error(message).at(condition.span?))
    };
    spec.conditions.iter().filter_map(clash).collect()
}

/// Whether this code gives `Condition` a `Default` of its own.
fn implements_default(code: &str) -> bool {
    let words: Vec<_> = significant(code, Language::Rust).map(|token| token.text).collect();
    let is_in_path = |word: &&&str| [":", "self", "yy"].contains(word);
    (0..words.len()).any(|at| match &words[at..] {
        ["Default", "for", rest @ ..] => {
            rest.iter().find(|word| !is_in_path(word)) == Some(&"Condition")
        }
        _ => false,
    })
}

/// Brings the start conditions into a function.
pub fn write_imports(out: &mut Writer, spec: &Spec, places: &Places<'_>) {
    let variants = spec.conditions.iter().map(variant);
    let (exported, local): (Vec<_>, Vec<_>) = variants.partition(|name| is_exported(name));
    // Named one by one, they win over variants that the user has imported with a `*`.
    out.line("#[allow(unused_imports)]");
    out.list("use yy::conditions::{", "};", exported);
    for name in local {
        out.line("#[allow(unused_variables, non_snake_case, bindings_with_variant_name)]");
        out.line(format!("let {} = yy::Condition::{name};", places.variable(&name)));
    }
}

/// Writes the enum, and the modules through which its variants are named.
pub fn write(out: &mut Writer, program: &Program<'_>) {
    let variants: Vec<_> = program.spec.conditions.iter().map(variant).collect();
    out.gap();
    out.line("pub use self::condition::Condition;\n");
    out.block("mod condition {", "}", |out| write_enum(out, program, &variants));
    out.gap();
    out.line("/// Start conditions as constants, whose names hide no type.");
    out.block("#[allow(non_upper_case_globals)]\npub(super) mod conditions {", "}", |out| {
        for name in variants.iter().filter(|variant| is_exported(variant)) {
            out.line("/// A start condition.");
            out.line(format!("pub const {name}: super::Condition = super::Condition::{name};"));
        }
    });
    out.gap();
    out.line("/// The names that can be used without `yy::`.");
    out.block("pub(super) mod prelude {", "}", |out| {
        out.line("pub use super::conditions::*;");
        out.line("pub use super::{Condition, Error, ErrorKind};");
    });
}

fn write_enum(out: &mut Writer, program: &Program<'_>, variants: &[String]) {
    let spec = program.spec;
    out.line("/// The start conditions, in the order of their declaration.");
    out.line("#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]\n#[allow(non_camel_case_types)]");
    out.block("pub enum Condition {", "}", |out| {
        for (index, (condition, variant)) in spec.conditions.iter().zip(variants).enumerate() {
            let description = match index {
                0 => "The condition in which a lexer starts.",
                _ if condition.exclusive => "An exclusive condition.",
                _ => "An inclusive condition.",
            };
            out.line(format!("/// {description}\n{variant},"));
        }
    });
    let has_own_default = program.definitions.has_default_by_macro()
        || spec.shared_code().any(|code| implements_default(&code.text));
    if !has_own_default && program.has("default") {
        out.gap();
        out.block("impl Default for Condition {", "}", |out| {
            out.block("fn default() -> Condition {", "}", |out| out.line("CONDITIONS[0]"));
        });
    }
    out.gap();
    let open = format!("pub const CONDITIONS: [Condition; {}] = [", variants.len());
    out.list(&open, "];", variants.iter().map(|variant| format!("Condition::{variant}")));
}
