//! Decodes input as it arrives.

use std::io::{self, ErrorKind, Read};

use crate::encoding::{decode, is_wide, windows_1252, Encoding};

const CHUNK: usize = 64 << 10;

/// Gives the bytes of a reader either as they are, or as UTF-8 text with no byte order mark.
pub struct Chunks<R> {
    reader: R,
    is_text: bool,
    /// Bytes that are read but not passed on, since they may be the start of a character.
    pending: Vec<u8>,
    is_started: bool,
    /// Whether bytes lose a byte order mark too.
    skips_bom: bool,
    /// The length of the UTF-8 byte order mark that was dropped, or 0.
    pub mark_length: usize,
    /// The encoding, as far as the input so far shows it.
    pub encoding: Encoding,
}

impl<R: Read> Chunks<R> {
    pub fn new(reader: R, is_text: bool, skips_bom: bool) -> Self {
        let (pending, encoding) = (Vec::new(), Encoding::Utf8);
        Chunks { reader, is_text, pending, is_started: false, skips_bom, mark_length: 0, encoding }
    }

    /// Adds the next chunk to `out`. Tells whether the input is then complete.
    ///
    /// In text, each byte that is not UTF-8 is read as Windows-1252.
    pub fn read(&mut self, out: &mut Vec<u8>) -> io::Result<bool> {
        let mut is_complete = self.fill()?;
        if (self.is_text || self.skips_bom) && !std::mem::replace(&mut self.is_started, true) {
            while !is_complete && self.pending.len() < 4 && !self.pending.ends_with(b"\n") {
                is_complete = self.fill()?;
            }
            if self.is_text && is_wide(&self.pending) {
                self.reader.read_to_end(&mut self.pending)?;
                let decoded = decode(std::mem::take(&mut self.pending));
                self.encoding = decoded.encoding;
                out.extend(decoded.text.bytes());
                return Ok(true);
            }
            if self.pending.starts_with("\u{feff}".as_bytes()) {
                self.mark_length = self.pending.drain(.."\u{feff}".len()).len();
            }
        }
        match self.is_text {
            true => self.pass_on(out, is_complete),
            false => out.append(&mut self.pending),
        }
        Ok(is_complete)
    }

    /// Reads once. Tells whether there was nothing more.
    fn fill(&mut self) -> io::Result<bool> {
        let mut chunk = vec![0; CHUNK];
        loop {
            match self.reader.read(&mut chunk) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                count => {
                    let read = &chunk[..count?];
                    self.pending.extend_from_slice(read);
                    return Ok(read.is_empty());
                }
            }
        }
    }

    fn pass_on(&mut self, out: &mut Vec<u8>, is_complete: bool) {
        let pending = std::mem::take(&mut self.pending);
        let mut chunks = pending.utf8_chunks().peekable();
        while let Some(chunk) = chunks.next() {
            out.extend_from_slice(chunk.valid().as_bytes());
            let invalid = chunk.invalid();
            let is_cut = || std::str::from_utf8(invalid).is_err_and(|e| e.error_len().is_none());
            if !is_complete && chunks.peek().is_none() && is_cut() {
                self.pending = invalid.to_vec();
            } else if !invalid.is_empty() {
                self.encoding = Encoding::Windows1252;
                out.extend(invalid.iter().copied().map(windows_1252).collect::<String>().bytes());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(bytes: &[u8], cut: usize) -> String {
        let mut chunks = Chunks::new(bytes[..cut].chain(&bytes[cut..]), true, false);
        let mut out = Vec::new();
        while !chunks.read(&mut out).unwrap() {}
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn the_text_is_the_same_wherever_a_read_ends() {
        let clean = "año 5€\nfin é";
        let utf16: Vec<u8> =
            format!("\u{feff}{clean}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let marked = format!("\u{feff}{clean}");
        for bytes in [clean.as_bytes(), marked.as_bytes(), &utf16, b"a\xf1o 5\x80\nfin \xe9"] {
            for cut in 0..=bytes.len() {
                assert_eq!(text(bytes, cut), clean, "{bytes:?} cut at {cut}");
            }
        }
    }
}
