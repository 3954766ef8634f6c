//! The token buffer gives the items of the iterator, at once and after any edits.

mod action;
mod lexer;

use std::ops::Range;

use self::action::Action;
use self::lexer::{Item, Memory, Setup, Token};
use super::dice::Dice;
use super::walks::is_boundary;
use crate::bitmaps::BitmapTables;
use crate::buffer::Buffer;
use crate::fused::{FusedTables, Reports, MAX_CELLS};
use crate::positions::Positions;
use crate::rules::{ConditionId, InputKind, ModeChange, RuleSet};
use crate::tables::LexerTables;

/// Gives the rules random actions, and compares a buffer with the iterator after each of some edits,
/// whose new text comes from `piece`.
pub fn check_buffer(
    dice: &mut Dice,
    (rules, mut tables, positions): (&RuleSet, LexerTables, Positions),
    text: Vec<u8>,
    piece: impl Fn(&mut Dice) -> Vec<u8>,
) {
    let odds = dice.pick(&[3, 10, 1000]);
    let actions: Vec<_> = rules.rules.iter().map(|_| Action::random(dice, rules, odds)).collect();
    tables.mark_constants(|rule| matches!(actions[rule], Action::Nothing));
    for (change, action) in tables.mode_changes.iter_mut().zip(&actions) {
        // A guess that is missing or wrong must do no harm.
        *change = match *action {
            _ if dice.one_in(10) => dice.pick(&[None, Some(ModeChange::Back)]),
            Action::Begin(next) | Action::Push(next) => {
                Some(ModeChange::To(ConditionId::new(next)))
            }
            Action::Pop => Some(ModeChange::Back),
            _ => None,
        };
        if matches!(action, Action::Nothing) {
            *change = None;
        }
    }
    let (mut bitmaps, fused) =
        (BitmapTables::new(&tables), FusedTables::new(&tables, MAX_CELLS, Reports::Certain));
    // Bitmaps that never guess right soon leave the text to the lanes.
    if dice.one_in(2) {
        bitmaps.spoil();
    }
    tables.load(positions, |automaton| {
        let fused = fused.as_ref().map(FusedTables::view);
        let setup =
            Setup { automaton, bitmaps: &bitmaps.view(), fused: fused.as_ref(), actions: &actions };
        match actions.iter().any(|action| matches!(action, Action::Remember)) || dice.one_in(4) {
            true => check_edits::<Vec<usize>>(dice, rules, setup, text, piece),
            false => check_edits::<()>(dice, rules, setup, text, piece),
        }
    });
}

fn check_edits<X: Memory>(
    dice: &mut Dice,
    rules: &RuleSet,
    setup: Setup<'_>,
    mut text: Vec<u8>,
    piece: impl Fn(&mut Dice) -> Vec<u8>,
) {
    let mut buffer: Buffer<Token> =
        Buffer::fill(setup, setup.lexer::<X>(&text), &text, |error, _| error);
    let mut items = setup.items::<X>(&text);
    assert_same(&buffer, &items, &text, (rules, setup.actions));

    for _ in 0..12 {
        let (range, new) = edit(dice, rules, &text, &piece);
        let old_text = text.clone();
        text.splice(range.clone(), new.iter().copied());
        // The same edit may be told with a wider range, which then ends inside characters.
        let [before, after] =
            [range.start, old_text.len() - range.end].map(|room| dice.below(3).min(room));
        let told = (range.start - before..range.end + after, before + new.len() + after);
        let change = match rules.input {
            InputKind::Text => buffer.edit(
                setup,
                || setup.lexer::<X>(&text),
                std::str::from_utf8(&text).unwrap(),
                told,
            ),
            InputKind::Bytes => buffer.edit(setup, || setup.lexer::<X>(&text), &text[..], told),
        };
        let old = std::mem::replace(&mut items, setup.items::<X>(&text));
        assert_same(&buffer, &items, &text, (rules, setup.actions));

        assert_eq!(change.old.start, change.new.start);
        assert_eq!(old[..change.old.start], items[..change.new.start]);
        let moved = |(item, span): &(Item, Range<usize>)| {
            (
                *item,
                span.start + text.len() - old_text.len()..span.end + text.len() - old_text.len(),
            )
        };
        assert!(old[change.old.end..]
            .iter()
            .map(moved)
            .eq(items[change.new.end..].iter().cloned()));
        if !change.old.is_empty() && !change.new.is_empty() {
            assert_ne!(old[change.old.start], items[change.new.start]);
            let (last, (item, span)) = (&old[change.old.end - 1], &items[change.new.end - 1]);
            let was = span.start + old_text.len()..span.end + old_text.len();
            assert_ne!((last.0, last.1.start + text.len()..last.1.end + text.len()), (*item, was));
        }
        let offset = dice.below(text.len() + 2);
        let bytes = offset..offset + dice.pick(&[0, 1, 30, 5000]);
        let overlapping =
            items.iter().filter(|(_, span)| span.start < bytes.end && span.end > bytes.start);
        assert!(buffer.range(bytes.clone()).rev().eq(overlapping.rev().cloned()), "{bytes:?}");
        let found = buffer.index_at(offset).and_then(|index| buffer.get(index));
        assert_eq!(found.as_ref(), items.iter().rfind(|(_, span)| span.contains(&offset)));
    }
}

/// A range, often at either end of the text, and what takes its place.
fn edit(
    dice: &mut Dice,
    rules: &RuleSet,
    text: &[u8],
    piece: impl Fn(&mut Dice) -> Vec<u8>,
) -> (Range<usize>, Vec<u8>) {
    let boundary = |from: usize| {
        (from..text.len()).find(|&at| is_boundary(rules, text, at)).unwrap_or(text.len())
    };
    let anywhere = dice.below(text.len() + 1);
    let start = boundary(dice.pick(&[0, text.len(), anywhere, anywhere, anywhere, anywhere]));
    let most = dice.pick(&[1, 1, 4, 40, text.len() / 2 + 1]);
    let end = boundary(start + dice.below(most));
    let new = match dice.below(12) {
        0..=2 => Vec::new(),
        3 => "\u{feff}".into(),
        _ => piece(dice),
    };
    (start..end, new)
}

fn assert_same(
    buffer: &Buffer<Token>,
    items: &[(Item, Range<usize>)],
    text: &[u8],
    setup: impl std::fmt::Debug,
) {
    let found: Vec<_> = buffer.iter().collect();
    if let Some(index) = (0..=items.len()).find(|&index| found.get(index) != items.get(index)) {
        let start = index.checked_sub(1).map_or(0, |before| items[before].1.start);
        let near = text[start..text.len().min(start + 100)].escape_ascii();
        panic!("{:?}, not {:?}, in \"{near}\" {setup:?}", found.get(index), items.get(index));
    }
    assert_eq!(buffer.len(), items.len());
    let errors = items.iter().filter(|(item, _)| item.is_err()).map(|(_, span)| ((), span.clone()));
    assert!(buffer.iter_errors().eq(errors));
}

/// How many steps the engine takes to fill a buffer with no right guesses, and the iterator to give its items.
#[cfg(all(test, feature = "build"))]
pub fn count_steps(rules: &RuleSet, mut tables: LexerTables, text: &[u8]) -> [usize; 2] {
    use crate::engine::steps;
    let actions = vec![Action::Nothing; rules.rules.len()];
    tables.mark_constants(|_| true);
    let (mut bitmaps, fused) = (
        BitmapTables::new(&tables),
        FusedTables::new(&tables, MAX_CELLS, Reports::Certain).unwrap(),
    );
    bitmaps.spoil();
    tables.load(Positions::default(), |automaton| {
        let (bitmaps, fused) = (&bitmaps.view(), Some(&fused.view()));
        let setup = Setup { automaton, bitmaps, fused, actions: &actions };
        steps::take();
        let items = setup.items::<()>(text);
        let by_iterator = steps::take();
        let buffer = Buffer::fill(setup, setup.lexer::<()>(text), text, |error, _| error);
        let by_buffer = steps::take();
        assert_same(&buffer, &items, text, rules);
        [by_buffer, by_iterator]
    })
}
