//! Runs the same workloads in another build of this program.

use std::collections::BTreeMap;

use crate::cargo;
use crate::error::Result;
use crate::measure::{Ratio, Row};
use crate::options::{Build, Options};

/// For each workload's title, the ratio under each heading.
type Results = BTreeMap<String, Vec<(String, f64)>>;

/// The features that choose the lexers, and whether this build has each.
const FEATURES: &[(&str, bool)] = &[
    ("languages", cfg!(feature = "languages")),
    ("shapes", cfg!(feature = "shapes")),
    ("buffer", cfg!(feature = "buffer")),
    ("prose", cfg!(feature = "prose")),
];

pub fn to_json(rows: &[Row]) -> serde_json::Value {
    let ratios = |row: &Row| row.ratios.iter().map(|r| (r.heading.clone(), r.value)).collect();
    let results: Results = rows.iter().map(|row| (row.workload.title(), ratios(row))).collect();
    serde_json::json!(results)
}

pub fn add_columns(build: Build, options: &Options, rows: &mut [Row]) -> Result<()> {
    let (label, flags): (_, &[_]) = match build {
        Build::Lto => ("LTO", &["--profile=lto"]),
        Build::Safe => ("safe", &["--profile=safe", "--features=forbid_unsafe"]),
        Build::Debug => ("debug", &["--profile=dev"]),
    };
    let mut run = cargo::command("run");
    let features = FEATURES.iter().filter(|(_, is_on)| *is_on);
    run.arg("--no-default-features").args(features.map(|(name, _)| format!("--features={name}")));
    run.args(flags).args(["--", "--json"]);
    run.args(options.only.iter().map(|text| format!("--only={text}")));
    run.args(options.rounds.map(|rounds| format!("--rounds={rounds}")));
    run.args(options.quick.then_some("--quick")).arg("--").args(&options.files);
    let results: Results = serde_json::from_str(&cargo::output(&mut run)?)?;
    for row in rows {
        for (heading, value) in results.get(&row.workload.title()).into_iter().flatten() {
            row.ratios.push(Ratio { heading: format!("{heading}, {label}"), value: *value });
        }
    }
    Ok(())
}
