use grammars::write::{side, spec};
use lexgen::Builder;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let grammars = grammars::all();
    for grammar in &grammars {
        let mut builder =
            Builder::from_text(&format!("{}.l", grammar.name()), &spec::text(grammar));
        if cfg!(feature = "forbid_unsafe") {
            builder = builder.option("forbid-unsafe");
        }
        if grammar.has_buffer() {
            let file = side::out_file(&format!("{}_buffered.rs", grammar.name()));
            builder.clone().option("buffer").output(file).generate()?;
        }
        builder.output(side::out_file(&format!("{}.rs", grammar.name()))).generate()?;
    }
    Ok(side::write(grammars.iter().map(spec::module))?)
}
