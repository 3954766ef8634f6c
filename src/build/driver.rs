//! Takes a spec through every phase, for the command line and for [`Builder`](super::Builder).

use std::path::Path;

use crate::automata::subset::TooLarge;
use crate::diagnostic::{counted, Diagnostic, Levels, Source};
use crate::limits::DEFAULT_MAX_STATES;
use crate::parallel::both;
use crate::pipeline::{self, Compiled, Phase};
use crate::rules::{Effect, RuleSet};
use crate::spec::model::{Language, Spec};
use crate::spec::options::Options;
use crate::spec::{self, Reading};
use crate::{check, emit};

/// What the caller says, apart from the spec.
#[derive(Clone, Debug)]
pub struct Settings {
    /// What holds until an `%option` line changes it.
    pub options: Options,
    /// These go before the levels that the spec sets.
    pub levels: Levels,
    pub max_states: usize,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            options: Options::default(),
            levels: Levels::default(),
            max_states: DEFAULT_MAX_STATES,
        }
    }
}

/// What a spec is read for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "cli"), allow(dead_code))]
pub enum Goal {
    /// Tables that report every match. The code in the spec may be faulty.
    Scan,
    /// All diagnostics, and nothing else.
    Check,
    Generate,
}

/// All that came of a spec.
#[cfg_attr(not(feature = "cli"), allow(dead_code))]
pub struct Run {
    pub spec: Spec,
    /// The automata, unless a rule is faulty or they are too large.
    pub compiled: Option<Compiled>,
    /// The lexer's source, if that was the goal and there is no error.
    pub rust: Option<String>,
    /// In the order of the spec, at the levels that the user has set.
    pub diagnostics: Vec<Diagnostic>,
}

/// Reads, compiles, checks and emits, as far as the goal and the errors allow.
pub fn run(
    source: &Source,
    settings: &Settings,
    goal: Goal,
    announce: &mut dyn FnMut(Phase),
) -> Run {
    let Reading { spec, mut diagnostics } = spec::read(source, &settings.options);
    let mut levels = spec.options.levels.clone();
    levels.extend(&settings.levels);

    let needs_rust = goal != Goal::Scan && spec.language == Language::Rust;
    let is_sound = !diagnostics.iter().any(Diagnostic::is_error);
    let rules = is_sound.then(|| rule_set(&spec, goal));
    let (program, compiled) = both(
        || needs_rust.then(|| emit::spec::parse(&spec)),
        || rules.as_ref().map(|rules| pipeline::compile(rules, settings.max_states, announce)),
    );
    let program = program.and_then(|parsed| parsed.map_err(|all| diagnostics.extend(all)).ok());
    let compiled = compiled.and_then(|compiled| {
        compiled.map_err(|too_large| diagnostics.push(too_many_states(&spec, too_large))).ok()
    });

    let tables = compiled.as_ref().map(|compiled| &compiled.tables);
    let parts = program.zip(tables).filter(|_| goal == Goal::Generate);
    let (rust, ()) = both(
        || parts.as_ref().map(|(program, tables)| program.emit(tables, &file_name(source))),
        || {
            if let Some((rules, compiled)) = rules.as_ref().zip(compiled.as_ref()) {
                diagnostics.extend(check::spec::of_text(&spec, source));
                diagnostics.extend(check::spec::of_automaton(&spec, rules, compiled, &levels));
            }
        },
    );
    if goal == Goal::Generate && spec.language == Language::C {
        diagnostics.push(check::spec::c_actions(&spec));
    }

    let mut diagnostics: Vec<_> = diagnostics.into_iter().filter_map(|d| levels.apply(d)).collect();
    diagnostics.sort_by_key(|diagnostic| diagnostic.span().map_or(usize::MAX, |span| span.start));
    let rust = rust.filter(|_| !diagnostics.iter().any(Diagnostic::is_error));
    Run { spec, compiled, rust, diagnostics }
}

fn rule_set(spec: &Spec, goal: Goal) -> RuleSet {
    let mut rules = spec.rule_set();
    if goal == Goal::Scan {
        let skipped = rules.rules.iter_mut().filter(|rule| rule.effect == Effect::Skip);
        skipped.for_each(|rule| rule.effect = Effect::Act);
    }
    rules
}

/// The name without its folder, so that the output is the same from wherever it is made.
fn file_name(source: &Source) -> String {
    let name = Path::new(source.name()).file_name();
    name.map_or(source.name().into(), |name| name.to_string_lossy().into_owned())
}

fn too_many_states(spec: &Spec, TooLarge { max_states, culprit }: TooLarge) -> Diagnostic {
    let limit = counted(max_states, "state");
    let mut error = Diagnostic::error(format!("the automaton grows past the limit of {limit}"));
    if let Some(rule) = culprit {
        error = error.label(spec.rules[rule.index()].span, "this rule makes it grow most");
    }
    let cause = "a count after a repeat of the same symbols can double the states with each round";
    error.note(cause).help(
        "check the length in the action, or raise the limit with `--max-states` or \
         `Builder::max_states`",
    )
}
