//! Takes a spec through every phase, for the command line and for [`Builder`](super::Builder).

use crate::diagnostic::{Diagnostic, Levels, Source};
use crate::emit::spec::Emitted;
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
    /// These override the levels that the spec sets.
    pub levels: Levels,
    /// How many states the subset construction may make.
    pub max_states: usize,
    /// If the lexer goes to `OUT_DIR`, what the paths of its linked files start with.
    pub link_prefix: Option<String>,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            options: Options::default(),
            levels: Levels::default(),
            max_states: DEFAULT_MAX_STATES,
            link_prefix: None,
        }
    }
}

/// What a spec is read for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "`Builder` only generates"))]
pub enum Goal {
    /// Tables that report every match. The code in the spec may be faulty.
    Scan,
    /// All diagnostics, and nothing else.
    Check,
    /// The source of a lexer.
    Generate,
}

/// All that came of a spec.
#[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "`Builder` only generates"))]
pub struct Run {
    /// If there are errors, it lacks the faulty parts.
    pub spec: Spec,
    /// The levels of the spec and of the caller together.
    pub levels: Levels,
    /// The automata, unless a rule is faulty or they are too large.
    pub compiled: Option<Compiled>,
    /// The lexer's source, if that was the goal and there is no error.
    pub lexer: Option<Emitted>,
    /// In the order of the spec, at the levels that the user has set.
    pub diagnostics: Vec<Diagnostic>,
}

/// Takes a spec as far as the goal and its errors allow.
pub fn run(
    source: &Source,
    settings: &Settings,
    goal: Goal,
    announce: &mut dyn FnMut(Phase),
) -> Run {
    // Read the spec. Only one without errors has rules worth compiling.
    let Reading { spec, diagnostics: mut found } = spec::read(source, &settings.options);
    let levels = spec.options.levels.overridden_by(&settings.levels);
    let rules = is_sound(&found).then(|| rule_set(&spec, goal));

    // Parse its Rust, and meanwhile compile its rules to tables.
    let needs_rust = goal != Goal::Scan && spec.language == Language::Rust;
    let (program, compiled) = both(
        || needs_rust.then(|| emit::spec::parse(&spec).map_err(|errors| explained(&spec, errors))),
        || rules.as_ref().map(|rules| compile(&spec, rules, settings, announce)),
    );
    let program = result_of(program, &mut found).filter(|_| goal == Goal::Generate);
    let mut compiled = result_of(compiled, &mut found);
    if let (Some(program), Some(compiled)) = (&program, &mut compiled) {
        program.mark_constants(&mut compiled.tables);
        if spec.options.buffer {
            compiled.tables.mode_changes = spec::switches::mode_changes(&spec);
        }
    }

    // Write the lexer, and meanwhile check the rules.
    let tables = compiled.as_ref().map(|compiled| &compiled.tables);
    let (lexer, warnings) = both(
        || Some(program.as_ref()?.emit(tables?, source, settings.link_prefix.as_deref())),
        || Some(check::spec::warnings(&spec, source, rules.as_ref()?, compiled.as_ref()?, &levels)),
    );
    found.extend(warnings.into_iter().flatten());
    if needs_rust && rules.is_some() {
        found.extend(check::spec::unknown_groups(&spec));
    }
    if goal == Goal::Generate && spec.language == Language::C {
        found.push(check::spec::c_actions(&spec));
    }

    // A warning that the user has denied withholds the lexer too.
    let diagnostics = as_shown(found, &levels);
    let lexer = lexer.filter(|_| is_sound(&diagnostics));
    Run { spec, levels, compiled, lexer, diagnostics }
}

fn is_sound(diagnostics: &[Diagnostic]) -> bool {
    !diagnostics.iter().any(Diagnostic::is_error)
}

/// A dry run shows skipped tokens too, so the engine may drop none.
fn rule_set(spec: &Spec, goal: Goal) -> RuleSet {
    let mut rules = spec.rule_set();
    if goal == Goal::Scan {
        let skipped = rules.rules.iter_mut().filter(|rule| rule.effect == Effect::Skip);
        skipped.for_each(|rule| rule.effect = Effect::Act);
    }
    rules
}

/// Adds to each error in the spec's Rust what may have caused it.
fn explained(spec: &Spec, errors: Vec<Diagnostic>) -> Vec<Diagnostic> {
    errors.into_iter().map(|error| check::spec::explain(spec, error)).collect()
}

fn compile(
    spec: &Spec,
    rules: &RuleSet,
    settings: &Settings,
    announce: &mut dyn FnMut(Phase),
) -> Result<Compiled, Vec<Diagnostic>> {
    pipeline::compile(rules, settings.max_states, announce)
        .map_err(|too_large| vec![check::spec::too_many_states(spec, too_large)])
}

/// What a phase made, if it ran and succeeded. If it failed, its errors go to `found`.
fn result_of<T>(
    phase: Option<Result<T, Vec<Diagnostic>>>,
    found: &mut Vec<Diagnostic>,
) -> Option<T> {
    phase?.map_err(|errors| found.extend(errors)).ok()
}

/// The diagnostics at the user's levels, in the order of the spec.
fn as_shown(found: Vec<Diagnostic>, levels: &Levels) -> Vec<Diagnostic> {
    let mut shown: Vec<_> = found.into_iter().filter_map(|found| levels.apply(found)).collect();
    shown.sort_by_key(|diagnostic| diagnostic.span().map_or(usize::MAX, |span| span.start));
    shown
}
