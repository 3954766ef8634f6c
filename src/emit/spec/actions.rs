//! `yy_lex`: the loop that finds a match and runs its action.

use super::arms::{arms, Arm};
use super::program::Program;
use super::{conditions, constants, features};
use crate::emit::parts::Parts;
use crate::emit::rust::{Action, Ending, Form, Listing, Places};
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

pub fn write(
    out: &mut Writer,
    program: &Program<'_>,
    tables: &LexerTables,
    parts: &Parts,
    places: &Places<'_>,
) {
    let ((parameters, lexer), types) =
        (program.any_lexer(parts, places), program.outcome_types(places));
    let signature =
        format!("fn yy_lex{parameters}(yy_lexer: &mut {lexer}) -> yy::Outcome<{types}>");
    out.gap();
    out.block(format!("{HEAD}\n{signature} {{"), "}", |out| {
        if parts.has("values") {
            out.line("#[allow(unused_variables)]");
            out.line(format!("let yy_types = yy::Types::<{types}>(::core::marker::PhantomData);"));
        }
        conditions::write_imports(out, program.spec, places);
        if let Some(entry) = &program.entry {
            write_handle(out, places);
            write_statements(out, entry, Form::Statements, places);
        }
        out.block("'yy_scan: loop {", "}", |out| write_round(out, program, tables, places));
    });
}

fn write_round(out: &mut Writer, program: &Program<'_>, tables: &LexerTables, places: &Places<'_>) {
    let spec = program.spec;
    out.line("let yy_event = yy_lexer.advance();");
    // An action may take the handle's address, so it is made as late as it can be.
    let is_needed_at_once = spec.options.debug || program.before.is_some();
    if is_needed_at_once {
        write_handle(out, places);
    }
    if spec.options.debug {
        let open = places.variable("yy") + ".trace(yy_event, &[";
        out.list(&open, "]);", spec.rules.iter().map(|rule| rule.line));
    }
    if let Some(before) = &program.before {
        out.block("if let yy::Event::Match(_) | yy::Event::Unmatched = yy_event {", "}", |out| {
            write_statements(out, before, Form::Block, places);
        });
    }

    let mut arms = arms(program, tables);
    if constants::have_table(program, tables) {
        constants::write_lookup(out, &arms, program, tables, places);
        arms.retain(|arm| arm.constant.is_none());
    }
    if !is_needed_at_once {
        write_handle(out, places);
    }
    let write_arms = |out: &mut Writer| {
        arms.iter().for_each(|arm| arm.write(out, places));
        write_default_arms(out, spec, places);
    };
    if arms.iter().any(Arm::has_value) {
        // Where every branch of every action returns, it is never used.
        out.block("let _yy_exit = match yy_event {", "};", write_arms);
        out.block("if let ::core::option::Option::Some(yy_outcome) = _yy_exit {", "}", |out| {
            out.line("return yy_outcome;");
        });
    } else {
        out.block("match yy_event {", "}", write_arms);
    }
}

fn write_default_arms(out: &mut Writer, spec: &Spec, places: &Places<'_>) {
    let rules = spec.rules.iter().enumerate().filter(|(_, rule)| rule.action.is_none());
    let events: String = rules.map(|(index, _)| format!("yy::Event::Match({index}) | ")).collect();
    out.block(events + "yy::Event::Unmatched => {", "}", |out| {
        out.line(match features::echoes_unmatched(spec) {
            true => places.variable("yy") + ".echo();\ncontinue;",
            false => "yy_lexer.report_unmatched();\nreturn yy::stop();".to_owned(),
        });
    });
    if spec.conditions.iter().any(|condition| condition.at_end.is_some()) {
        out.line("yy::Event::End(_) => continue,");
    }
    out.line("_ => return yy::stop(),");
}

fn write_handle(out: &mut Writer, places: &Places<'_>) {
    out.line("#[allow(unused_variables)]");
    out.line(format!("let {} = &mut yy_lexer.handle();", places.variable("yy")));
}

fn write_statements(out: &mut Writer, action: &Action, form: Form, places: &Places<'_>) {
    Listing::new(&places.code(&action.code, form), places.line(&action.code)).write(out, places);
    if action.ending != Ending::Statement {
        out.line(";");
    }
}
