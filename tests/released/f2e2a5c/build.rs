use lexgen::{Builder, Error};

fn main() -> Result<(), Error> {
    Builder::new("stored/sizes.l").deny("warnings").generate()?;
    Builder::new("stored/watched.l").option("buffer").generate()?;
    Builder::new("stored/own.l").generate()?;
    Ok(())
}
