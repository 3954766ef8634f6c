use grammars::write::derived::{self, Dialect};
use grammars::write::side;

fn main() -> std::io::Result<()> {
    side::write(grammars::all().iter().map(|grammar| derived::module(grammar, Dialect::Lexgen)))
}
