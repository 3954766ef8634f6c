//! From a regex or a spec to a λ-NFA.

use std::collections::HashSet;

use super::dead_states;
use super::joints::Joints;
use super::work::Work;
use crate::automata::nfa::Nfa;
use crate::automata::thompson::{Fragment, Thompson};
use crate::automata::{join, Accept, StartId, StateId};
use crate::regex::{Neighbour, Regex};
use crate::rules::{ConditionId, InputKind};
use crate::workbench::methods::EnfaMethod;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::model::names;
use crate::workbench::model::spec::Spec;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels;
use crate::workbench::notation::regex::Binding;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

/// A list of up to this many operands is grouped from the left, as by hand. A longer one is halved,
/// which makes as many states and keeps the tree shallow.
const MAX_LEFT_GROUPED: usize = 16;

/// Below this depth lists are left whole, which bounds the recursion.
const MAX_GROUPED_DEPTH: usize = 250;

pub fn of_regex(regex: &Regex, method: EnfaMethod, work: &mut Work) -> Automaton {
    let pen = work.pen(InputKind::Text);
    let (wanted, wording) = (work.steps.wanted(), work.steps.wording);
    let regex = binary(regex, 0);
    let mut joints = Joints::default();
    if method == EnfaMethod::Aho {
        joints.find(&regex, variant(method), StateId::new(0));
    }
    let number = |state| joints.place(state).index();

    let mut rows = vec![wording.headings(Phrase::FragmentHeadings)];
    let mut shown = HashSet::new();
    let mut nfa = Nfa::default();
    let whole = variant(method).build_observed(&mut nfa, &regex, |nfa, part, ends| {
        if wanted {
            let [start, end] = [ends.start, ends.end].map(|state| number(state).to_string());
            let moves = new_moves(nfa, ends, &mut shown).into_iter();
            let moves = moves.filter(|&(from, _, to)| number(from) != number(to));
            let moves = moves.map(|(from, on, to)| {
                labels::arrow(number(from), on.as_deref().unwrap_or(wording.empty()), number(to))
            });
            let moves = moves.collect::<Vec<_>>().join(", ");
            rows.push(vec![pen.regex(part, Binding::Union), start, end, moves]);
        }
    });
    nfa.starts.push(whole.start);
    nfa[whole.end].accept = Some(Accept::PLAIN);
    let nfa = joints.merge(nfa);

    introduce(method, work);
    work.steps.table(rows);
    work.steps.blank();
    let count = nfa.states.len();
    work.steps.tell(Phrase::Ends { count, start: number(whole.start), end: number(whole.end) });
    Automaton::new(nfa, names::numbers("", count))
}

pub fn of_spec(spec: &Spec, method: EnfaMethod, work: &mut Work) -> Automaton {
    let mut rules = spec.rules.clone();
    for rule in &mut rules.rules {
        rule.pattern = binary(&rule.pattern, 0);
    }
    let mut nfa = join::join_with(&rules, variant(method));
    let start = |condition| StartId::of(ConditionId::new(condition), Neighbour::Edge);
    nfa.starts = (0..rules.conditions).map(|index| nfa.starts[start(index).index()]).collect();
    let mut joints = Joints::default();
    for part in nfa.parts.iter().filter(|_| method == EnfaMethod::Aho) {
        joints.find(&rules.rules[part.rule.index()].pattern, variant(method), part.states.start);
    }
    let nfa = joints.merge(nfa);
    let names = names::numbers("", nfa.states.len());
    let all_rules = Automaton { nfa, names, legend: spec.legend.clone() };
    let mut automaton = dead_states::remove_unreachable(all_rules, &mut Steps::default());
    automaton.names = names::numbers("", automaton.state_count());
    automaton.nfa.parts.retain(|part| !part.states.is_empty());

    introduce(method, work);
    let wording = work.steps.wording;
    work.steps.table(automaton.nfa.parts.iter().map(|part| {
        let (first, end) = (part.states.start.index(), part.states.end.index());
        let rule = automaton.rule_label(Some(Accept::now(part.rule)), wording);
        vec![rule.unwrap_or_default(), wording.say(Phrase::StateRun { first, last: end - 1 })]
    }));
    work.steps.blank();
    work.steps.lines(automaton.nfa.starts.iter().map(|&start| {
        let targets = &automaton.set_label(&automaton.nfa[start].lambdas);
        wording.say(Phrase::NewStart { start: automaton.name(start), targets })
    }));
    automaton
}

fn variant(method: EnfaMethod) -> Thompson {
    Thompson { framed_concat: method == EnfaMethod::Thompson, utf8: false }
}

fn introduce(method: EnfaMethod, work: &mut Work) {
    let concatenation = match method {
        EnfaMethod::Thompson => Phrase::FramedConcatenation,
        EnfaMethod::Compact => Phrase::CompactConcatenation,
        EnfaMethod::Aho => Phrase::MergedConcatenation,
    };
    work.steps.section(&[Phrase::Thompson, concatenation]);
}

/// The regex with two operands to each union and concatenation, as textbooks define them.
fn binary(regex: &Regex, depth: usize) -> Regex {
    match regex {
        _ if depth > MAX_GROUPED_DEPTH => regex.clone(),
        Regex::Concat(parts) => group(parts, Regex::concat, depth),
        Regex::Union(parts) => group(parts, Regex::union, depth),
        Regex::Repeat(inner, repeat) => binary(inner, depth + 1).repeat(*repeat),
        _ => regex.clone(),
    }
}

fn group(parts: &[Regex], join: fn(Vec<Regex>) -> Regex, depth: usize) -> Regex {
    let (left, right) = match parts.len() {
        0 => return join(Vec::new()),
        1 => return binary(&parts[0], depth),
        count @ ..=MAX_LEFT_GROUPED => parts.split_at(count - 1),
        count => parts.split_at(count / 2),
    };
    join(vec![group(left, join, depth + 1), group(right, join, depth + 1)])
}

/// The moves of a fragment that has just been built, but for those shown before. A λ move has no
/// label.
fn new_moves(
    nfa: &Nfa,
    ends: Fragment,
    shown: &mut HashSet<(StateId, StateId)>,
) -> Vec<(StateId, Option<String>, StateId)> {
    let mut moves = Vec::new();
    for from in (ends.start.index()..nfa.states.len()).map(StateId::new) {
        let state = &nfa[from];
        // All moves that leave one of Thompson's states on a symbol have the same target.
        if let Some(step) = state.moves.first().filter(|step| shown.insert((from, step.target))) {
            let symbols = Symbols::from_numbers(state.moves.iter().map(|m| m.first..=m.last));
            moves.push((from, Some(labels::symbols(&symbols, InputKind::Text)), step.target));
        }
        let lambdas = state.lambdas.iter().filter(|&&to| shown.insert((from, to)));
        moves.extend(lambdas.map(|&to| (from, None, to)));
    }
    moves
}
