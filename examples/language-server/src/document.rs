//! An open file, with its tokens.

use std::ops::Range;

use lsp_types::{Diagnostic, DiagnosticSeverity, SemanticToken, TextDocumentContentChangeEvent};
use ropey::Rope;

use crate::lexer::{token, Fault, Token};
use crate::positions::{line_end, Encoding};

pub const LEGEND: [&str; 6] = ["keyword", "variable", "number", "operator", "string", "comment"];

/// What was agreed with the client.
#[derive(Clone, Copy)]
pub struct Terms {
    pub encoding: Encoding,
    pub has_multiline_tokens: bool,
}

pub struct Document {
    terms: Terms,
    /// The lexer reads the string, and the rope finds lines and columns in the same text.
    text: String,
    rope: Rope,
    tokens: token::Buffer<Token, Fault, Vec<usize>>,
}

impl Document {
    pub fn new(text: String, terms: Terms) -> Document {
        Document { terms, rope: Rope::from_str(&text), tokens: Token::tokenize(&text), text }
    }

    pub fn change(&mut self, change: &TextDocumentContentChangeEvent) {
        let old = change.range.map_or(0..self.text.len(), |range| self.bytes(range));
        let [start, end] = [old.start, old.end].map(|offset| self.rope.byte_to_char(offset));
        self.rope.remove(start..end);
        self.rope.insert(start, &change.text);
        self.text.replace_range(old.clone(), &change.text);
        self.tokens.relex(&self.text, old, change.text.len());
    }

    fn bytes(&self, range: lsp_types::Range) -> Range<usize> {
        let [start, end] =
            [range.start, range.end].map(|at| self.terms.encoding.offset(&self.rope, at));
        start..end.max(start)
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let diagnostic = |(fault, span): (Fault, Range<usize>)| {
            let (message, start) = match fault {
                Fault::Unexpected => ("this is no token", span.start),
                Fault::Unclosed => ("the file ends within a string", span.start),
                Fault::Indentation => (
                    "no open block has this indentation",
                    self.rope.line_to_byte(self.rope.byte_to_line(span.end)),
                ),
            };
            let [start, end] =
                [start, span.end].map(|at| self.terms.encoding.position(&self.rope, at));
            let plain =
                Diagnostic::new_simple(lsp_types::Range::new(start, end), message.to_owned());
            Diagnostic { severity: Some(DiagnosticSeverity::ERROR), ..plain }
        };
        self.tokens.iter_errors().map(diagnostic).collect()
    }

    /// The tokens that overlap a range, or all. Each tells its place from that of the one before.
    pub fn semantic_tokens(&self, range: Option<lsp_types::Range>) -> Vec<SemanticToken> {
        let (Document { rope, terms: Terms { encoding, .. }, .. }, mut found) = (self, Vec::new());
        let mut last = lsp_types::Position::default();
        for (item, span) in self.tokens.range(range.map_or(0..self.text.len(), |it| self.bytes(it)))
        {
            // The variants that have a colour stand in the order of the legend.
            let Some(token_type) =
                item.ok().map(|it| it as u32).filter(|&it| it < LEGEND.len() as u32)
            else {
                continue;
            };
            for piece in self.pieces(span) {
                let at = encoding.position(rope, piece.start);
                found.push(SemanticToken {
                    delta_line: at.line - last.line,
                    delta_start: at.character
                        - if at.line == last.line { last.character } else { 0 },
                    length: (encoding.units(rope, piece.end) - encoding.units(rope, piece.start))
                        as u32,
                    token_type,
                    token_modifiers_bitset: 0,
                });
                last = at;
            }
        }
        found
    }

    /// A span, cut at line breaks unless the client can do without that.
    fn pieces(&self, span: Range<usize>) -> Vec<Range<usize>> {
        if self.terms.has_multiline_tokens || !self.text[span.clone()].contains(['\r', '\n']) {
            return vec![span];
        }
        let (rope, lines) =
            (&self.rope, self.rope.byte_to_line(span.start)..=self.rope.byte_to_line(span.end));
        let pieces = lines.map(|line| {
            rope.line_to_byte(line).max(span.start)..line_end(rope, line).min(span.end)
        });
        pieces.filter(|piece| !piece.is_empty()).collect()
    }
}
