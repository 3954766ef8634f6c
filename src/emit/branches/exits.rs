//! The statements with which branches end a token.

use crate::engine::outcome::Outcome;
use crate::tables::outcomes::Verdict;
use crate::tables::LexerTables;

/// Ends the token with this match, or else backs up to the last one.
pub fn finish(tables: &LexerTables, verdict: Option<Verdict>) -> String {
    match verdict {
        None => "break 'stuck;".to_owned(),
        Some(Verdict { outcome: Outcome::SKIP, overshoot }) => {
            format!("start = {};\ncontinue 'token;", end(overshoot))
        }
        Some(verdict) => format!("return {};", found(tables, verdict)),
    }
}

/// A match, as an expression.
pub fn found(tables: &LexerTables, Verdict { outcome, overshoot }: Verdict) -> String {
    let outcome =
        match (tables.numbering().constant_of(outcome), tables.numbering().number(outcome)) {
            (Some(rule), _) => format!("RULES.constant({rule})"),
            (_, Some(rule)) => format!("RULES.action({rule})"),
            _ if outcome == Outcome::SKIP => "Outcome::SKIP".to_owned(),
            _ => "Outcome::RETRY".to_owned(),
        };
    format!("Found {{ start, end: {}, outcome: {outcome} }}", end(overshoot))
}

fn end(overshoot: usize) -> String {
    match overshoot {
        0 => "position".to_owned(),
        _ => format!("position - {overshoot}"),
    }
}
