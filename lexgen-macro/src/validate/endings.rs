//! Which rule runs at the end of the input.

use crate::model::{Rule, Settings};
use crate::report::Report;

/// For each mode, the place of its `eof` rule in `rules`. One that names no mode serves all that
/// have none of their own.
pub fn by_mode(rules: &[&Rule], settings: &Settings, report: &mut Report) -> Vec<Option<usize>> {
    let (mut own, mut general) = (vec![None; settings.modes.len()], None);
    for (index, rule) in rules.iter().enumerate().filter(|(_, rule)| rule.pattern.is_none()) {
        let Some(modes) = &rule.modes else {
            if general.replace(index).is_some() {
                report.error(rule.span, "there is an `eof` rule already");
            }
            continue;
        };
        let taken = modes.iter().filter(|mode| own[mode.index()].replace(index).is_some());
        if let Some(mode) = taken.last() {
            let name = &settings.modes[mode.index()];
            report.error(rule.span, format!("the mode `{name}` has an `eof` rule already"));
        }
    }
    own.into_iter().map(|rule| rule.or(general)).collect()
}
