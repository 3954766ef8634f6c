//! Writes the expressions that start a lexer on `text`, as an iterator of `common::tokens::Token`.

use crate::grammar::Grammar;
use crate::rule::Mode;

/// How a lexer of lexgen tells the line and column of its token.
pub const OWN_PLACE: &str = "lexer.line(), lexer.column()";
/// The same for one whose extras are `common::lines::Lines`.
pub const PLACE_IN_EXTRAS: &str = "lexer.extras.line(), lexer.extras.column(lexer.span().start)";

pub fn single(lexer: &str) -> String {
    iterator(&format!("let mut lexer = {lexer};"), "Some(common::next_token!(lexer))")
}

/// Each token has its line and column in place of its span.
pub fn located(lexer: &str, place: &str) -> String {
    let next = format!("Some((common::next_token!(lexer).0, {place}))");
    iterator(&format!("let mut lexer = {lexer};"), &next)
}

/// The lexers of all modes are kept side by side, and a switch moves the next one up to the
/// position. This costs logos less than `morph` does.
pub fn side_by_side(grammar: &Grammar) -> String {
    let lexers: String =
        grammar.modes().map(|mode| format!("let mut m{mode} = M{mode}::lexer(text); ")).collect();
    let arm = |mode| {
        let step = step(grammar, mode, &format!("m{mode}"), |next| {
            format!("mode = {next}; m{next}.bump(token.2 - m{next}.span().end);")
        });
        if mode + 1 == grammar.modes().end {
            format!("_ => {step}")
        } else {
            format!("{mode} => {step}")
        }
    };
    let arms: String = grammar.modes().map(arm).collect();
    iterator(&format!("let mut mode = 0u8; {lexers}"), &format!("match mode {{ {arms} }}"))
}

/// An enum holds the lexer of the current mode.
pub fn morphing(grammar: &Grammar) -> String {
    let each = |write: &dyn Fn(Mode) -> String| grammar.modes().map(write).collect::<String>();
    let parameters = each(&|mode| format!("L{mode}, "));
    let variants = each(&|mode| format!("In{mode}(L{mode}), "));
    let arms = each(&|mode| {
        let step = step(grammar, mode, "lexer", |next| {
            format!("active = Active::In{next}(lexer.clone().morph::<M{next}>());")
        });
        format!("Active::In{mode}(lexer) => {step}")
    });
    iterator(
        &format!("enum Active<{parameters}> {{ {variants}}} let mut active = Active::In0(M0::lexer(text));"),
        &format!("match &mut active {{ {arms} }}"),
    )
}

/// A block that takes a token from the lexer of a mode, and switches if its rule says so.
fn step(grammar: &Grammar, mode: Mode, lexer: &str, switch: impl Fn(Mode) -> String) -> String {
    let switches: String = grammar
        .rules_of(mode)
        .filter_map(|(kind, rule)| Some(format!("{kind} => {{ {} }} ", switch(rule.next_mode?))))
        .collect();
    format!(
        "{{ let token = common::next_token!({lexer}); match token.0 {{ {switches}_ => {{}} }} Some(token) }}\n"
    )
}

fn iterator(setup: &str, next: &str) -> String {
    format!("{{ {setup} common::tokens::Inlined(#[inline(always)] move || {next}) }}")
}
