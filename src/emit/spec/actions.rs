//! `yy_lex`: the loop that finds a match and runs its action.

use super::program::{Located, Program};
use super::{comment, conditions, features};
use crate::emit::parts::Parts;
use crate::emit::rust::{Ending, Listing};
use crate::emit::writer::Writer;
use crate::spec::model::Spec;

/// The most characters of a pattern that are repeated in a comment.
const MAX_QUOTED: usize = 72;

/// The user's own mistakes still draw rustc's warnings. These come from how actions are fitted in.
const HEAD: &str = "\
/// Scans until an action yields an item, or the lexer has one of its own.
#[rustfmt::skip]
#[allow(unreachable_code, unreachable_patterns, unused_braces, unused_labels, unused_parens)]
#[allow(redundant_semicolons, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[cfg_attr(not(debug_assertions), inline(always))]";

const HANDLE: &str = "#[allow(unused_variables)]\nlet yy = &mut yy_lexer.handle();";

pub fn write(out: &mut Writer, program: &Program<'_>, parts: &Parts, file: &str) {
    let (parameters, lexer) = program.any_lexer(parts);
    let outcome = format!("yy::Outcome<{}>", program.outcome_types());
    out.gap();
    out.line(HEAD);
    out.block(
        format!("fn yy_lex{parameters}(yy_lexer: &mut {lexer}) -> {outcome} {{"),
        "}",
        |out| {
            for name in program.spec.conditions.iter().map(conditions::variant) {
                if !conditions::is_exported(&name) {
                    out.line(
                        "#[allow(unused_variables, non_snake_case, bindings_with_variant_name)]",
                    );
                    out.line(format!("let {name} = yy::Condition::{name};"));
                }
            }
            if let Some(entry) = &program.entry {
                out.line(HANDLE);
                write_statements(out, entry, file);
            }
            out.block("'scan: loop {", "}", |out| write_round(out, program, file));
        },
    );
}

fn write_round(out: &mut Writer, program: &Program<'_>, file: &str) {
    let spec = program.spec;
    out.line("let yy_event = yy_lexer.advance();\nlet yy = &mut yy_lexer.handle();");
    if spec.options.debug {
        out.list("yy.trace(yy_event, &[", "]);", spec.rules.iter().map(|rule| rule.line));
    }
    if let Some(before) = &program.before {
        out.block("if let yy::Event::Match(_) | yy::Event::Unmatched = yy_event {", "}", |out| {
            write_statements(out, before, file);
        });
    }
    let is_value = |located: &Located| matches!(located.action.ending, Ending::Value { .. });
    if program.actions.iter().any(is_value) {
        let open =
            format!("let yy_value: yy::Exit<{}> = match yy_event {{", program.outcome_types());
        out.block(open, "};", |out| write_arms(out, program, file));
        out.block("if let ::core::option::Option::Some(outcome) = yy_value {", "}", |out| {
            out.line("return outcome;");
        });
    } else {
        out.block("match yy_event {", "}", |out| write_arms(out, program, file));
    }
}

fn write_arms(out: &mut Writer, program: &Program<'_>, file: &str) {
    let spec = program.spec;
    let (triggers, default) = Triggers::of(spec);
    for ((action, written), triggers) in program.actions.iter().zip(&spec.actions).zip(triggers) {
        triggers.write_comments(out, spec);
        if !triggers.is_empty() {
            let repeats = !triggers.ends.is_empty() && written.code.mentions("terminate");
            write_arm(out, &triggers.pattern(), action, repeats, file);
        }
    }
    let unmatched = default.rules.iter().map(|rule| format!("yy::Event::Match({rule}) | "));
    let call = if features::echoes_unmatched(spec) { "echo" } else { "report_unmatched" };
    let then = if features::echoes_unmatched(spec) { "continue" } else { "return yy::stop()" };
    out.block(unmatched.collect::<String>() + "yy::Event::Unmatched => {", "}", |out| {
        out.line(format!("yy.{call}();\n{then};"));
    });
    if spec.conditions.iter().any(|condition| condition.at_end.is_some()) {
        out.line("yy::Event::End(_) => continue,");
    }
    out.line("_ => return yy::stop(),");
}

/// The events that lead to one action.
#[derive(Clone, Default)]
struct Triggers {
    rules: Vec<usize>,
    /// The variants of the conditions whose `<<EOF>>` rule it is.
    ends: Vec<String>,
}

impl Triggers {
    /// Those of each action, and those of the default rule.
    fn of(spec: &Spec) -> (Vec<Triggers>, Triggers) {
        let (mut all, mut default) =
            (vec![Triggers::default(); spec.actions.len()], Triggers::default());
        for (index, rule) in spec.rules.iter().enumerate() {
            rule.action.map_or(&mut default, |action| &mut all[action.index()]).rules.push(index);
        }
        for condition in &spec.conditions {
            if let Some(action) = condition.at_end {
                all[action.index()].ends.push(conditions::variant(condition));
            }
        }
        (all, default)
    }

    fn is_empty(&self) -> bool {
        self.rules.is_empty() && self.ends.is_empty()
    }

    fn write_comments(&self, out: &mut Writer, spec: &Spec) {
        for &rule in &self.rules {
            let mut text = spec.rules[rule].text.chars();
            let quoted = comment(&text.by_ref().take(MAX_QUOTED).collect::<String>());
            out.line(format!("// {quoted}{}", if text.next().is_some() { "…" } else { "" }));
        }
    }

    fn pattern(&self) -> String {
        let rules: Vec<_> = self.rules.iter().map(usize::to_string).collect();
        let ends: Vec<_> = self.ends.iter().map(|name| format!("yy::Condition::{name}")).collect();
        let events = [("Match", rules), ("End", ends)].into_iter().filter(|(_, of)| !of.is_empty());
        let events = events.map(|(event, of)| format!("yy::Event::{event}({})", of.join(" | ")));
        events.collect::<Vec<_>>().join(" | ")
    }
}

fn write_arm(out: &mut Writer, pattern: &str, located: &Located, repeats: bool, file: &str) {
    let Located { action, line } = located;
    let listing = Listing::new(&action.code, *line);
    let arm = |out: &mut Writer, body: String, line| {
        out.line(format!("{pattern} => {body} // {file}:{line}"))
    };
    match (action.ending, listing.single_line().filter(|_| !repeats)) {
        (Ending::Value { is_alone: true }, Some((code, line))) => {
            arm(out, format!("yy::value({code}),"), line)
        }
        (Ending::Leaves, Some((code, line))) => arm(out, format!("{{ {code} }}"), line),
        (Ending::Statement, Some((";", line))) => arm(out, "continue,".to_owned(), line),
        (ending, _) => {
            let is_value = matches!(ending, Ending::Value { .. });
            let (open, close) = if is_value { ("yy::value({", "}),") } else { ("{", "}") };
            out.block(format!("{pattern} => {open}"), close, |out| {
                if repeats {
                    out.line("yy.repeat_at_end(yy_event);");
                }
                listing.write(out, file);
                if ending == Ending::Statement {
                    out.line("continue;");
                }
            });
        }
    }
}

fn write_statements(out: &mut Writer, located: &Located, file: &str) {
    Listing::new(&located.action.code, located.line).write(out, file);
    if located.action.ending != Ending::Statement {
        out.line(";");
    }
}
