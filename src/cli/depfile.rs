//! `--depfile`: the files of a spec, as a rule for make and ninja.

use std::path::Path;

use super::console::{Failure, Outcome};

/// The rule that `output` depends on `inputs`. Each input but the first gets an empty rule too, so that
/// make goes on after it is deleted.
pub fn rules(output: &Path, inputs: &[&Path]) -> Outcome<String> {
    let mut names = Vec::new();
    for input in inputs {
        let name = escaped(input)?;
        if !names.contains(&name) {
            names.push(name);
        }
    }
    let empty_rules = String::from_iter(names.iter().skip(1).map(|name| format!("{name}:\n")));
    Ok(format!("{}: {}\n{empty_rules}", escaped(output)?, names.join(" ")))
}

fn escaped(path: &Path) -> Outcome<String> {
    let fits = |name: &&str| !name.contains(|c: char| c.is_control() || ";=|%*?".contains(c));
    let name = path.to_str().filter(fits).filter(|name| !name.ends_with('\\'));
    let name = name.ok_or_else(|| {
        Failure::Usage(format!(
            "make and ninja cannot both read the name {:?} in a depfile",
            path.display().to_string()
        ))
    })?;
    let mut escaped = String::new();
    for (at, symbol) in name.char_indices() {
        let is_drive = cfg!(windows) && (at, symbol) == (1, ':');
        if matches!(symbol, ' ' | '#' | ':') && !is_drive {
            // The backslashes before one that escapes must be doubled.
            escaped += &"\\".repeat(at - name[..at].trim_end_matches('\\').len() + 1);
        }
        escaped.extend((symbol == '$').then_some('$').into_iter().chain([symbol]));
    }
    Ok(escaped)
}
