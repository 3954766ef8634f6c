use std::path::Path;

use lexgen::{Builder, Error};

fn main() -> Result<(), Error> {
    for spec in ["stored/calls.l", "stored/borrowed.l"] {
        Builder::new(spec).generate()?;
    }
    let output = Path::new(&std::env::var("OUT_DIR").unwrap()).join("copied.rs");
    let builder = Builder::new("stored/words.l").output(output).option("bytes").max_states(1000);
    builder.allow("unused-definition").warn("unreachable-rule").deny("warnings").generate()?;
    Ok(())
}
