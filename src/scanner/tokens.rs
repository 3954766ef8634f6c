//! The iterator of a scanner.

use std::convert::Infallible;
use std::fmt;
use std::iter::FusedIterator;
use std::ops::Range;

use super::bulk::{Bulk, Token};
use super::lexer::Lexer;
use super::modes::Modes;
use crate::engine::machine::Point;
use crate::engine::tables::Tables;
use crate::engine::trailing::Cut;
use crate::rules::ConditionId;
use crate::runtime::cursor::Cursor;
use crate::runtime::front::Front;
use crate::runtime::scan::Scan;
use crate::tables::Loaded;

/// The tokens of a text, from [`Scanner::scan`](super::Scanner::scan). Each is its rule and its bytes.
///
/// Long texts are scanned a few thousand bytes ahead. `for_each` and `fold` take them fastest.
///
/// ```
/// let scanner = lexgen::Scanner::new(["a", "b"])?;
/// let mut tokens: lexgen::scanner::Tokens<'_> = scanner.scan("ab");
/// assert_eq!(tokens.next(), Some((Some(0), 0..1)));
/// # Ok::<(), lexgen::scanner::Error>(())
/// ```
pub struct Tokens<'s> {
    tables: Tables<'s>,
    walk: Walk<'s>,
    modes: Modes,
    bulk: Bulk<'s>,
    last: Token,
}

/// Finds one token at a time.
struct Walk<'s> {
    lexer: &'s Lexer,
    input: &'s [u8],
    cursor: Cursor<(), ()>,
    /// Only the careful path needs them, so they are made when that is first taken.
    cuts: Vec<Cut<'s>>,
}

impl<'s> Tokens<'s> {
    /// `is_valid` says that the input is UTF-8, if the rules are for text.
    pub(super) fn new(lexer: &'s Lexer, input: &'s [u8], is_valid: bool) -> Self {
        let tables = lexer.tables.view(lexer.positions);
        let cursor = Cursor::at(tables.first_position(input));
        Tokens {
            bulk: Bulk::new(lexer.fused.as_ref().filter(|_| is_valid), input, tables.numbering()),
            walk: Walk { lexer, input, cursor, cuts: Vec::new() },
            modes: Modes::new(ConditionId::INITIAL),
            last: (None, 0..0),
            tables,
        }
    }

    /// The bytes of the group `(?<name>…)` in the last token, if its rule has one that took part. A
    /// builder must have asked for [`groups`](super::Builder::groups).
    ///
    /// ```
    /// let scanner = lexgen::Scanner::builder().rule("(?<size>[0-9]+)(px|em)").groups(true).build()?;
    /// let mut tokens = scanner.scan("12px");
    /// assert_eq!((tokens.next(), tokens.group("size")), (Some((Some(0), 0..4)), Some(0..2)));
    /// # Ok::<(), lexgen::scanner::Error>(())
    /// ```
    pub fn group(&self, name: &str) -> Option<Range<usize>> {
        let groups = self.walk.lexer.groups(self.last.0?, self.walk.input, self.last.1.clone());
        groups.into_iter().find(|(known, _)| *known == name)?.1
    }

    /// The next token, when the last batch has been taken.
    #[inline(never)]
    fn refill(&mut self) -> Option<Token> {
        let place = &mut self.walk.cursor.place;
        if !place.is_hindered() {
            let mut end = place.end;
            if let Some(token) = self.bulk.refill(&self.tables, &mut end) {
                place.seek(end..end);
                return Some(token);
            }
        }
        self.next_by_walk()
    }

    #[inline(always)]
    fn next_by_walk(&mut self) -> Option<Token> {
        let Walk { lexer, input, .. } = self.walk;
        loop {
            let Ok(scan) = self.walk.next_match(Loaded::new(&self.tables, lexer.positions));
            let place = &mut self.walk.cursor.place;
            let (mut rule, mut span) = match scan {
                Scan::Token(rule) => (Some(rule), place.token()),
                Scan::Unmatched | Scan::Stuck => (None, place.token()),
                Scan::End | Scan::Pause => return None,
            };
            if lexer.actions.is_empty() && !span.is_empty() {
                return Some((rule, span));
            }
            let action = rule.and_then(|rule| lexer.actions.get(rule));
            self.modes.follow(action.map_or(&[], |action| &action.switches), span.is_empty());
            if self.modes.is_stuck() {
                (rule, span.end) = (None, self.tables.symbol_boundary(input, span.end + 1));
                place.seek(span.clone());
                self.modes.follow(&[], false);
            }
            place.begin(self.modes.current.index());
            if !action.is_some_and(|action| action.skips) {
                return Some((rule, span));
            }
        }
    }
}

impl Iterator for Tokens<'_> {
    type Item = (Option<usize>, Range<usize>);

    #[inline]
    fn next(&mut self) -> Option<Token> {
        let token = self.bulk.next().or_else(|| self.refill())?;
        self.last = token.clone();
        Some(token)
    }

    #[inline]
    fn fold<B, F: FnMut(B, Token) -> B>(mut self, mut value: B, mut add: F) -> B {
        loop {
            value = self.bulk.drain().fold(value, &mut add);
            match self.refill() {
                Some(token) => value = add(value, token),
                None => return value,
            }
        }
    }
}

impl FusedIterator for Tokens<'_> {}

impl fmt::Debug for Tokens<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tokens").field("last", &self.last).finish_non_exhaustive()
    }
}

impl Front for Walk<'_> {
    type Item = ();
    type Own = ();
    type Fault = Infallible;

    #[inline(always)]
    fn parts(&mut self) -> (&mut Cursor<(), ()>, &[u8]) {
        (&mut self.cursor, self.input)
    }

    #[inline(always)]
    fn is_complete(&self) -> bool {
        true
    }

    #[inline(never)]
    fn detour(&mut self, from: Point) -> Result<Option<Scan>, Infallible> {
        let Lexer { tables, positions, .. } = self.lexer;
        if self.cuts.is_empty() {
            self.cuts = tables.cut_views();
        }
        let tables = Tables { cuts: &self.cuts, ..tables.view(*positions) };
        Ok(self.cursor.finish_match(Loaded::new(&tables, *positions), self.input, true, from))
    }
}
