//! Times `relex` after one typed character at a random place, beside a whole pass of `tokenize`.

use common::edits::Typist;

use crate::error::Result;
use crate::inputs::{Library, Source};
use crate::{measure, table};

pub const TITLE: &str = "Edits";

/// The characters are drawn from the text itself, so quotes and brackets are typed as often as it has them.
const KEYS: usize = 1000;

/// Those whose lexers are in this build.
pub const TEXTS: &[(&str, Source, Typist)] = &[
    #[cfg(all(feature = "languages", feature = "buffer"))]
    ("C", Source::Sqlite, with_derive::c::TYPIST),
    #[cfg(all(feature = "languages", feature = "buffer"))]
    ("Rust", Source::RegexAutomata, with_derive::rust::TYPIST),
    #[cfg(all(feature = "languages", feature = "buffer"))]
    ("JSON", Source::Languages, with_derive::json::TYPIST),
];

pub fn print(library: &Library) -> Result<()> {
    let headings = [TITLE, "MB", "whole pass, µs", "median, µs", "9 in 10, µs", "pass ÷ 9 in 10"];
    let mut lines = vec![headings.map(str::to_owned).to_vec()];
    for (name, source, typist) in TEXTS {
        let unit: String = library.load(source)?.pieces().collect();
        for megabytes in [1, 10] {
            let text: String = unit.chars().cycle().take(megabytes * 1_000_000).collect();
            let keys = random_keys(&text);
            let mut times = typist(text, &keys);
            times.edits.sort_by(f64::total_cmp);
            let whole = measure::median(times.whole_passes) * 1e6;
            let [median, most] = [KEYS / 2, KEYS * 9 / 10].map(|rank| times.edits[rank] * 1e6);
            let figures = [format!("{whole:.0}"), format!("{median:.1}"), format!("{most:.1}")];
            let start = [name.to_string(), megabytes.to_string()];
            lines.push(
                start.into_iter().chain(figures).chain([format!("{:.0}", whole / most)]).collect(),
            );
        }
    }
    table::print(&lines);
    Ok(())
}

fn random_keys(text: &str) -> Vec<(usize, char)> {
    let mut rng = fastrand::Rng::with_seed(1);
    let keys = std::iter::repeat_with(|| {
        (rng.usize(..text.len()), text.as_bytes()[rng.usize(..text.len())])
    });
    keys.filter(|(_, key)| key.is_ascii())
        .map(|(place, key)| (place, key.into()))
        .take(KEYS)
        .collect()
}
