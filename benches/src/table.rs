//! Lays out a Markdown table.

/// The first line has the headings. The first column is text, and the others are numbers.
pub fn print(lines: &[Vec<String>]) {
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max();
    let widths: Vec<_> = (0..lines[0].len()).filter_map(width).collect();
    for (number, line) in lines.iter().enumerate() {
        let cells =
            line.iter().zip(&widths).skip(1).map(|(cell, width)| format!(" {cell:>width$} |"));
        println!("| {:1$} |{2}", line[0], widths[0], cells.collect::<String>());
        if number == 0 {
            let rules: String =
                widths[1..].iter().map(|width| "-".repeat(width + 1) + ":|").collect();
            println!("|{}|{rules}", "-".repeat(widths[0] + 2));
        }
    }
    println!();
}
