use std::path::PathBuf;

use lexgen::{Builder, Error};

fn main() -> Result<(), Error> {
    let folder = PathBuf::from(std::env::var("OUT_DIR").unwrap());
    // One path takes two lexers in turn.
    Builder::new("stored/borrowed.l").option("caseless").generate()?;
    std::fs::rename(folder.join("borrowed.rs"), folder.join("renamed.rs")).unwrap();

    for spec in ["stored/calls.l", "stored/borrowed.l", "stored/own.l", "stored/watched.l"] {
        Builder::new(spec).generate()?;
    }
    let output = folder.join("copied.rs");
    // So does one that is named, and the last stays.
    Builder::new("stored/borrowed.l").output(&output).generate()?;
    let builder = Builder::new("stored/words.l").output(output).option("bytes").max_states(1000);
    builder.allow("unused-definition").warn("unreachable-rule").deny("warnings").generate()?;
    Ok(())
}
