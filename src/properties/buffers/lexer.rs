//! A front of the run time, like those that are generated, which interprets its actions.

use std::ops::Range;

use super::action::Action;
use crate::buffer::bitmaps::Bitmaps;
use crate::buffer::{Buffered, Keeper, KeeperOf, Swept};
use crate::engine::automaton::Automaton;
use crate::engine::lanes::Fused;
use crate::engine::tables::Tables;
use crate::runtime::bare::next_match;
use crate::runtime::cursor::Cursor;
use crate::runtime::scan::Scan;
use crate::tables::Loaded;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    rule: usize,
    /// What its action has seen.
    value: usize,
}

pub type Item = Result<Token, ()>;

/// All that makes a lexer, but for its input.
#[derive(Clone, Copy)]
pub struct Setup<'s> {
    pub automaton: Loaded<'s>,
    pub bitmaps: &'s Bitmaps<'s>,
    pub fused: Option<&'s Fused<'s>>,
    pub actions: &'s [Action],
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

    fn fused(&self) -> Option<&Fused<'_>> {
        self.fused
    }
}

/// The user state. A lexer whose rules need none has `()`, since the buffer treats that apart.
pub trait Memory: Clone + PartialEq + Default + Send + Sync + 'static {
    fn list(&mut self) -> Option<&mut Vec<usize>>;
}

impl Memory for () {
    fn list(&mut self) -> Option<&mut Vec<usize>> {
        None
    }
}

impl Memory for Vec<usize> {
    fn list(&mut self) -> Option<&mut Vec<usize>> {
        Some(self)
    }
}

pub struct Lexer<'s, X> {
    memory: X,
    setup: Setup<'s>,
    input: &'s [u8],
    cursor: Cursor<Item, ()>,
}

impl<'s> Setup<'s> {
    pub fn lexer<X: Memory>(self, input: &'s [u8]) -> Lexer<'s, X> {
        Lexer {
            memory: X::default(),
            setup: self,
            input,
            cursor: Cursor::at(self.tables().first_position(input)),
        }
    }

    /// What the iterator gives, with the span of each item.
    pub fn items<X: Memory>(self, input: &[u8]) -> Vec<(Item, Range<usize>)> {
        let mut lexer = self.lexer::<X>(input);
        std::iter::from_fn(|| Some((lexer.item_from(None)?, lexer.cursor.place.token()))).collect()
    }
}

impl<X: Memory> Lexer<'_, X> {
    /// The value of the token, unless it is skipped.
    fn act(&mut self, rule: usize) -> Option<usize> {
        let Lexer {
            setup: Setup { automaton, actions, .. },
            input,
            ref mut cursor,
            ref mut memory,
        } = *self;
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
            Action::Remember | Action::Forget => {
                let Some(list) = memory.list() else { return Some(0) };
                if matches!(actions[rule], Action::Remember) && list.len() < 3 {
                    list.push((end - start) % 3);
                } else {
                    list.truncate(list.len() / 2);
                }
                return Some(list.iter().sum());
            }
            Action::Repeat => {
                _ = cursor.open_backlog().queue.try_push((Ok(Token { rule, value: 1 }), None))
            }
        }
        Some(0)
    }
}

impl<X: Memory> Buffered for Lexer<'_, X> {
    type Token = Token;
    type Error = ();
    type Extras = X;
    type Waiting = Item;
    type Orders = ();

    const PLACES_ERRORS: bool = false;

    fn keeper() -> Option<Keeper<X>> {
        KeeperOf::<X>::NEW.yy_keeper()
    }

    fn is_same(one: Result<&Token, &()>, other: Result<&Token, &()>) -> bool {
        one == other
    }

    fn extras(&mut self) -> &mut X {
        &mut self.memory
    }

    fn cursor(&mut self) -> &mut Cursor<Item, ()> {
        &mut self.cursor
    }

    fn item_from(&mut self, mut found: Option<Scan>) -> Option<Item> {
        if self.cursor.front().is_some() {
            self.cursor.catch_up();
            return self.cursor.take_ready();
        }
        loop {
            let scan = || next_match(self.setup.automaton, &mut self.cursor, self.input, true);
            match found.take().unwrap_or_else(scan) {
                // A thousand empty tokens at one place would only make the test slow.
                Scan::Token(_) if self.cursor.place.token().is_empty() => {
                    let next = self.cursor.place.end + 1;
                    self.cursor.place.end = self.setup.tables().symbol_boundary(self.input, next);
                    return Some(Err(()));
                }
                Scan::Token(number) => {
                    let rule = self.setup.tables().numbering().rule(number);
                    if let Some(value) = self.act(rule) {
                        return Some(Ok(Token { rule, value }));
                    }
                }
                Scan::End => return None,
                _ => return Some(Err(())),
            }
        }
    }

    fn has_orders(&self) -> bool {
        false
    }

    fn constant(&self, rule: usize, _: Range<usize>) -> Option<Token> {
        matches!(self.setup.actions[rule], Action::Nothing).then_some(Token { rule, value: 0 })
    }
}
