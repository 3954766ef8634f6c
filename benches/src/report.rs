//! Prints a table of ratios for each group of workloads.

use crate::comparison::Comparison;
use crate::entrant::Side;
use crate::measure::Row;
use crate::table;

/// The column that sets a spec beside the derive.
const SPEC_TO_DERIVE: &str = "spec ÷ derive";

pub fn print(rows: &[Row]) {
    rows.chunk_by(|one, other| one.workload.group == other.workload.group).for_each(print_group);
}

fn print_group(rows: &[Row]) {
    let group = rows[0].workload.group;
    let mut columns = Vec::new();
    for ratio in rows.iter().flat_map(|row| &row.ratios) {
        if !columns.contains(&ratio.heading.as_str()) {
            columns.push(&ratio.heading);
        }
    }
    // Only ratios to one baseline can be divided.
    let main = Comparison::all_of(rows[0].workload.task)[0];
    if main.baseline(Side::Spec) == main.baseline(Side::Derive) {
        columns.push(SPEC_TO_DERIVE);
    }
    let line = |start: [String; 3], value: &dyn Fn(&str) -> Option<f64>| -> Vec<String> {
        let cell =
            |column: &&str| value(column).map_or(String::new(), |value| format!("{value:.2}"));
        start.into_iter().chain(columns.iter().map(cell)).collect()
    };

    let headings =
        [group.name().to_owned(), format!("{}, MB/s", group.baseline()), "ns/token".to_owned()];
    let mut lines =
        vec![headings.into_iter().chain(columns.iter().map(|&name| name.to_owned())).collect()];
    for row in rows {
        let (speed, time) = (row.megabytes_per_second, row.nanoseconds_per_token);
        let start = [row.workload.name.clone(), format!("{speed:.0}"), format!("{time:.1}")];
        lines.push(line(start, &|column| value(row, column)));
    }
    if group.has_mean() && rows.len() > 1 {
        let start = ["Geometric mean", "", ""].map(str::to_owned);
        lines.push(line(start, &|column| geometric_mean(rows, column)));
    }
    table::print(&lines);
}

fn value(row: &Row, column: &str) -> Option<f64> {
    match column {
        SPEC_TO_DERIVE => Some(row.ratio(Side::Spec.name())? / row.ratio(Side::Derive.name())?),
        _ => row.ratio(column),
    }
}

/// A column with an empty cell has none.
fn geometric_mean(rows: &[Row], column: &str) -> Option<f64> {
    let logarithms: Option<f64> = rows.iter().map(|row| Some(value(row, column)?.ln())).sum();
    Some((logarithms? / rows.len() as f64).exp())
}
