//! Times lexgen on inputs for which a lexer that backs up naively is quadratic. The other
//! generators would take hours.

use common::{Language, Task};

use crate::entrant::{Entrant, Side};
use crate::error::Result;
use crate::inputs::Input;
use crate::{measure, table};

pub const TITLE: &str = "Linear time";

pub fn print(is_quick: bool) -> Result<()> {
    let find = |side| Entrant::find(side, Language::Rescan, Task::Sum).ok_or("a lexer is missing");
    let entrants = [find(Side::Derive)?, find(Side::Spec)?];
    let sizes = if is_quick { [100_000, 1_000_000] } else { [1_000_000, 10_000_000] };
    let mut lines = vec![[TITLE, "MB", "derive, ms", "spec, ms"].map(str::to_owned).to_vec()];
    for (name, unit) in [("`m+n` and `m` on `mmm…`", "m"), ("Unclosed comments", "/* a ")] {
        for bytes in sizes {
            let input = Input::new([unit.repeat(bytes / unit.len())]);
            let times = measure::take_turns(&entrants, &input, 3)?;
            let mut line = vec![name.to_owned(), (bytes as f64 / 1e6).to_string()];
            line.extend(
                times.into_iter().map(|times| format!("{:.1}", measure::median(times) * 1e3)),
            );
            lines.push(line);
        }
    }
    table::print(&lines);
    Ok(())
}
