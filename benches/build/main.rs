//! Writes each grammar for each generator, so that all of them get the same rules.

mod grammars;
mod patterns;
mod peers;
mod rust;

use std::path::PathBuf;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let out = PathBuf::from(std::env::var("OUT_DIR")?);
    for grammar in grammars::all() {
        let file = |ending: &str| out.join(format!("{}{ending}", grammar.name));
        std::fs::write(file("_spec.l"), rust::spec(&grammar))?;
        lexgen::Builder::new(file("_spec.l")).output(file("_spec.rs")).generate()?;
        std::fs::write(file(".rs"), rust::module(&grammar))?;
        peers::build_re2rust(&grammar, &file(".re"), &file("_re2rust.rs"))?;
        peers::build_flex(&grammar, &file("_flex.l"), &file("_flex"))?;
    }
    println!("cargo::rerun-if-changed=build");
    Ok(())
}
