//! The token buffer gives the items of the iterator, at once and after any edits.

use std::ops::Range;

use super::dice::Dice;
use super::walks::{self, is_boundary};
use crate::buffer::bitmaps::Bitmaps;
use crate::buffer::sweep::Swept;
use crate::buffer::{Buffer, Front};
use crate::engine::tables::{Automaton, Tables};
use crate::rules::{InputKind, RuleSet};
use crate::runtime::cursor::Cursor;
use crate::runtime::scan::Scan;
use crate::tables::{BitmapTables, Loaded};

/// A rule, and what its action has seen.
type Token = (usize, usize);
type Item = Result<Token, ()>;

/// What a rule does, as a callback might.
#[derive(Clone, Copy, Debug)]
enum Action {
    Nothing,
    Begin(usize),
    Push(usize),
    Pop,
    KeepFirstSymbol,
    /// Takes the input up to the next line break, if there is one.
    TakeLine,
    /// Its value is its line.
    TellLine,
    /// It is skipped on every other line.
    SkipByLine,
    /// Yields a second token.
    Repeat,
}

#[derive(Clone, Copy)]
struct Setup<'s> {
    automaton: Loaded<'s>,
    bitmaps: &'s Bitmaps<'s>,
    actions: &'s [Action],
}

impl Automaton for Setup<'_> {
    fn tables(&self) -> &Tables<'_> {
        self.automaton.tables()
    }
}

impl Swept for Setup<'_> {
    fn bitmaps(&self) -> &Bitmaps<'_> {
        self.bitmaps
    }
}

struct Lexer<'s> {
    setup: Setup<'s>,
    input: &'s [u8],
    cursor: Cursor<Item, ()>,
}

impl<'s> Setup<'s> {
    fn lexer(self, input: &'s [u8]) -> Lexer<'s> {
        Lexer { setup: self, input, cursor: Cursor::at(self.tables().first_position(input)) }
    }

    fn items(self, input: &[u8]) -> Vec<(Item, Range<usize>)> {
        let mut lexer = self.lexer(input);
        std::iter::from_fn(|| Some((lexer.next_item()?, lexer.cursor.place.token()))).collect()
    }
}

impl Lexer<'_> {
    /// The value of the token, unless it is skipped.
    fn act(&mut self, rule: usize) -> Option<usize> {
        let Lexer { setup: Setup { automaton, actions, .. }, input, ref mut cursor } = *self;
        let Range { start, end } = cursor.place.token();
        match actions[rule] {
            Action::Nothing => {}
            Action::Begin(condition) => cursor.place.begin(condition),
            Action::Push(condition) => return Some(cursor.place.push(condition).into()),
            Action::Pop => return Some(cursor.place.pop().into()),
            Action::KeepFirstSymbol => {
                cursor.give_back(automaton.tables().symbol_boundary(input, end.min(start + 1)));
            }
            Action::TakeLine => {
                cursor.reads.note_rest();
                cursor.place.end +=
                    input[end..].iter().position(|&byte| byte == b'\n').unwrap_or(0);
            }
            Action::TellLine => return Some(cursor.line_and_column(automaton, input, start).0),
            Action::SkipByLine => {
                return Some(0)
                    .filter(|_| cursor.line_and_column(automaton, input, start).0 % 2 == 0);
            }
            Action::Repeat => drop(cursor.open_backlog().queue.try_push((Ok((rule, 1)), None))),
        }
        Some(0)
    }
}

impl Front for Lexer<'_> {
    type Token = Token;
    type Error = ();
    type Orders = ();

    const PLACES_ERRORS: bool = false;

    fn cursor(&mut self) -> &mut Cursor<Item, ()> {
        &mut self.cursor
    }

    fn next_item(&mut self) -> Option<Item> {
        if self.cursor.front().is_some() {
            return self.cursor.catch_up();
        }
        loop {
            match walks::next(&mut self.cursor, self.setup.automaton, self.input, true) {
                // A thousand empty tokens at one place would only make the test slow.
                Scan::Token(_) if self.cursor.place.token().is_empty() => {
                    let next = self.cursor.place.end + 1;
                    self.cursor.place.end = self.setup.tables().symbol_boundary(self.input, next);
                    return Some(Err(()));
                }
                Scan::Token(rule) => match self.act(rule) {
                    Some(value) => return Some(Ok((rule, value))),
                    None => continue,
                },
                Scan::End => return None,
                _ => return Some(Err(())),
            }
        }
    }

    fn has_orders(&self) -> bool {
        false
    }

    fn plain_token(&self, rule: usize, _: Range<usize>) -> Option<Token> {
        matches!(self.setup.actions[rule], Action::Nothing).then_some((rule, 0))
    }
}

/// Gives the rules random actions, and compares a buffer with the iterator after each of some edits,
/// whose new text comes from `piece`.
pub fn check_buffer(
    dice: &mut Dice,
    (rules, automaton): (&RuleSet, Loaded<'_>),
    mut text: Vec<u8>,
    piece: impl Fn(&mut Dice) -> Vec<u8>,
) {
    let odds = dice.pick(&[3, 10, 1000]);
    let actions: Vec<_> = rules.rules.iter().map(|_| action(dice, rules, odds)).collect();
    let bitmaps = BitmapTables::new(automaton.tables());
    let setup = Setup { automaton, bitmaps: &bitmaps.view(), actions: &actions };
    let mut buffer: Buffer<Token> =
        Buffer::fill(setup, setup.lexer(&text), &text, |error, _| error);
    let mut items = setup.items(&text);
    assert_same(&buffer, &items, &text, (rules, &actions));

    for _ in 0..12 {
        let (range, new) = edit(dice, rules, &text, &piece);
        let old_text = text.clone();
        text.splice(range.clone(), new.iter().copied());
        // The same edit may be told with a wider range, which then ends inside characters.
        let [before, after] =
            [range.start, old_text.len() - range.end].map(|room| dice.below(3).min(room));
        let told = (range.start - before..range.end + after, before + new.len() + after);
        let change = match rules.input {
            InputKind::Text => {
                buffer.edit(setup, || setup.lexer(&text), std::str::from_utf8(&text).unwrap(), told)
            }
            InputKind::Bytes => buffer.edit(setup, || setup.lexer(&text), &text[..], told),
        };
        let old = std::mem::replace(&mut items, setup.items(&text));
        assert_same(&buffer, &items, &text, (rules, &actions));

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
        let offset = dice.below(text.len() + 2);
        let found = buffer.index_at(offset).and_then(|index| buffer.get(index));
        assert_eq!(found.as_ref(), items.iter().rfind(|(_, span)| span.contains(&offset)));
    }
}

fn action(dice: &mut Dice, rules: &RuleSet, odds: usize) -> Action {
    use Action::*;
    let condition = dice.below(rules.conditions);
    let actions = [
        Begin(condition),
        Push(condition),
        Pop,
        KeepFirstSymbol,
        TakeLine,
        TellLine,
        SkipByLine,
        Repeat,
    ];
    if dice.one_in(odds) {
        dice.pick(&actions)
    } else {
        Nothing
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
}
