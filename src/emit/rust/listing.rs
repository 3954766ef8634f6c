//! Writes the user's code so that each line says where it is in the spec.
//!
//! rustc quotes the line of an error, so the way back to the spec is in its message.

use super::places::Places;
use crate::emit::writer::Writer;
use crate::spec::code::literals;

/// Code, cut into lines and freed of its own indentation.
pub struct Listing<'c> {
    lines: Vec<Line<'c>>,
}

struct Line<'c> {
    text: &'c str,
    number: usize,
    /// Whether the line starts or ends inside a string, where nothing may be changed.
    starts_in_string: bool,
    ends_in_string: bool,
}

impl<'c> Listing<'c> {
    pub fn new(code: &'c str, first_line: usize) -> Self {
        let strings: Vec<_> = literals(code).collect();
        let is_in_string = |offset: usize| {
            let next = strings.partition_point(|string| string.end <= offset);
            strings.get(next).is_some_and(|string| string.start < offset)
        };
        let mut start = 0;
        let mut lines: Vec<_> = (code.split('\n').zip(first_line..))
            .map(|(text, number)| {
                let (starts_in_string, ends_in_string) =
                    (is_in_string(start), is_in_string(start + text.len()));
                start += text.len() + 1;
                let text = if ends_in_string { text } else { text.trim_end() };
                Line { text, number, starts_in_string, ends_in_string }
            })
            .collect();

        // The first line comes after a pattern, so its indentation says nothing.
        let indentation = |line: &Line<'_>| line.text.len() - line.text.trim_ascii_start().len();
        let is_free = |line: &&mut Line<'_>| !line.starts_in_string && !line.text.is_empty();
        let common = lines[1..].iter_mut().filter(is_free).map(|line| indentation(line)).min();
        for line in lines.iter_mut().filter(is_free) {
            let cut = if line.number == first_line { None } else { common };
            line.text = &line.text[cut.unwrap_or(indentation(line))..];
        }
        let is_blank = |line: &Line<'_>| line.text.is_empty();
        lines.truncate(lines.len() - lines.iter().rev().take_while(|l| is_blank(l)).count());
        lines.drain(..lines.iter().take_while(|line| is_blank(line)).count());
        Listing { lines }
    }

    /// The code and its line number, if it is one line that more code can follow.
    pub fn single_line(&self) -> Option<(&'c str, usize)> {
        match &self.lines[..] {
            [line] if !line.text.contains("//") => Some((line.text, line.number)),
            _ => None,
        }
    }

    pub fn write(&self, out: &mut Writer, places: &Places<'_>) {
        for Line { text, number, starts_in_string, ends_in_string } in &self.lines {
            let is_bare = *ends_in_string || text.trim_matches([' ', '\t', '{', '}']).is_empty();
            let line = if is_bare {
                (*text).to_owned()
            } else {
                format!("{text} {}", places.comment(*number))
            };
            if *starts_in_string {
                out.verbatim(&line);
            } else if line.is_empty() {
                out.gap();
            } else {
                out.line(line);
            }
        }
    }
}
