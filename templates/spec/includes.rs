//! The stack of inputs.

extern crate std;

use core::mem;
use std::boxed::Box;
use std::io::Read;
use std::sync::{Mutex, PoisonError};
use std::vec::Vec;

use super::error::Fault;
use super::input::Input;
use super::orders::Cursor;
use super::runtime::stream::{Bookmark, Window};

/// How many inputs may be pushed. A file that includes itself ends here.
const MAX_DEPTH: usize = 200;

/// A pushed reader. It is never locked: the mutex only keeps the lexer `Sync` and unwind safe.
pub struct Reader(Mutex<Box<dyn Read + Send>>);

impl Reader {
    pub fn new(reader: impl Read + Send + 'static) -> Reader {
        Reader(Mutex::new(Box::new(reader)))
    }

    fn get(&mut self) -> &mut dyn Read {
        self.0.get_mut().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Default)]
pub struct Includes {
    frames: Vec<Frame>,
    switches: Switches,
}

/// An input that was pushed, and where the one under it stood.
struct Frame {
    reader: Reader,
    window: Window<Input>,
    bookmark: Bookmark,
    /// The offset from which nothing of it was consumed or put back.
    offset: i64,
}

/// The pushes and pops that an action has ordered.
#[derive(Default)]
pub struct Switches {
    orders: Vec<Option<Reader>>,
    /// How many inputs will be pushed once they are carried out.
    pub depth: usize,
}

impl Switches {
    /// Orders a switch to a new reader, or with `None` back from the current one.
    pub fn order<I>(&mut self, reader: Option<Reader>, cursor: &mut Cursor<I>) {
        match reader {
            Some(_) if self.depth == MAX_DEPTH => return cursor.fail(Fault::InputsTooDeep),
            None if self.depth == 0 => return cursor.fail(Fault::NoInput),
            Some(_) => self.depth += 1,
            None => self.depth -= 1,
        }
        self.orders.push(reader);
        cursor.order();
    }
}

impl Includes {
    /// Where the first input will go on, if another is pushed.
    pub fn outermost_offset(&self) -> Option<i64> {
        self.frames.first().map(|frame| frame.offset)
    }

    /// The current reader, which is `first` if none is pushed.
    #[inline(always)]
    pub fn lend<'y>(&'y mut self, first: &'y mut dyn Read) -> (&'y mut dyn Read, &'y mut Switches) {
        match self.frames.last_mut() {
            Some(frame) => (frame.reader.get(), &mut self.switches),
            None => (first, &mut self.switches),
        }
    }

    pub fn switch<I>(&mut self, window: &mut Window<Input>, cursor: &mut Cursor<I>) {
        for order in mem::take(&mut self.switches.orders) {
            match order {
                Some(reader) => self.enter(reader, window, cursor),
                None => drop(self.leave(window, cursor)),
            }
        }
    }

    fn enter<I>(&mut self, reader: Reader, window: &mut Window<Input>, cursor: &mut Cursor<I>) {
        let offset = window.origin() + cursor.unchanged_from() as i64;
        let bookmark = cursor.switch(Bookmark::new());
        self.frames.push(Frame {
            reader,
            window: mem::replace(window, Window::new()),
            bookmark,
            offset,
        });
        self.resume(window, cursor);
    }

    /// Returns whether an input was pushed.
    pub fn leave<I>(&mut self, window: &mut Window<Input>, cursor: &mut Cursor<I>) -> bool {
        let Some(frame) = self.frames.pop() else { return false };
        *window = frame.window;
        cursor.switch(frame.bookmark);
        self.resume(window, cursor);
        true
    }

    fn resume<I>(&mut self, window: &Window<Input>, cursor: &mut Cursor<I>) {
        self.switches.depth = self.frames.len();
        window.hinder(cursor);
        cursor.rejoin();
        #[cfg(not(without = "eof"))]
        {
            cursor.place.ending = Default::default();
        }
    }
}
