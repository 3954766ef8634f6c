//! Generates each spec in several variants. Every lexer of this crate counts its steps.

use std::path::Path;
use std::{env, fs};

const POSITIONS: &str = "%option columns=\"utf16\" tab=\"4\" newline=\"any\" skip-bom\n";

/// The name, the spec, more options, and the marks of the lines that are left out.
const VARIANTS: [(&str, &str, &str, &[&str]); 6] = [
    ("steady", "src/spec/calls.l", "", &["// unput", "// includes"]),
    ("editing", "src/spec/calls.l", POSITIONS, &["// includes"]),
    ("including", "src/spec/calls.l", "", &[]),
    ("steady_costs", "src/costs/worst.l", POSITIONS, &["// unput"]),
    ("bare_costs", "src/costs/worst.l", "%option no-std\n", &["// unput"]),
    ("editing_costs", "src/costs/worst.l", "", &[]),
];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    env::set_var("__LEXGEN_COUNT_STEPS", "1");
    println!("cargo::rustc-env=__LEXGEN_COUNT_STEPS=1");
    for (name, path, options, left_out) in VARIANTS {
        println!("cargo::rerun-if-changed={path}");
        let text = fs::read_to_string(path)?;
        let is_kept = |line: &&str| !left_out.iter().any(|mark| line.trim_end().ends_with(mark));
        let spec: String = text.split_inclusive('\n').filter(is_kept).collect();
        let lexer = lexgen::Builder::from_text(path, &format!("{options}{spec}")).to_rust()?;
        fs::write(Path::new(&env::var("OUT_DIR")?).join(format!("{name}.rs")), lexer.rust())?;
    }
    Ok(())
}
