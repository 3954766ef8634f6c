//! How a stream lends its callbacks a `Lexer`, and what it does when they look beyond the window.

extern crate std;

use core::mem;
use std::io::Read;

use super::super::super::automaton::Dfa;
use super::super::super::engine::cold;
use super::super::super::runtime::cursor::Cursor;
use super::super::super::runtime::place::{Hindrance, Place};
use super::super::super::runtime::stream::Fault;
use super::super::super::runtime::text::Text;
use super::super::drive::Driver;
use super::super::extent::{Extent, REACH};
use super::super::interruption::attempt;
use super::super::lexer::{check_span, Lexer, ReadsAhead, Rules};
use super::error::StreamError;
use super::lexer::{Habit, Stream, EXTRAS_LOST};

// How much `remainder` shows a callback, unless the program says otherwise.
const DEFAULT_REACH: usize = 1 << 20;

// A callback that has come this far and wants one more byte gets as much again, to stay linear.
const FAR: usize = 1024;

// Whether extras of this type can be copied before every callback, in case it has to be undone.
pub const fn is_cheap<X>() -> bool {
    !mem::needs_drop::<X>() && mem::size_of::<X>() <= 256
}

impl<R: Read, T, X, E> Stream<R, T>
where
    T: for<'s> Rules<'s, Extras = X, Error = E>,
{
    #[inline(always)]
    pub(super) fn lend<V>(
        &mut self,
        length: usize,
        extent: Extent,
        action: impl FnOnce(&mut Lexer<'_, T>) -> V,
    ) -> V {
        let (source, origin) = (self.window.text().part(0..length), self.window.origin() as usize);
        let extras = self.extras.take().expect(EXTRAS_LOST);
        let cursor = mem::replace(&mut self.cursor, Cursor::at(0));
        let mut view = Lexer { extras, source, extent, origin, cursor };
        check_span(source, view.cursor.place.token());
        let value = action(&mut view);
        if !core::ptr::eq(view.source, source) {
            panic!("the lexer of a stream was given other input");
        }
        mem::forget(mem::replace(&mut self.cursor, view.cursor));
        self.extras = Some(view.extras);
        self.window.hinder(&mut self.cursor);
        value
    }

    // The item for a match of `rule` or for unmatched input, unless it is skipped or has to wait.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn run(&mut self, rule: Option<usize>) -> Option<Result<T, StreamError<E>>> {
        let (index, before) = (rule.map_or(0, |rule| rule + 1), self.cursor.place.clone());
        let (length, reach) = (self.window.text().len(), self.lookahead.unwrap_or(DEFAULT_REACH));
        let extent = match length - before.end < reach {
            _ if self.window.is_complete() => Extent::Complete,
            true => Extent::Short,
            false => Extent::Ample,
        };
        let habit = self.habit(index);
        let always_waits = self.lookahead.is_some() && (rule.is_some() || T::HAS_ERROR_CALLBACK);
        if extent == Extent::Short && (always_waits || habit == Habit::ReadsAhead) {
            self.window.wait_for(before.end.saturating_add(reach), &mut self.cursor);
            return None;
        }

        let is_saved = extent != Extent::Complete && (is_cheap::<X>() || habit == Habit::Unknown);
        let saved = self.extras.as_ref().filter(|_| is_saved).and_then(T::copy_extras);
        let wanted = match self.lend(length, extent, |lexer| attempt(|| lexer.act(rule))) {
            // A token that takes all of the reach has hardly found its end.
            Ok(_)
                if extent == Extent::Ample
                    && self.cursor.place.end == length
                    && self.lookahead.is_none() =>
            {
                length + 1
            }
            Ok(_) if self.cursor.place.has(Hindrance::Source) && self.is_flawed(before.start) => {
                return Some(Err(StreamError::InvalidUtf8));
            }
            Ok(item) => return item.map(|item| item.map_err(StreamError::Token)),
            Err(halt) => halt.wanted(),
        };
        cold();
        if wanted == REACH || saved.is_none() && mem::size_of::<X>() > 0 {
            self.habits[index] = Habit::ReadsAhead;
        }
        if saved.is_some() {
            self.extras = saved;
        }
        self.take_back(before, wanted, reach).err().map(|fault| Err(StreamError::of(fault)))
    }

    // What was known of a callback before this call of it.
    #[inline(always)]
    fn habit(&mut self, index: usize) -> Habit {
        match self.habits.get(index) {
            None | Some(Habit::Unknown) => self.__first_habit(index),
            Some(&habit) => habit,
        }
    }

    // A callback that will be interrupted waits first. So does one that may be, if that would show.
    #[cold]
    fn __first_habit(&mut self, index: usize) -> Habit {
        let is_restored = || is_cheap::<X>() && T::copy_extras(self.extras()).is_some();
        let waits = match T::reads_ahead(index) {
            ReadsAhead::Always => true,
            ReadsAhead::Sometimes => mem::size_of::<X>() > 0 && !is_restored(),
            ReadsAhead::Unknown => false,
        };
        self.habits.resize(self.habits.len().max(index + 1), Habit::Unknown);
        self.habits[index] = if waits { Habit::ReadsAhead } else { Habit::KeepsToItsToken };
        if waits {
            Habit::ReadsAhead
        } else {
            Habit::Unknown
        }
    }

    // Whether a callback has taken invalid bytes into its token, which is then all one error.
    #[cold]
    fn is_flawed(&mut self, start: usize) -> bool {
        let end = self.cursor.place.end.max(self.cursor.rare().backlog.resume.unwrap_or(0));
        let is_flawed = self.window.first_flaw().is_some_and(|flaw| flaw < end);
        if is_flawed {
            self.cursor.forget_all();
            self.cursor.place.seek(start..end);
            self.window.take_flaws(Dfa, &mut self.cursor);
        }
        is_flawed
    }

    // Undoes a callback, which is to run again once the window reaches `wanted`.
    #[cold]
    fn take_back(&mut self, before: Place<()>, wanted: usize, reach: usize) -> Result<(), Fault> {
        let (token, length) = (before.token(), self.window.text().len());
        self.cursor.forget_all();
        self.cursor.place.replace(before);
        let (seen, limit) = (length - token.start, token.start.saturating_add(self.flow.max_token));
        let position = match wanted {
            REACH => token.end.saturating_add(reach),
            _ if wanted > limit => {
                return Err(self.window.give_up(
                    Dfa,
                    Fault::TooLong,
                    &mut self.flow,
                    &mut self.cursor,
                ))
            }
            _ if wanted == length + 1 && seen > FAR => limit.min(length + seen),
            _ => wanted,
        };
        self.window.wait_for(position, &mut self.cursor);
        Ok(())
    }
}
