//! Prints the results as Markdown tables.

use crate::contestants::Contestant::{Derive, Flex, Logos, Re2rust, Spec};
use crate::measure::{self, Row};
use crate::workloads::{Style, Workload};

pub fn print_heading() {
    println!(
        "| {:36} | logos, MB/s | spec | derive | flex -Cf | re2rust | ours ÷ flex |",
        "Workload"
    );
    println!("|{:-<38}|------------:|-----:|-------:|---------:|--------:|------------:|", "");
}

/// Speeds are ratios to logos. The last column has the slower of our two.
pub fn print_row(row: &Row) {
    let text = |ratio: Option<f64>| ratio.map_or(String::new(), |ratio| format!("{ratio:.2}"));
    let [spec, derive] = row.ours().map(|ours| text(row.ratio(ours, Logos)));
    let [flex, re2rust] = [Flex, Re2rust].map(|peer| text(row.ratio(peer, Logos)));
    let lead =
        text(row.ours().into_iter().filter_map(|ours| row.ratio(ours, Flex)).reduce(f64::min));
    let (name, logos) = (&row.name, row.speed(Logos).unwrap_or(0.0));
    println!("| {name:36} | {logos:11.0} | {spec} | {derive:>6} | {flex:>8} | {re2rust:>7} | {lead:>11} |");
}

pub fn print_means(rows: &[Row]) {
    let of_style = |style| rows.iter().filter(move |row| row.style == style);
    let count = of_style(Style::Whole).count();
    if count > 0 {
        let [spec, derive] = [Spec, Derive].map(|ours| {
            let logs = of_style(Style::Whole).filter_map(|row| row.ratio(ours, Logos)).map(f64::ln);
            (logs.sum::<f64>() / count as f64).exp()
        });
        println!("\nGeometric mean over {count} whole files: spec {spec:.2}, derive {derive:.2}.");
    }
    for row in of_style(Style::Reader) {
        let [spec, derive] = [(row.ours()[0], Spec), (row.ours()[1], Derive)]
            .map(|(reader, slice)| 100.0 * row.ratio(reader, slice).unwrap_or(0.0));
        println!(
            "{} keeps {spec:.0}% (spec) and {derive:.0}% (derive) of a slice's speed.",
            row.name
        );
    }
}

/// Only our lexers run, since the peers would take hours.
pub fn print_growth(workloads: &[Workload]) {
    println!("\n| {:24} | MB | spec, ms | derive, ms |", "Linear time");
    println!("|{:-<26}|---:|---------:|-----------:|", "");
    for workload in workloads {
        let [spec, derive] =
            [Spec, Derive].map(|ours| measure::turn(workload, ours).0.as_secs_f64() * 1e3);
        let (name, megabytes) = (&workload.name, workload.text.len() / 1_000_000);
        println!("| {name:24} | {megabytes:2} | {spec:8.1} | {derive:10.1} |");
    }
}
