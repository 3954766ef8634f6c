//! Generates the lexer whenever its spec has changed.

fn main() -> Result<(), lexgen::Error> {
    lexgen::Builder::new("src/main.l").generate()?;
    Ok(())
}
