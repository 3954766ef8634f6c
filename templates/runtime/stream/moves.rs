//! How a cursor follows the text in view when that moves.

#[cfg(not(without = "includes"))]
use super::super::super::engine::careful::Careful;
#[cfg(not(without = "reject"))]
use super::super::super::engine::reject::Trail;
use super::super::cursor::{Cursor, Rare};
use super::super::lines::{Anchors, Memo};
#[cfg(not(without = "includes"))]
use super::super::place::Hindrance;
use super::super::ruler::{Mark, Ruled};

impl<I, F> Cursor<I, F> {
    /// Prepares for the first `count` bytes of `input` to be dropped. They lie before the token.
    pub fn shift(&mut self, lexer: impl Ruled, input: &[u8], count: usize) {
        // The anchor is the token itself, so that counting sees the byte before it. If that is a CR, the
        // token may start within a line end, whose column must not be lost.
        let start = self.place.token().start;
        let follows_return = lexer.ruler().any_newline && input[count..start].ends_with(b"\r");
        let first = self.mark(lexer, input, start - usize::from(follows_return));
        self.relocate(lexer, input, count, 0, Mark { position: first.position - count, ..first });
        let place = &mut self.place;
        place.seek(place.start - count..place.end - count);
        #[cfg(not(without = "more"))]
        if let Some(start) = &mut place.joined_start {
            *start -= count;
        }
    }

    /// Prepares for what follows the token to move to `to`, and for `new` to be written before it.
    /// What follows keeps its lines and columns, and `new` counts backwards from there.
    #[cfg(not(without = "edits"))]
    pub fn splice(&mut self, lexer: impl Ruled, input: &[u8], new: &[u8], to: usize) {
        let (ruler, from) = (lexer.ruler(), self.place.end);
        let known = self.mark(lexer, input, self.place.token().start);
        let after = self.view(lexer, input).mark(Some(known), from);
        let breaks = ruler.breaks(new, 0..new.len());
        let column = if breaks == 0 { after.column - ruler.width(new) } else { 1 };
        let first = Mark { position: to - new.len(), line: after.line - breaks, column };
        self.relocate(lexer, input, from, to, first);
        let anchors = self.rare().anchors.get_or_insert(Anchors { first, pin: first });
        if anchors.pin.position <= to {
            anchors.pin = Mark { position: to, ..after };
        }
    }

    /// What lies at `from` and beyond is about to move to `to`. Lines are then counted from `first`.
    fn relocate(&mut self, lexer: impl Ruled, input: &[u8], from: usize, to: usize, first: Mark) {
        self.memo = Memo::new(None);
        let rare = self.forget_positions();
        let pin = rare.anchors.map(|anchors| anchors.pin).filter(|pin| pin.position > from);
        let pin = pin.map(|pin| Mark { position: pin.position - from + to, ..pin });
        let pin = pin.filter(|pin| pin.position > first.position).unwrap_or(first);
        rare.anchors = Some(Anchors { first, pin });
        rare.careful.shift(lexer.tables(), input, from, to);
        #[cfg(not(without = "give-back"))]
        {
            rare.stalls =
                rare.stalls.0.checked_sub(from).map_or((0, 0), |at| (at + to, rare.stalls.1));
        }
    }

    /// Drops what is known about positions and is not worth carrying over.
    fn forget_positions(&mut self) -> &mut Rare<I, F> {
        #[cfg(not(without = "more"))]
        {
            self.end_memo = Memo::new(None);
        }
        let rare = self.rare();
        #[cfg(not(without = "reject"))]
        {
            (rare.trail, rare.last_cut) = (Trail::new(), None);
        }
        #[cfg(not(without = "derive"))]
        rare.notes.truncate(0);
        rare
    }
}

/// Where a cursor stood in an input that it has left for another.
#[cfg(not(without = "includes"))]
pub struct Bookmark {
    position: usize,
    line_shift: isize,
    memo: Memo,
    anchors: Option<Anchors>,
    careful: Careful,
}

#[cfg(not(without = "includes"))]
impl Bookmark {
    /// The start of an input.
    pub fn new() -> Bookmark {
        let (memo, careful) = (Memo::new(None), Careful::new());
        Bookmark { position: 0, line_shift: 0, memo, anchors: None, careful }
    }
}

#[cfg(not(without = "owned"))]
impl<I, F> Cursor<I, F> {
    /// The position from which no text is consumed, and none was put back.
    pub fn unchanged_from(&self) -> usize {
        let anchors = self.rare.as_ref().and_then(|rare| rare.anchors);
        anchors.map_or(0, |anchors| anchors.pin.position).max(self.place.end)
    }

    /// Goes to a place in another input, and tells where it was.
    #[cfg(not(without = "includes"))]
    pub fn switch(&mut self, mut other: Bookmark) -> Bookmark {
        core::mem::swap(&mut self.place.end, &mut other.position);
        core::mem::swap(&mut self.place.line_shift, &mut other.line_shift);
        core::mem::swap(&mut self.memo, &mut other.memo);
        self.place.start = self.place.end;
        self.place.set(Hindrance::Careful, other.careful.is_needed());
        let rare = self.forget_positions();
        core::mem::swap(&mut rare.anchors, &mut other.anchors);
        core::mem::swap(&mut rare.careful, &mut other.careful);
        #[cfg(not(without = "give-back"))]
        {
            rare.stalls = (0, 0);
        }
        other
    }
}
