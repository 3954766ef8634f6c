//! Between offsets in bytes and the protocol's positions. The rope does the counting.

use lsp_types::{Position, PositionEncodingKind};
use ropey::Rope;

/// What a column counts.
#[derive(Clone, Copy)]
pub enum Encoding {
    Utf8,
    Utf16,
    Utf32,
}

impl Encoding {
    /// The first that the client offers. All clients know UTF-16.
    pub fn negotiate(offers: &[PositionEncodingKind]) -> (Encoding, PositionEncodingKind) {
        let known = |kind: &PositionEncodingKind| match kind.as_str() {
            "utf-8" => Some((Encoding::Utf8, kind.clone())),
            "utf-16" => Some((Encoding::Utf16, kind.clone())),
            "utf-32" => Some((Encoding::Utf32, kind.clone())),
            _ => None,
        };
        offers.iter().find_map(known).unwrap_or((Encoding::Utf16, PositionEncodingKind::UTF16))
    }

    /// How many units come before an offset.
    pub fn units(self, rope: &Rope, offset: usize) -> usize {
        match self {
            Encoding::Utf8 => offset,
            Encoding::Utf16 => rope.char_to_utf16_cu(rope.byte_to_char(offset)),
            Encoding::Utf32 => rope.byte_to_char(offset),
        }
    }

    pub fn position(self, rope: &Rope, offset: usize) -> Position {
        let line = rope.byte_to_line(offset);
        let column = self.units(rope, offset) - self.units(rope, rope.line_to_byte(line));
        Position::new(line as u32, column as u32)
    }

    /// A position past the end of its line or of the text stands for that end.
    pub fn offset(self, rope: &Rope, position: Position) -> usize {
        let line = position.line as usize;
        if line >= rope.len_lines() {
            return rope.len_bytes();
        }
        let [start, end] =
            [rope.line_to_byte(line), line_end(rope, line)].map(|at| self.units(rope, at));
        let units = end.min(start.saturating_add(position.character as usize));
        rope.char_to_byte(match self {
            Encoding::Utf8 => rope.byte_to_char(units),
            Encoding::Utf16 => rope.utf16_cu_to_char(units),
            Encoding::Utf32 => units,
        })
    }
}

/// The offset of a line's break, or of the end of the text.
pub fn line_end(rope: &Rope, line: usize) -> usize {
    let text = rope.line(line);
    let last_bytes = text.bytes_at(text.len_bytes()).reversed();
    rope.line_to_byte(line + 1) - last_bytes.take_while(|byte| b"\r\n".contains(byte)).count()
}
