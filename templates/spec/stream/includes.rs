//! The stack of inputs.

extern crate std;

use core::mem;
use std::boxed::Box;
use std::io::Read;
use std::vec::Vec;

use super::super::cursor::Cursor;
use super::super::engine::position::Lines;
use super::super::engine::stream::Window;
use super::super::Input;

/// How many inputs may be pushed. A file that includes itself ends here.
const MAX_DEPTH: usize = 200;

pub type Reader = Box<dyn Read + Send>;

#[derive(Default)]
pub struct Includes {
    frames: Vec<Frame>,
    switches: Switches,
}

/// An input that was pushed, and where the one under it stood.
struct Frame {
    reader: Reader,
    window: Window<Input>,
    lines: Lines,
    position: usize,
}

/// The pushes and pops that an action has ordered.
#[derive(Default)]
pub struct Switches {
    orders: Vec<Option<Reader>>,
    /// How many inputs will be pushed once they are carried out.
    pub depth: usize,
}

impl Switches {
    pub fn order(&mut self, reader: Option<Reader>, cursor: &mut Cursor) {
        match reader {
            Some(_) if self.depth == MAX_DEPTH => return cursor.misuse("inputs nest too deeply"),
            None if self.depth == 0 => return cursor.misuse("there is no input to pop"),
            Some(_) => self.depth += 1,
            None => self.depth -= 1,
        }
        self.orders.push(reader);
        cursor.has_orders = true;
    }
}

impl Includes {
    pub fn depth(&self) -> usize {
        self.frames.len()
    }

    /// The current reader, which is `first` if none is pushed.
    #[inline(always)]
    pub fn lend<'y>(&'y mut self, first: &'y mut dyn Read) -> (&'y mut dyn Read, &'y mut Switches) {
        match self.frames.last_mut() {
            Some(frame) => (&mut frame.reader, &mut self.switches),
            None => (first, &mut self.switches),
        }
    }

    pub fn switch(&mut self, window: &mut Window<Input>, cursor: &mut Cursor) {
        for order in mem::take(&mut self.switches.orders) {
            match order {
                Some(reader) => self.enter(reader, window, cursor),
                None => self.leave(window, cursor),
            }
        }
    }

    fn enter(&mut self, reader: Reader, window: &mut Window<Input>, cursor: &mut Cursor) {
        self.frames.push(Frame {
            reader,
            window: mem::replace(window, Window::new()),
            lines: mem::replace(&mut cursor.lines, Lines::new()),
            position: cursor.token().end,
        });
        self.resume(0, cursor);
    }

    pub fn leave(&mut self, window: &mut Window<Input>, cursor: &mut Cursor) {
        if let Some(frame) = self.frames.pop() {
            (*window, cursor.lines) = (frame.window, frame.lines);
            self.resume(frame.position, cursor);
        }
    }

    fn resume(&mut self, position: usize, cursor: &mut Cursor) {
        self.switches.depth = self.frames.len();
        cursor.restart(position..position);
        #[cfg(not(without = "eof"))]
        {
            cursor.ending = Default::default();
        }
    }
}
