//! Text in aligned columns.

use unicode_width::UnicodeWidthStr;

/// A cell wider than this does not widen its column, so that one long cell cannot pad all rows.
const MAX_WIDTH: usize = 60;

/// The rows as lines, with two blanks between columns and none at the end.
pub fn lines(rows: &[Vec<String>]) -> impl Iterator<Item = String> + '_ {
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for row in rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            if cell.width() <= MAX_WIDTH {
                *width = cell.width().max(*width);
            }
        }
    }
    rows.iter().map(move |row| {
        let mut line = String::new();
        for (cell, &width) in row.iter().zip(&widths) {
            if width > 0 || !cell.is_empty() {
                line += cell;
                line += &" ".repeat(width.saturating_sub(cell.width()) + 2);
            }
        }
        line.trim_end_matches(' ').to_owned()
    })
}
