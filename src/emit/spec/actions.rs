//! `yy_lex`: the loop that finds a match and runs its action.

use super::arms::{arms, has_constants, Arm};
use super::program::{Located, Program};
use super::{conditions, features};
use crate::emit::parts::Parts;
use crate::emit::rust::{Action, Ending, Listing, Places};
use crate::emit::writer::Writer;
use crate::spec::model::Spec;
use crate::tables::LexerTables;

/// The user's own mistakes still draw rustc's warnings. These come from how actions are fitted in.
const HEAD: &str = "\
/// Scans until an action yields an item, or the lexer has one of its own.
#[rustfmt::skip]
#[allow(unreachable_code, unreachable_patterns, unused_braces, unused_labels, unused_parens)]
#[allow(redundant_semicolons, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[cfg_attr(not(debug_assertions), inline(always))]";

const HANDLE: &str = "#[allow(unused_variables)]\nlet yy = &mut yy_lexer.handle();";

pub fn write(
    out: &mut Writer,
    program: &Program<'_>,
    tables: &LexerTables,
    parts: &Parts,
    places: &Places<'_>,
) {
    let ((parameters, lexer), types) = (program.any_lexer(parts), program.outcome_types());
    let signature =
        format!("fn yy_lex{parameters}(yy_lexer: &mut {lexer}) -> yy::Outcome<{types}>");
    out.gap();
    out.block(format!("{HEAD}\n{signature} {{"), "}", |out| {
        out.line("#[allow(unused_variables)]");
        out.line(format!("let yy_ends = yy::Ends::<{types}>::ALL;"));
        write_conditions(out, program.spec);
        if let Some(entry) = &program.entry {
            out.line(HANDLE);
            write_statements(out, entry, places);
        }
        out.block("'yy_scan: loop {", "}", |out| write_round(out, program, tables, places));
    });
}

/// Brings the start conditions into a function.
fn write_conditions(out: &mut Writer, spec: &Spec) {
    let variants = spec.conditions.iter().map(conditions::variant);
    let (exported, local): (Vec<_>, Vec<_>) =
        variants.partition(|name| conditions::is_exported(name));
    // Named one by one, they win over variants that the user has imported with a `*`.
    out.line("#[allow(unused_imports)]");
    out.list("use yy::conditions::{", "};", exported);
    for name in local {
        out.line("#[allow(unused_variables, non_snake_case, bindings_with_variant_name)]");
        out.line(format!("let {name} = yy::Condition::{name};"));
    }
}

fn write_round(out: &mut Writer, program: &Program<'_>, tables: &LexerTables, places: &Places<'_>) {
    let spec = program.spec;
    out.line("let yy_event = yy_lexer.advance();");
    // An action may take the handle's address, so it is made as late as it can be.
    let is_needed_at_once = spec.options.debug || program.before.is_some();
    if is_needed_at_once {
        out.line(HANDLE);
    }
    if spec.options.debug {
        out.list("yy.trace(yy_event, &[", "]);", spec.rules.iter().map(|rule| rule.line));
    }
    if let Some(before) = &program.before {
        out.block("if let yy::Event::Match(_) | yy::Event::Unmatched = yy_event {", "}", |out| {
            write_statements(out, before, places);
        });
    }

    let mut arms = arms(program, tables);
    if has_constants(program, tables) {
        let constants: Vec<_>;
        (constants, arms) = arms.into_iter().partition(|arm| arm.constant.is_some());
        write_constants(out, &constants, program, places);
    }
    if !is_needed_at_once {
        out.line(HANDLE);
    }
    let write_arms = |out: &mut Writer| {
        arms.iter().for_each(|arm| arm.write(out, places));
        write_default_arms(out, spec);
    };
    if arms.iter().any(|arm| matches!(arm.ending(), Ending::Value { .. })) {
        // Where every branch of every action returns, it is never used.
        out.block("let _yy_exit = match yy_event {", "};", write_arms);
        out.block("if let ::core::option::Option::Some(yy_outcome) = _yy_exit {", "}", |out| {
            out.line("return yy_outcome;");
        });
    } else {
        out.block("match yy_event {", "}", write_arms);
    }
}

fn write_constants(out: &mut Writer, arms: &[Arm<'_>], program: &Program<'_>, places: &Places<'_>) {
    out.line("// The actions that only name a token.");
    write_table(out, "let yy_token = ", ";", arms, (program, places));
    out.block("if let ::core::option::Option::Some(yy_token) = yy_token {", "}", |out| {
        out.line("return yy::emit(yy_token);");
    });
}

fn write_table(
    out: &mut Writer,
    before: &str,
    after: &str,
    arms: &[Arm<'_>],
    (program, places): (&Program<'_>, &Places<'_>),
) {
    out.block(format!("{before}yy::constant! {{"), &format!("}}{after}"), |out| {
        out.line(format!(
            "yy_event: {}, {} rules;",
            program.token_type(),
            program.spec.rules.len()
        ));
        arms.iter().for_each(|arm| arm.write_constant(out, places));
    });
}

/// What `tokenize` can do without the actions.
pub fn write_for_buffer(
    out: &mut Writer,
    program: &Program<'_>,
    tables: &LexerTables,
    places: &Places<'_>,
) {
    let (token, error) = (program.token_type(), program.error_type());
    let relocate = if program.error.is_some() { "None" } else { "Some(yy::relocate)" };
    let sees_every_match =
        program.entry.is_some() || program.before.is_some() || program.spec.options.debug;
    let mut constants = arms(program, tables);
    constants.retain(|arm| arm.constant.is_some() && !sees_every_match);
    out.gap();
    out.line(super::ALLOWANCES);
    out.block(format!("impl<'input> yy::Actions<{token}, {error}> for yy::Dfa {{"), "}", |out| {
        out.line(format!(
            "const RELOCATE: yy::Relocate<{error}> = ::core::option::Option::{relocate};\n"
        ));
        let signature =
            format!("fn constant(yy_event: yy::Event) -> ::core::option::Option<{token}>");
        out.block(format!("#[inline(always)]\n{signature} {{"), "}", |out| match constants[..] {
            [] => out.line("::core::option::Option::None"),
            _ => {
                write_conditions(out, program.spec);
                write_table(out, "", "", &constants, (program, places));
            }
        });
    });
}

fn write_default_arms(out: &mut Writer, spec: &Spec) {
    let rules = spec.rules.iter().enumerate().filter(|(_, rule)| rule.action.is_none());
    let events: String = rules.map(|(index, _)| format!("yy::Event::Match({index}) | ")).collect();
    out.block(events + "yy::Event::Unmatched => {", "}", |out| {
        out.line(match features::echoes_unmatched(spec) {
            true => "yy.echo();\ncontinue;",
            false => "yy_lexer.report_unmatched();\nreturn yy::stop();",
        });
    });
    if spec.conditions.iter().any(|condition| condition.at_end.is_some()) {
        out.line("yy::Event::End(_) => continue,");
    }
    out.line("_ => return yy::stop(),");
}

fn write_statements(out: &mut Writer, located: &Located<Action>, places: &Places<'_>) {
    Listing::new(&located.parsed.code, located.line).write(out, places);
    if located.parsed.ending != Ending::Statement {
        out.line(";");
    }
}
