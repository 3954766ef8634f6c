//! `no_lexer.rs` with a JSON lexer, for `--sizes`.

fn main() -> std::io::Result<()> {
    let text = std::io::read_to_string(std::io::stdin())?;
    println!("{}", with_spec::json::sum(&[&text], &mut Vec::new()));
    Ok(())
}
