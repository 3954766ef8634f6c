use grammars::write::derived::{self, Dialect};
use grammars::write::side;

fn main() -> std::io::Result<()> {
    let mut grammars = grammars::all();
    // Expanding the rest takes logos half a minute, and clippy is told to pass over all of them.
    grammars.retain(|grammar| !cfg!(clippy) || grammar.name() == "json");
    side::write(grammars.iter().map(|grammar| derived::module(grammar, Dialect::Logos)))
}
