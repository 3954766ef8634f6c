//! Cuts the lines of a table into cells.

use crate::diagnostic::Span;
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::markdown;

const BARS: [char; 3] = ['|', '│', '║'];

/// What parts the columns.
#[derive(Clone, Copy, PartialEq)]
pub enum Divider {
    /// Bars, in a table whose cells are Markdown.
    Markdown,
    Bar,
    /// The separator of a spreadsheet. Two in a row have an empty cell between them.
    Sign(char),
    /// Two or more blanks, so that a cell may hold one.
    Gap,
    /// Any run of blanks and bars.
    Blank,
    /// The same, or of commas and semicolons.
    Any,
}

#[derive(Clone, Default)]
pub struct Cell {
    pub text: String,
    pub span: Span,
}

/// A line that has some text.
pub struct Line {
    pub cells: Vec<Cell>,
    pub span: Span,
}

impl Divider {
    /// Those that a text may have, the likelier first.
    pub fn candidates(text: &str) -> Vec<Divider> {
        let is_markdown = text.lines().any(markdown::is_table_rule);
        let bar = if is_markdown { Divider::Markdown } else { Divider::Bar };
        // A CSV file of one column has no comma.
        let signs = ['\t', ';', ','].into_iter().filter(|&sign| sign == ',' || text.contains(sign));
        let strict = text.contains(BARS).then_some(bar).into_iter().chain(signs.map(Divider::Sign));
        strict.chain([Divider::Gap, Divider::Blank, Divider::Any]).collect()
    }

    /// Whether a cell has the same place in every line, because empty ones count.
    pub fn keeps_places(self) -> bool {
        matches!(self, Divider::Markdown | Divider::Bar | Divider::Sign(_))
    }

    /// The cells of a line, unless it is empty or only drawn across the table.
    pub fn split(self, mut line: Cursor) -> Option<Line> {
        (!is_rule(line.rest())).then_some(())?;
        let span = line.span();
        let mut cells = Vec::new();
        // After a bracket that is never closed, no other is followed.
        let mut has_groups = true;
        loop {
            line.take_while(|next| next.is_whitespace() && self != Divider::Sign(next));
            cells.push(
                self.field(&mut line).unwrap_or_else(|| self.cell(&mut line, &mut has_groups)),
            );
            if line.bump().is_none() {
                break;
            }
        }
        cells.retain(|cell| self.keeps_places() || !cell.text.is_empty());
        cells.iter().any(|cell| !cell.text.is_empty()).then_some(Line { cells, span })
    }

    /// Whether a cell ends before this text.
    fn is_at(self, rest: &str) -> bool {
        match self {
            _ if rest.is_empty() => true,
            Divider::Markdown | Divider::Bar => rest.starts_with(BARS),
            Divider::Sign(sign) => rest.starts_with(sign),
            Divider::Gap => {
                rest.starts_with('\t') || rest.starts_with("  ") || rest.starts_with(" \t")
            }
            Divider::Blank => rest.starts_with(char::is_whitespace) || rest.starts_with(BARS),
            Divider::Any => Divider::Blank.is_at(rest) || rest.starts_with([',', ';']),
        }
    }

    /// Takes a field that a spreadsheet has put in quotes.
    fn field(self, line: &mut Cursor) -> Option<Cell> {
        let Divider::Sign(sign) = self else { return None };
        let mut ahead = line.clone();
        let quoted = ahead.take(quoted_length(ahead.rest())?);
        ahead.take_while(|next| next.is_whitespace() && next != sign);
        self.is_at(ahead.rest()).then(|| {
            *line = ahead;
            Cell { text: unquoted(quoted.rest()).trim().to_owned(), span: quoted.span() }
        })
    }

    fn cell(self, line: &mut Cursor, has_groups: &mut bool) -> Cell {
        let mut ahead = line.clone();
        while !self.is_at(ahead.rest()) {
            let rest = ahead.rest();
            let opens = *has_groups && self.opens_group(rest);
            let group = opens.then(|| group_length(rest)).flatten();
            *has_groups &= !opens || group.is_some();
            // Among blanks, a list such as `p, q` is one cell.
            let is_list =
                self == Divider::Blank && ahead.at() > line.at() && rest.starts_with(", ");
            let one = ahead.peek().map_or(0, char::len_utf8);
            ahead.take(group.or(is_list.then_some(", ".len())).unwrap_or(one));
        }
        let cell = line.take(ahead.at() - line.at());
        let text = match self {
            Divider::Markdown => markdown::plain(cell.rest()),
            _ => cell.rest().trim().to_owned(),
        };
        Cell { text, span: cell.span() }
    }

    /// Whether a bracket, a quote or an escape starts here, within which nothing parts cells. One
    /// that is a cell of its own is a symbol.
    fn opens_group(self, rest: &str) -> bool {
        let Some((open, after)) = rest.split_at_checked(1) else { return false };
        match (self, open) {
            (Divider::Markdown, "\\") => after.starts_with(['|', '\\']),
            (Divider::Markdown | Divider::Bar, _) => {
                rest.starts_with("[|]") || rest.starts_with("\\|")
            }
            (Divider::Sign('\t'), _) => false,
            (_, "[") => after.starts_with([',', ';']) || !Divider::Gap.is_at(after),
            (Divider::Blank | Divider::Any, "{") => !Divider::Gap.is_at(after),
            (_, "{" | "(" | "\"") => !self.is_at(after),
            _ => false,
        }
    }
}

/// Whether a line is only drawn, as `|---|---|` is, or has nothing in it.
fn is_rule(line: &str) -> bool {
    let is_drawing = |c: char| " \t|-=+:_".contains(c) || ('─'..='╿').contains(&c);
    let has_stroke =
        ["--", "==", "__", "─", "═", "|-", ":-"].iter().any(|mark| line.contains(mark));
    line.chars().all(is_drawing) && (has_stroke || !line.contains(['-', '=', '+', ':', '_']))
}

/// The length of the text in quotes or brackets that starts `text`, if it is closed.
pub fn group_length(text: &str) -> Option<usize> {
    let mut depth = 0_usize;
    let mut cursor = Cursor::new(text, 0);
    let is_class = text.starts_with('[');
    loop {
        match quoted_length(cursor.rest()).filter(|_| !is_class) {
            Some(length) => drop(cursor.take(length)),
            None => match (cursor.bump()?, is_class) {
                ('\\', _) => drop(cursor.bump()),
                ('"', false) => return None,
                ('[', _) | ('{' | '(', false) => depth += 1,
                (']', _) | ('}' | ')', false) => depth = depth.checked_sub(1)?,
                _ => {}
            },
        }
        if depth == 0 {
            return Some(cursor.at());
        }
    }
}

/// The length of the quoted text that starts `text`. A quote within it is doubled.
pub fn quoted_length(text: &str) -> Option<usize> {
    let mut rest = text.strip_prefix('"')?;
    loop {
        rest = rest.split_once('"')?.1;
        match rest.strip_prefix('"') {
            Some(after) => rest = after,
            None => return Some(text.len() - rest.len()),
        }
    }
}

pub fn unquoted(quoted: &str) -> String {
    quoted[1..quoted.len() - 1].replace("\"\"", "\"")
}
