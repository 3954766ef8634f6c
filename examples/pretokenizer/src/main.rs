//! Splits standard input by the patterns of a `tokenizer.json`, and counts the pieces.

use std::error::Error;
use std::process::ExitCode;

use lexgen::Scanner;
use serde_json::Value;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// What a step of the type `ByteLevel` splits by. It is from openai/gpt-2.
const GPT_2: &str = r"'s|'t|'re|'ve|'m|'ll|'d| ?\p{L}+| ?\p{N}+| ?[^\s\p{L}\p{N}]+|\s+(?!\S)|\s+";

fn main() -> ExitCode {
    match run() {
        Ok(count) => println!("{count}"),
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

fn run() -> Result<usize> {
    let json = match std::env::args().nth(1) {
        Some(path) => std::fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?,
        None => include_str!("../tokenizer.json").to_owned(),
    };
    let model: Value = serde_json::from_str(json.trim_start_matches('\u{FEFF}'))?;
    let mut scanners = Vec::new();
    add_scanners(&model["pre_tokenizer"], &mut scanners)?;
    Ok(count(&std::io::read_to_string(std::io::stdin())?, &scanners))
}

fn add_scanners(step: &Value, scanners: &mut Vec<Scanner>) -> Result<()> {
    match step["type"].as_str().ok_or("the file has no `pre_tokenizer`")? {
        "Sequence" => {
            let mut steps = step["pretokenizers"].as_array().into_iter().flatten();
            steps.try_for_each(|step| add_scanners(step, scanners))?;
        }
        "Split" if step["behavior"] == "Isolated" => {
            let pattern = step["pattern"]["Regex"].as_str().ok_or("a `Split` has no `Regex`")?;
            scanners.push(Scanner::first_match([pattern])?);
        }
        "ByteLevel" if step["use_regex"] == false => {}
        "ByteLevel" => scanners.push(Scanner::first_match([GPT_2])?),
        _ => return Err(format!("this example cannot follow the step {step}").into()),
    }
    Ok(())
}

/// Each scanner splits the pieces of the one before it. The text between two matches is one piece too.
fn count(text: &str, scanners: &[Scanner]) -> usize {
    let Some((scanner, later)) = scanners.split_first().filter(|_| !text.is_empty()) else {
        return usize::from(!text.is_empty());
    };
    let (mut pieces, mut done) = (0, 0);
    scanner.scan(text).filter(|(rule, _)| rule.is_some()).for_each(|(_, span)| {
        pieces += count(&text[done..span.start], later) + count(&text[span.clone()], later);
        done = span.end;
    });
    pieces + count(&text[done..], later)
}
