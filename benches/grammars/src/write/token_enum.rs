//! Writes the type of a grammar's tokens.

use crate::grammar::Grammar;
use crate::rule::{Action, Rule};

/// The enum's parameters.
pub fn generics(grammar: &Grammar) -> &'static str {
    let borrows = |rule: &Rule| field(rule).contains("'s");
    if grammar.rules.iter().any(borrows) {
        "<'s>"
    } else {
        ""
    }
}

/// An enum with a variant for every rule, so that a variant's number is its kind, and the method
/// `kind`. That method keeps the compiler from dropping a value that nothing reads.
pub fn write(grammar: &Grammar, name: &str, attribute: impl Fn(usize, &Rule) -> String) -> String {
    let rules = || grammar.rules.iter().enumerate();
    let variants: String = rules()
        .map(|(kind, rule)| format!("    {} K{kind}{},\n", attribute(kind, rule), field(rule)))
        .collect();
    let kind = if grammar.rules.iter().all(|rule| field(rule).is_empty()) {
        "self.clone() as usize".to_owned()
    } else {
        let arms: String =
            rules().map(|(kind, _)| format!("Self::K{kind} {{ .. }} => {kind}, ")).collect();
        format!("let kind = match self {{ {arms}}}; std::hint::black_box(self); kind")
    };
    let generics = generics(grammar);
    format!(
        "#[derive(Clone)]\npub enum {name}{generics} {{\n{variants}}}\n\
         impl{generics} {name}{generics} {{\n\
         #[inline(always)] pub fn kind(&self) -> usize {{ {kind} }}\n}}\n"
    )
}

fn field(rule: &Rule) -> String {
    match rule.action {
        Action::Value { of_type, .. } => format!("({of_type})"),
        _ => String::new(),
    }
}
