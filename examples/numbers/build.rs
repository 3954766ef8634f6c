//! Generates the lexer whenever its spec has changed.

fn main() -> Result<(), lexgen::Error> {
    lexgen::Builder::new("src/given.l").generate()?;
    lexgen::Builder::new("src/extended.l").generate()?;
    Ok(())
}
