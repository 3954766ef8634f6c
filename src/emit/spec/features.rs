//! Which parts of the templates a spec needs, and which it cannot have together.

use super::methods;
use super::program::Program;
use crate::diagnostic::Diagnostic;
use crate::emit::parts::{Needs, Parts};
use crate::spec::code::Code;
use crate::spec::model::Spec;
use crate::tables::LexerTables;

const STACK_CALLS: [&str; 3] = ["push", "pop", "top"];
const INCLUDE_CALLS: [&str; 4] = ["push_input", "push_reader", "pop_input", "input_depth"];

/// Whether unmatched input is copied to standard output.
pub fn echoes_unmatched(spec: &Spec) -> bool {
    spec.options.main && !spec.options.nodefault
}

pub fn parts(program: &Program<'_>, tables: &LexerTables) -> Parts {
    let (spec, options) = (program.spec, &program.spec.options);
    let streams = !options.no_std && !program.borrows_input();
    let (std, unsafe_code) = (!options.no_std, !options.forbid_unsafe);
    let needs = Needs {
        std,
        unsafe_code,
        streams,
        buffer: options.buffer,
        tables_only: options.tables_only,
        positions: options.positions,
    };
    let uses_any = |calls: &[&str]| calls.iter().any(|call| spec.uses(call));
    let (stack, includes) = (uses_any(&STACK_CALLS), uses_any(&INCLUDE_CALLS));
    let edits = streams && !options.buffer && spec.uses("unput");

    let has_constants = super::constants::have_table(program, tables);

    let mut parts = Parts::of_engine(tables, needs);
    for call in ["less", "more", "input", "unput", "terminate", "queue"] {
        parts = parts.with(call, spec.uses(call));
    }
    for method in methods::optional() {
        parts = parts.with(method, program.has(method));
    }
    let mut code = program.entry.iter().chain(&program.before).chain(&program.actions);
    let parts = parts
        .with("yielding", methods::optional().any(|method| program.yields(method)))
        .with("waiting", program.has("peek") || spec.uses("queue"))
        .with("error-lines", options.error_lines)
        .with("stack", stack)
        .with("give-back", uses_any(&["less", "unput"]))
        .with("edits", edits)
        .with("includes", includes)
        .with("pops", spec.uses("pop_input"))
        .with("owned", edits || includes)
        .with("supply", edits || includes || streams && spec.uses("input"))
        .with("eof", spec.conditions.iter().any(|condition| condition.at_end.is_some()))
        .with("echo", spec.uses("echo") || echoes_unmatched(spec))
        .with("main", program.needs_main())
        .with("entry", program.entry.is_some())
        .with("values", code.any(|action| action.takes_values))
        .with("constants", has_constants)
        .with("lookup", has_constants && unsafe_code)
        .with("debug", options.debug);
    let leave_orders = [
        "less",
        "more",
        "input",
        "unput",
        "terminate",
        "queue",
        "stack",
        "includes",
        "eof",
        "echo",
        "reject",
    ];
    let has_orders = leave_orders.iter().any(|part| parts.has(part));
    let has_console = ["echo", "main", "debug"].iter().any(|part| parts.has(part));
    parts.with("orders", has_orders).with("console", has_console)
}

/// An error for each thing that the spec uses and its lexer cannot have.
pub fn conflicts(program: &Program<'_>) -> Vec<Diagnostic> {
    let (spec, options) = (program.spec, &program.spec.options);
    let mut errors = Vec::new();
    let mut forbid = |call: &str, reason: &str| {
        let place = |code: &Code| Some(code.span_of(&spec.handles.first_call(&code.text, call)?));
        let places = spec.code().filter_map(place);
        errors.extend(places.map(|at| Diagnostic::error(format!("`yy.{call}` {reason}")).at(at)));
    };
    if options.no_std {
        for call in INCLUDE_CALLS.into_iter().chain(["echo"]) {
            forbid(call, "needs the standard library, but `%option no-std` is set");
        }
    } else if program.borrows_input() {
        for call in INCLUDE_CALLS {
            forbid(call, "cannot be used where tokens, errors or user state borrow from the input");
        }
    }
    if options.buffer {
        for call in INCLUDE_CALLS.into_iter().chain(["unput"]) {
            forbid(call, "changes the input, but `%option buffer` keeps the tokens of one text");
        }
    }
    let need_std = [("main", options.main), ("debug", options.debug), ("buffer", options.buffer)];
    for (option, _) in need_std.into_iter().filter(|&(_, is_set)| is_set && options.no_std) {
        let message = format!("`%option {option}` cannot go together with `%option no-std`");
        errors.push(Diagnostic::error(message));
    }
    errors
}
