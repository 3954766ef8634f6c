//! What specs mean. The cases are data, in the folder `cases`, with a blank line after each:
//!
//! ```text
//! # What the case shows.
//! flags -i                  for every run, if there are any
//! | %%                      the lines of the spec, in which «0d» is a byte
//! | ab+ ;
//! warning 2 some-name       `check` must report just these, in order, each at its line;
//! error 2 part of message   a note is listed like a warning
//! scan Abb?! => 1<Abb> ?<?!>
//! ```
//!
//! After `=>` each token is its rule's number and its text, and `?` is a run of unmatched symbols.
//! `stops` at the end says that the run fails. Both sides write `\n`, `\r`, `\t`, `\\` and `«ff»`.

use serde_json::Value;

use crate::support::{number, Sandbox};

macro_rules! case_files {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            run_file(include_str!(concat!("cases/", stringify!($name), ".txt")));
        }
    )*};
}

case_files!(
    actions,
    ahead,
    anchors,
    classes,
    combinations,
    conditions,
    contest,
    definitions,
    escapes,
    foreign,
    layout,
    mistakes,
    operators,
    options,
    unicode
);

fn run_file(text: &str) {
    let failures: Vec<_> = text.split("\n\n").filter_map(|case| run_case(case).err()).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

fn run_case(case: &str) -> Result<(), String> {
    let lines = |tag: &'static str| case.lines().filter_map(move |line| line.strip_prefix(tag));
    let known = ["# ", "flags ", "|", "warning ", "error ", "scan "];
    assert!(case.lines().all(|line| known.iter().any(|tag| line.starts_with(tag))), "{case}");
    let spec: Vec<_> = lines("|").map(|line| line.strip_prefix(' ').unwrap_or(line)).collect();
    let sandbox = Sandbox::with_spec(with_bytes(&(spec.join("\n") + "\n")));
    let flags: Vec<_> = lines("flags ").flat_map(|flags| flags.split(' ')).collect();
    let run = |command, input: &[u8]| {
        sandbox.feed(&[&[command, "spec.l", "--json"], &flags[..]].concat(), input)
    };

    let checked = run("check", b"");
    let found: Vec<_> = checked.objects().iter().map(describe).collect();
    let expected: Vec<_> = case.lines().filter(|line| line.starts_with(['w', 'e'])).collect();
    let fits = |(found, expected): (&String, &&str)| {
        let (place, part) = expected.split_at(expected.match_indices(' ').nth(1).unwrap().0 + 1);
        found.strip_prefix(place).is_some_and(|message| message.contains(part))
    };
    let status = i32::from(lines("error ").count() > 0);
    if checked.status != status
        || found.len() != expected.len()
        || !found.iter().zip(&expected).all(fits)
    {
        return Err(format!("{case}\ncheck says: {found:#?}{}", checked.stderr));
    }

    for line in lines("scan ") {
        let (input, expected) = line.split_once(" =>").unwrap();
        let scanned = run("scan", &with_bytes(&unescaped(input)));
        let found = tokens(&scanned.objects()) + if scanned.status == 0 { "" } else { " stops" };
        if found != unescaped(expected) {
            return Err(format!("{case}\nscan says: {found:?}\n{}", scanned.stderr));
        }
    }
    Ok(())
}

fn describe(diagnostic: &Value) -> String {
    let kind = if diagnostic["severity"] == "error" { "error" } else { "warning" };
    let what = diagnostic["name"].as_str().or(diagnostic["message"].as_str()).unwrap();
    format!("{kind} {} {what}", diagnostic["line"].as_u64().unwrap_or(0))
}

fn tokens(objects: &[Value]) -> String {
    let text = |token: &Value| match token["bytes"].as_array() {
        None => {
            token["text"].as_str().unwrap().chars().map(|c| spell(c, false)).collect::<String>()
        }
        Some(bytes) => {
            bytes.iter().map(|b| spell(char::from(b.as_u64().unwrap() as u8), true)).collect()
        }
    };
    let mut end = 0;
    for token in objects {
        assert_eq!(number(token, "start"), end, "tokens must tile the input");
        end = number(token, "end");
        assert!(!token["rule"].is_null() || token["text"].as_str().unwrap().chars().count() == 1);
    }
    let runs = objects.chunk_by(|a, b| a["rule"].is_null() && b["rule"].is_null());
    runs.map(|run| {
        let rule = run[0]["rule"].to_string().replace("null", "?");
        format!(" {rule}<{}>", run.iter().map(text).collect::<String>())
    })
    .collect()
}

fn spell(symbol: char, is_byte: bool) -> String {
    let is_odd =
        symbol.is_ascii_control() && !"\n\r\t".contains(symbol) || is_byte && !symbol.is_ascii();
    if is_odd {
        format!("«{:02x}»", u32::from(symbol))
    } else {
        symbol.into()
    }
}

fn unescaped(text: &str) -> String {
    let part = |part: &str| part.replace("\\n", "\n").replace("\\r", "\r").replace("\\t", "\t");
    text.split("\\\\").map(part).collect::<Vec<_>>().join("\\")
}

fn with_bytes(text: &str) -> Vec<u8> {
    let parts = text.split(['«', '»']).enumerate();
    let bytes = parts.flat_map(|(index, part)| match index % 2 {
        0 => part.as_bytes().to_vec(),
        _ => vec![u8::from_str_radix(part, 16).unwrap()],
    });
    bytes.collect()
}
