//! `no_lexer.rs` with a JSON lexer, for `--sizes`.

include!(concat!(env!("OUT_DIR"), "/json_alone.rs"));

fn main() -> std::io::Result<()> {
    let text = std::io::read_to_string(std::io::stdin())?;
    println!("{}", json::sum(&[&text], &mut Vec::new()));
    Ok(())
}
