//! Removes look-aheads and assertions from the NFA of a rule whose first match wins.
//!
//! Each state is paired with the symbols that may come next. A look-ahead narrows those, and a move reads
//! only what is still allowed. A path that ends while a test is open goes on to read the next symbol, and
//! accepts that many bytes late. Paths keep their order of preference, so the last match that the DFA
//! reports is the one that a backtracking matcher would find.

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};
use rustc_hash::FxHashMap;

use super::assertions::{allowed_runs, faces_guard, Entries, ANY};
use super::combination::Budget;
use super::nfa::{Fragment, Move, Nfa};
use super::subset::TooLarge;
use super::{utf8, Accept, StateId, When};
use crate::regex::{Look, Lookahead, Neighbour};
use crate::rules::{InputKind, RuleId};

/// The characters that have 1 to 4 bytes.
const WIDTHS: [(char, char); 4] =
    [('\0', '\x7F'), ('\u{80}', '\u{7FF}'), ('\u{800}', '\u{FFFF}'), ('\u{10000}', char::MAX)];

/// Copies a fragment into `nfa` as the automaton of `rule`. Returns where it is entered, and the state in
/// which its match has turned out to be empty.
pub fn add_rule(
    nfa: &mut Nfa,
    (guarded, fragment): (&Nfa, Fragment),
    rule: RuleId,
    input: InputKind,
    budget: &mut Budget,
) -> Result<(Entries, Option<StateId>), TooLarge> {
    let empty = nfa.add_state();
    let mut product = Product::new(nfa, guarded, input, Some(faces_guard(guarded)));
    let entries = Neighbour::ALL.map(|before| {
        product.id(Place { state: fragment.start, before, next: Next::Any, is_empty: true })
    });
    product.explore(fragment.end, budget, |product, id, place| {
        product.accept(id, place, rule, empty)
    })?;
    Ok((entries, Some(empty)))
}

/// The same fragment with no look-aheads, for the search of groups in a text that is known to match.
/// Assertions and marks stay, and a look-ahead at the very end is taken to hold.
pub fn for_groups(
    (guarded, fragment): (&Nfa, Fragment),
    input: InputKind,
    budget: &mut Budget,
) -> Result<(Nfa, Fragment), TooLarge> {
    let mut nfa = Nfa::default();
    let (start, end) = (nfa.add_state(), nfa.add_state());
    let mut product = Product::new(&mut nfa, guarded, input, None);
    let place =
        Place { state: fragment.start, before: Neighbour::Other, next: Next::Any, is_empty: false };
    let entry = product.id(place);
    product.nfa[start].lambdas.extend(entry);
    product.explore(fragment.end, budget, |product, id, _| product.nfa.add_lambda(id, end))?;
    Ok((nfa, Fragment { start, end }))
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Place {
    state: StateId,
    before: Neighbour,
    next: Next,
    /// Whether nothing has been read on the way here.
    is_empty: bool,
}

/// What may come next.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Next {
    Any,
    /// One of [`Product::sets`].
    Symbol(usize),
    /// The rest of a character, from this state of [`Product::tries`] on.
    Rest(StateId),
}

/// Some symbols, and perhaps the end of the input. A byte stands as the character of its value.
#[derive(Clone)]
struct Allowed {
    symbols: ClassUnicode,
    has_end: bool,
    /// The moves on their first bytes, once those are needed.
    moves: Option<Vec<Move>>,
}

struct Product<'n> {
    nfa: &'n mut Nfa,
    guarded: &'n Nfa,
    input: InputKind,
    /// For each state whether λ moves lead to an assertion, unless assertions are to stay.
    faces_guard: Option<Vec<bool>>,
    ids: FxHashMap<Place, StateId>,
    pending: Vec<(StateId, Place)>,
    sets: Vec<Allowed>,
    set_ids: FxHashMap<(Vec<(char, char)>, bool), usize>,
    /// The automata for the symbols of those sets. Each ends in the first state.
    tries: Nfa,
    /// The ranges that were handled since the budget was last told.
    work: usize,
}

const SYMBOL_END: StateId = StateId::new(0);

impl<'n> Product<'n> {
    fn new(
        nfa: &'n mut Nfa,
        guarded: &'n Nfa,
        input: InputKind,
        faces_guard: Option<Vec<bool>>,
    ) -> Self {
        let (ids, pending, sets, set_ids, mut tries): (_, _, _, _, Nfa) = Default::default();
        tries.add_state();
        Product { nfa, guarded, input, faces_guard, ids, pending, sets, set_ids, tries, work: 0 }
    }

    /// Copies all that can be reached. `finish` gets the places whose state is `end`.
    fn explore(
        &mut self,
        end: StateId,
        budget: &mut Budget,
        finish: impl Fn(&mut Self, StateId, Place),
    ) -> Result<(), TooLarge> {
        while let Some((id, place)) = self.pending.pop() {
            if place.state == end {
                finish(self, id, place);
            } else {
                self.copy_moves(id, place);
            }
            // The plain copy of a state is paid for by the limit on the size of patterns.
            let is_plain = place.next == Next::Any;
            let moves = if is_plain { 0 } else { 1 + self.nfa[id].moves.len() };
            budget.spend(moves + std::mem::take(&mut self.work))?;
        }
        Ok(())
    }

    /// The new state for a place, or `None` if the test at that place cannot hold.
    fn id(&mut self, mut place: Place) -> Option<StateId> {
        if let Some(test) = self.test(place) {
            place.next = self.narrow(place.next, test)?;
        }
        // Forgetting the byte before wherever it is not asked for keeps the copy from growing.
        if !self.faces_guard(place.state) {
            place.before = Neighbour::Other;
        }
        Some(*self.ids.entry(place).or_insert_with(|| {
            let id = self.nfa.add_state();
            self.pending.push((id, place));
            id
        }))
    }

    fn faces_guard(&self, state: StateId) -> bool {
        self.faces_guard.as_ref().is_some_and(|faces| faces[state.index()])
    }

    /// What the look-ahead or the assertion at a place allows, unless that is anything.
    fn test(&self, Place { state, before, .. }: Place) -> Option<Allowed> {
        let lookaheads = &self.guarded.lookaheads;
        if let Ok(index) = lookaheads.binary_search_by_key(&state, |&(own, _)| own) {
            return Some(self.of_lookahead(&lookaheads[index].1));
        }
        let look = self.guarded[state].guard.filter(|_| self.faces_guard.is_some())?;
        let always_holds = Neighbour::ALL.iter().all(|&after| look.holds(before, after));
        (!always_holds).then(|| self.of_assertion(look, before))
    }

    fn of_lookahead(&self, Lookahead { class, is_negated }: &Lookahead) -> Allowed {
        let ranges = class.ranges().into_iter().filter_map(|range| {
            Some((char::from_u32(*range.start())?, char::from_u32(*range.end())?))
        });
        let mut symbols = set_of(ranges);
        if *is_negated {
            symbols.negate();
            symbols.intersect(&set_of([('\0', self.last_symbol())]));
        }
        Allowed { symbols, has_end: *is_negated, moves: None }
    }

    fn of_assertion(&self, look: Look, before: Neighbour) -> Allowed {
        let ascii = (0..0x80).filter(|&byte| look.holds(before, Neighbour::of(byte)));
        let others = look.holds(before, Neighbour::Other).then_some(('\u{80}', self.last_symbol()));
        let symbols = set_of(ascii.map(|byte| (byte.into(), byte.into())).chain(others));
        Allowed { symbols, has_end: look.holds(before, Neighbour::Edge), moves: None }
    }

    fn last_symbol(&self) -> char {
        match self.input {
            InputKind::Text => char::MAX,
            InputKind::Bytes => u8::MAX.into(),
        }
    }

    /// What both allow, if anything. A test stands only between symbols.
    fn narrow(&mut self, next: Next, mut allowed: Allowed) -> Option<Next> {
        if let Next::Symbol(set) = next {
            allowed.symbols.intersect(&self.sets[set].symbols);
            allowed.has_end &= self.sets[set].has_end;
        }
        let ranges =
            Vec::from_iter(allowed.symbols.iter().map(|range| (range.start(), range.end())));
        self.work += ranges.len();
        (allowed.has_end || !ranges.is_empty()).then(|| {
            Next::Symbol(*self.set_ids.entry((ranges, allowed.has_end)).or_insert_with(|| {
                self.sets.push(allowed);
                self.sets.len() - 1
            }))
        })
    }

    fn copy_moves(&mut self, id: StateId, place: Place) {
        let state = &self.guarded[place.state];
        if self.faces_guard.is_none() {
            (self.nfa[id].guard, self.nfa[id].mark) = (state.guard, state.mark);
        }
        for &state in &state.lambdas {
            let target = self.id(Place { state, ..place });
            self.nfa[id].lambdas.extend(target);
        }
        let allowed = if state.moves.is_empty() { Vec::new() } else { self.next_bytes(place.next) };
        for step in &state.moves {
            for byte in &allowed[allowed.partition_point(|byte| byte.last < step.first)..] {
                let (first, last) = (step.first.max(byte.first), step.last.min(byte.last));
                if first > last {
                    break;
                }
                let next =
                    if byte.target == SYMBOL_END { Next::Any } else { Next::Rest(byte.target) };
                let runs = match self.faces_guard(step.target) {
                    true => allowed_runs(first..=last, ANY),
                    false => vec![(first, last, Neighbour::Other)],
                };
                for (first, last, before) in runs {
                    let target =
                        self.id(Place { state: step.target, before, next, is_empty: false });
                    self.nfa[id].moves.extend(target.map(|target| Move { first, last, target }));
                }
            }
        }
    }

    /// The bytes that may come, in order, as moves in `tries`.
    fn next_bytes(&mut self, next: Next) -> Vec<Move> {
        match next {
            Next::Any => vec![Move { first: 0, last: u8::MAX.into(), target: SYMBOL_END }],
            Next::Rest(state) => self.tries[state].moves.clone(),
            Next::Symbol(set) => {
                let Allowed { symbols, moves, .. } = &mut self.sets[set];
                let build = || symbol_moves(&mut self.tries, symbols, self.input, SYMBOL_END);
                moves.get_or_insert_with(build).clone()
            }
        }
    }

    /// Makes the end of a path accept, at once or after the next symbol. An empty one leads to `empty`.
    fn accept(&mut self, id: StateId, place: Place, rule: RuleId, empty: StateId) {
        let Next::Symbol(set) = place.next else {
            match place.is_empty {
                true => self.nfa.add_lambda(id, empty),
                false => self.nfa[id].accept = Some(Accept::now(rule)),
            }
            return;
        };
        let Allowed { symbols, has_end, .. } = &self.sets[set];
        self.nfa[id].accept =
            (*has_end && !place.is_empty).then_some(Accept::new(When::AtEnd, rule));
        self.work += symbols.ranges().len();
        let widths = if self.input == InputKind::Text { &WIDTHS[..] } else { &[('\0', '\u{FF}')] };
        for (lookahead, &width) in (1..).zip(widths) {
            let (mut part, mut target) = (set_of([width]), empty);
            part.intersect(symbols);
            if !place.is_empty {
                target = self.nfa.add_state();
                self.nfa[target].accept = Some(Accept { lookahead, ..Accept::now(rule) });
            }
            let moves = symbol_moves(self.nfa, &part, self.input, target);
            self.nfa[id].moves.extend(moves);
        }
    }
}

fn set_of(ranges: impl IntoIterator<Item = (char, char)>) -> ClassUnicode {
    ClassUnicode::new(ranges.into_iter().map(|(first, last)| ClassUnicodeRange::new(first, last)))
}

/// The moves on the first byte of one of these symbols.
fn symbol_moves(
    nfa: &mut Nfa,
    symbols: &ClassUnicode,
    input: InputKind,
    target: StateId,
) -> Vec<Move> {
    let byte = |range: &ClassUnicodeRange| Move {
        first: range.start().into(),
        last: range.end().into(),
        target,
    };
    match input {
        InputKind::Text => utf8::moves(nfa, symbols, target),
        InputKind::Bytes => symbols.iter().map(byte).collect(),
    }
}
