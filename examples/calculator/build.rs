//! Generates the lexer and the parser.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    lexgen::Builder::new("src/tokens.l").generate()?;
    lalrpop::Configuration::new().emit_rerun_directives(true).set_in_dir("src").process()
}
