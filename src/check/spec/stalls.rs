//! Rules with trailing context whose token can be empty, so that the lexer gets no further.

use std::collections::{BTreeSet, HashSet};

use crate::automata::product::product_from;
use crate::automata::winners::winners;
use crate::automata::{StartId, When};
use crate::check::examples::{Example, Paths};
use crate::diagnostic::{Diagnostic, Lint};
use crate::pipeline::{self, Compiled};
use crate::regex::{Neighbour, Operation, Regex};
use crate::rules::{ConditionId, Rule, RuleId, RuleSet};
use crate::spec::code::tokens::{significant, Kind};
use crate::spec::model::{Code, Spec};

/// How many rules, and how many starts of each, are tried, and how many states a try may take.
const MAX_RULES: usize = 50;
const MAX_STARTS: usize = 4;
const MAX_STATES: usize = 5000;

/// The calls after which the same input need not give the same match again.
const MOVES: &str = "begin push pop input unput reject terminate push_input push_reader pop_input";
const FLEX_MOVES: &str = "BEGIN yy_push_state yy_pop_state input yyinput unput yyunput REJECT \
    yyterminate yy_set_bol yy_switch_to_buffer yypush_buffer_state yypop_buffer_state exit";

/// A warning for each such rule that wins on some input, unless its action may move the lexer on.
pub fn find(spec: &Spec, rules: &RuleSet, compiled: &Compiled) -> Vec<Diagnostic> {
    let can_be_empty = |rule: &Rule| rule.trailing.is_some() && rule.pattern.length().min == 0;
    let suspects = rules.iter().filter(|(_, rule)| can_be_empty(rule)).take(MAX_RULES);
    let mut helpers = None;
    let warnings = suspects.filter_map(|(id, _)| {
        let written = &spec.rules[id.index()];
        let helpers = helpers.get_or_insert_with(|| helpers_that_may_move(spec));
        let action = written.action.map(|action| &spec.actions[action.index()].code);
        if action.into_iter().chain(&spec.before).any(|code| may_move(spec, code, helpers)) {
            return None;
        }
        let example = empty_win(id, rules, compiled)?;
        let warning = Diagnostic::lint(Lint::EmptyToken, "this rule's token can be empty")
            .label(written.span, format!("on {example} it takes nothing, and so matches again"));
        Some(
            warning
                .help("make it take a symbol, as with `+` for `*`, or change the start condition"),
        )
    });
    warnings.collect()
}

/// A shortest input on which the rule wins with all of the match as its context.
fn empty_win(id: RuleId, rules: &RuleSet, compiled: &Compiled) -> Option<Example> {
    let rule = &rules[id];
    let mut context = rule.trailing.clone()?;
    if !rule.pattern.is_lazy() {
        let some_head = rule.pattern.clone().combine(Operation::Difference, Regex::Empty);
        let with_head = Regex::Concat(vec![some_head, context.clone()]);
        context = context.combine(Operation::Difference, with_head);
    }
    let conditions = vec![ConditionId::INITIAL];
    let alone = vec![Rule { pattern: context, trailing: None, conditions, ..*rule }];
    let alone = RuleSet { rules: alone, conditions: 1, ..*rules };
    let context = pipeline::compile(&alone, MAX_STATES, &mut |_| {}).ok()?.subsets.dfa;

    let lexer = &compiled.subsets.dfa;
    let starts = rule.conditions.iter().flat_map(|&condition| {
        Neighbour::ALL.map(|before| lexer.start(StartId::of(condition, before)))
    });
    BTreeSet::from_iter(starts).into_iter().take(MAX_STARTS).find_map(|start| {
        let start = [start, context.start(StartId::FIRST)];
        let limit = lexer.state_count() + MAX_STATES;
        let both = product_from(start, Operation::Intersection, [lexer, &context], limit).ok()?;
        let paths = Paths::search(&both.dfa);
        let state = paths.order.iter().find(|&&state| {
            let best = || winners(&lexer.accepts[both.pairs[state.index()][0].index()], rules);
            let on_time = || best().into_iter().filter(|accept| accept.when != When::OneByteAgo);
            both.dfa.winner(state).is_some() && on_time().map(|best| best.rule).min() == Some(id)
        })?;
        Some(paths.example(*state, false))
    })
}

/// The functions and macros of the spec, if any code outside the actions moves the lexer on.
fn helpers_that_may_move(spec: &Spec) -> HashSet<&str> {
    let mut names = HashSet::new();
    if spec.shared_code().any(|code| may_move(spec, code, &names)) {
        for code in spec.shared_code() {
            let tokens: Vec<_> = significant(&code.text, spec.language).collect();
            for three in tokens.windows(3).filter(|three| three[1].kind == Kind::Word) {
                let is_declared = matches!(three[0].text, "define" | "!")
                    || three[2].text == "("
                        && matches!(three[0].kind, Kind::Word | Kind::Mark('*'));
                names.extend(is_declared.then_some(three[1].text));
            }
        }
    }
    names
}

fn may_move(spec: &Spec, code: &Code, helpers: &HashSet<&str>) -> bool {
    let is_move = |word| helpers.contains(word) || FLEX_MOVES.split(' ').any(|name| name == word);
    MOVES.split(' ').any(|call| spec.handles.call(&code.text, call))
        || significant(&code.text, spec.language).any(|token| is_move(token.text))
}
