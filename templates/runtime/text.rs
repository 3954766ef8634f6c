//! The two kinds of input: `str` and `[u8]`.

use core::ops::Range;

/// Input, read a symbol at a time: a character or a byte.
pub trait Text {
    type Symbol: Copy;

    fn raw(&self) -> &[u8];

    /// The text of a range that starts and ends between symbols.
    fn part(&self, range: Range<usize>) -> &Self;

    /// The same with no check, but in a debug build. `part` is its safe twin.
    ///
    /// # Safety
    ///
    /// The range must be one that [`holds`](Self::holds) accepts.
    #[cfg(not(without = "unsafe"))]
    unsafe fn part_unchecked(&self, range: Range<usize>) -> &Self;

    /// Whether this byte is not the first of its symbol.
    fn continues_symbol(byte: u8) -> bool;

    /// The symbol that `bytes` start with and its length, if it is whole and valid.
    fn decode(bytes: &[u8]) -> Option<(Self::Symbol, usize)>;

    fn encode(symbol: Self::Symbol, room: &mut [u8; 4]) -> &Self;

    /// Whether `position` is within the text and between symbols.
    #[inline]
    fn is_boundary(&self, position: usize) -> bool {
        match self.raw().get(position) {
            Some(&byte) => !Self::continues_symbol(byte),
            None => position == self.raw().len(),
        }
    }

    /// Whether a range lies within the text, and starts and ends between symbols.
    #[inline(always)]
    fn holds(&self, range: Range<usize>) -> bool {
        range.start <= range.end && self.is_boundary(range.start) && self.is_boundary(range.end)
    }

    /// Where the symbol before `position` starts, or 0.
    fn previous_boundary(&self, position: usize) -> usize {
        self.raw()[..position].iter().rposition(|&byte| !Self::continues_symbol(byte)).unwrap_or(0)
    }
}

#[cfg(not(without = "text"))]
impl Text for str {
    type Symbol = char;

    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    fn part(&self, range: Range<usize>) -> &str {
        debug_assert!(self.get(range.clone()).is_some());
        // With no panic in it, the compiler drops the whole of this where the text is not used.
        self.get(range).unwrap_or_default()
    }

    #[cfg(not(without = "unsafe"))]
    #[inline(always)]
    unsafe fn part_unchecked(&self, range: Range<usize>) -> &str {
        debug_assert!(self.get(range.clone()).is_some());
        // SAFETY: the caller vouches for the range.
        unsafe { self.get_unchecked(range) }
    }

    #[inline(always)]
    fn continues_symbol(byte: u8) -> bool {
        byte & 0xC0 == 0x80
    }

    #[inline(always)]
    fn decode(bytes: &[u8]) -> Option<(char, usize)> {
        match *bytes.first()? {
            byte @ ..0x80 => Some((byte.into(), 1)),
            _ => decode_wide(bytes).map(|symbol| (symbol, symbol.len_utf8())),
        }
    }

    fn encode(symbol: char, room: &mut [u8; 4]) -> &str {
        symbol.encode_utf8(room)
    }
}

#[cfg(not(without = "text"))]
#[inline(never)]
fn decode_wide(bytes: &[u8]) -> Option<char> {
    bytes[..bytes.len().min(4)].utf8_chunks().next()?.valid().chars().next()
}

#[cfg(not(without = "bytes"))]
impl Text for [u8] {
    type Symbol = u8;

    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn part(&self, range: Range<usize>) -> &[u8] {
        debug_assert!(self.get(range.clone()).is_some());
        self.get(range).unwrap_or_default()
    }

    #[cfg(not(without = "unsafe"))]
    #[inline(always)]
    unsafe fn part_unchecked(&self, range: Range<usize>) -> &[u8] {
        debug_assert!(self.get(range.clone()).is_some());
        // SAFETY: the caller vouches for the range.
        unsafe { self.get_unchecked(range) }
    }

    #[inline(always)]
    fn continues_symbol(_: u8) -> bool {
        false
    }

    #[inline(always)]
    fn decode(bytes: &[u8]) -> Option<(u8, usize)> {
        Some((*bytes.first()?, 1))
    }

    fn encode(symbol: u8, room: &mut [u8; 4]) -> &[u8] {
        room[0] = symbol;
        &room[..1]
    }
}
