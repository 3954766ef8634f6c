//! Splits standard input by the patterns of a `tokenizer.json`, and counts the pieces.

use std::error::Error;
use std::process::ExitCode;

use lexgen::Scanner;
use serde_json::Value;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// What a step of the type `ByteLevel` splits by. It is from openai/gpt-2.
const GPT_2: &str = r"'s|'t|'re|'ve|'m|'ll|'d| ?\p{L}+| ?\p{N}+| ?[^\s\p{L}\p{N}]+|\s+(?!\S)|\s+";

struct Splitter {
    scanner: Scanner,
    /// Whether the text between two matches is a piece too.
    keeps_gaps: bool,
}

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
    let mut splitters = Vec::new();
    add_splitters(&model["pre_tokenizer"], &mut splitters)?;
    Ok(count(&std::io::read_to_string(std::io::stdin())?, &splitters))
}

fn add_splitters(step: &Value, splitters: &mut Vec<Splitter>) -> Result<()> {
    let regex = || step["pattern"]["Regex"].as_str().ok_or("a `Split` has no `Regex`");
    let (pattern, keeps_gaps) =
        match step["type"].as_str().ok_or("the file has no `pre_tokenizer`")? {
            "Sequence" => {
                let mut steps = step["pretokenizers"].as_array().into_iter().flatten();
                return steps.try_for_each(|step| add_splitters(step, splitters));
            }
            "Split" if step["behavior"] == "Isolated" => (regex()?, true),
            "Split" if step["behavior"] == "Removed" && step["invert"] == true => (regex()?, false),
            "ByteLevel" if step["use_regex"] == false => return Ok(()),
            "ByteLevel" => (GPT_2, true),
            _ => return Err(format!("this example cannot follow the step {step}").into()),
        };
    splitters.push(Splitter { scanner: Scanner::first_match([pattern])?, keeps_gaps });
    Ok(())
}

/// Each splits the pieces of the one before it.
fn count(text: &str, splitters: &[Splitter]) -> usize {
    let Some((splitter, later)) = splitters.split_first().filter(|_| !text.is_empty()) else {
        return usize::from(!text.is_empty());
    };
    let in_gap = |gap| if splitter.keeps_gaps { count(gap, later) } else { 0 };
    let (mut pieces, mut done) = (0, 0);
    splitter.scanner.scan(text).filter(|(rule, _)| rule.is_some()).for_each(|(_, span)| {
        pieces += in_gap(&text[done..span.start]) + count(&text[span.clone()], later);
        done = span.end;
    });
    pieces + in_gap(&text[done..])
}
