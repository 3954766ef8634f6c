mod flex;
mod re2rust;
mod tool;

use common::Language;
use grammars::write::side;

fn main() -> tool::Result<()> {
    let mut grammars = grammars::languages();
    // The peers would take hours over the inputs of `Rescan`.
    grammars.retain(|grammar| grammar.is_plain() && grammar.language != Language::Rescan);
    grammars.iter().try_for_each(flex::build)?;
    let modules = grammars.iter().map(re2rust::module).collect::<tool::Result<Vec<_>>>()?;
    Ok(side::write(modules)?)
}
