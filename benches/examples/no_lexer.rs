//! The program whose size `--sizes` takes from that of the others.

fn main() -> std::io::Result<()> {
    let text = std::io::read_to_string(std::io::stdin())?;
    println!("{}", text.len() as u64);
    Ok(())
}
