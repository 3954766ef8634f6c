//! Input that comes in pieces.

use std::cell::Cell;
use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};
use std::rc::Rc;

use crate::dice::Dice;

/// The bytes, broken anywhere but within a CRLF, where `end_line` depends on what has come.
pub fn pieces(dice: &mut Dice, mut bytes: &[u8]) -> VecDeque<Vec<u8>> {
    let (most, mut pieces) = (dice.pick(&[1, 3, 10, 200]), VecDeque::new());
    while !bytes.is_empty() {
        let piece;
        let length = bytes.len().min(1 + dice.below(most));
        (piece, bytes) =
            bytes.split_at(length + usize::from(bytes[length - 1..].starts_with(b"\r\n")));
        pieces.push_back(piece.to_vec());
    }
    pieces
}

/// Gives a piece a read. In between it is interrupted or, if it may, would block.
pub struct Reader {
    reads: VecDeque<Result<Vec<u8>, ErrorKind>>,
    /// Set by each read that would block.
    pub has_blocked: Rc<Cell<bool>>,
}

impl Reader {
    pub fn new(dice: &mut Dice, bytes: &[u8], may_block: bool) -> Reader {
        let kinds = [ErrorKind::Interrupted, ErrorKind::WouldBlock, ErrorKind::TimedOut];
        let (kinds, mut reads) = (&kinds[..if may_block { 3 } else { 1 }], VecDeque::new());
        for piece in pieces(dice, bytes) {
            reads.push_back(Ok(piece));
            reads.extend(dice.one_in(4).then(|| Err(dice.pick(kinds))));
        }
        Reader { reads, has_blocked: Rc::default() }
    }
}

impl Read for Reader {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        match self.reads.pop_front().unwrap_or(Ok(Vec::new())) {
            Ok(piece) => {
                let count = piece.as_slice().read(room)?;
                if count < piece.len() {
                    self.reads.push_front(Ok(piece[count..].to_vec()));
                }
                Ok(count)
            }
            Err(kind) => {
                self.has_blocked.set(self.has_blocked.get() || kind != ErrorKind::Interrupted);
                Err(kind.into())
            }
        }
    }
}
