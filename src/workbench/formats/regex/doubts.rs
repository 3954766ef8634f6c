//! Warns where a regex in the syntax of lex looks as if it had been copied from a textbook.

use super::textbook::{self, Dialect};
use crate::diagnostic::Diagnostic;
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::notation::labels::{EMPTY_SETS, LAMBDAS};
use crate::workbench::notation::regex::printed;

/// The characters that are in no class, no quotes and no escape, with their offsets. Each of those
/// shows as a `.` at its start.
fn bare(text: &str) -> Vec<(usize, char)> {
    let mut cursor = Cursor::new(text, 0);
    let mut found = Vec::new();
    while let (at, Some(next)) = (cursor.at(), cursor.bump()) {
        let close = match next {
            '[' => Some(']'),
            '"' => Some('"'),
            '\\' => cursor.bump().and(None),
            _ => {
                found.push((at, next));
                continue;
            }
        };
        while close.is_some()
            && cursor.bump().is_some_and(|inner| {
                Some(inner) != close && (inner != '\\' || cursor.bump().is_some())
            })
        {}
        found.push((at, '.'));
    }
    found
}

/// The first sign of print, such as `λ`, `∅` or `∪`, which to lex is a symbol like any other.
pub fn printed_sign(text: &str) -> Option<Diagnostic> {
    let is_greek = text.contains(['α', 'δ', 'κ']);
    let symbols = bare(text);
    symbols.iter().find_map(|&(at, sign)| {
        let meaning = match sign {
            _ if is_greek && sign.is_alphabetic() => return None,
            _ if LAMBDAS.contains(&sign) => "the empty word, which lex writes `\"\"`,",
            _ if EMPTY_SETS.contains(&sign) => "the empty set, which lex writes `[^\\s\\S]`,",
            '^' if text[at..].starts_with("^*") || text[at..].starts_with("^+") => "an exponent,",
            _ if printed::is_operator(sign) => "the operator,",
            _ => return None,
        };
        let help = format!(
            "for {meaning} give `--syntax plus` or `slash`; `[{sign}]` is a symbol beyond doubt"
        );
        let warning = Diagnostic::warning(format!("`{sign}` is read as an ordinary symbol"));
        Some(warning.at(at..at + sign.len_utf8()).help(help.replace("[^]", "\\^")))
    })
}

/// The first `+` that stands between two operands, as in `a*+b*` and `(00+11)*`, unless the regex
/// shows that its author knows the syntax of lex.
pub fn plus_for_union(text: &str) -> Option<Diagnostic> {
    let symbols = bare(text);
    if symbols.iter().any(|&(_, sign)| sign == '|') {
        return None;
    }
    let reads_as_sum =
        textbook::parse(Cursor::new(text, 0), Dialect::Plus, &mut Vec::new()).is_ok();
    let mut depth = 0_usize;
    let &[_, (at, _), _] = symbols.windows(3).find(|three| {
        let [before, sign, after] = [0, 1, 2].map(|place| three[place].1);
        depth = (depth + usize::from(before == '(')).saturating_sub(usize::from(before == ')'));
        // In `(11)+00` the parentheses are there for the repeat, and so is the class in `[01]+0`.
        let is_repeated = before == '.' || (before == ')' && after != '(');
        sign == '+' && !is_repeated && !")+*?{.".contains(after) && (reads_as_sum || depth > 0)
    })?
    else {
        return None;
    };
    Some(
        Diagnostic::warning("`+` is read as \"one or more\"")
            .at(at..at + 1)
            .help("for union give `--syntax plus`; to silence this, `--syntax lex`"),
    )
}

/// Whether a text is a textbook's regex with blanks in it, such as `(a + b)* a`, and not a sentence.
pub fn is_spaced_out(text: &str) -> bool {
    let is_word = |run: &str| run.chars().collect::<std::collections::HashSet<_>>().len() > 3;
    text.contains(' ')
        && (text.contains(['*', '+', '|']) || text.contains(printed::is_operator))
        && !text.contains(['/', '"', '$', '{', '=', '>', ',', ':', '.'])
        && !text.split(|c: char| !c.is_alphabetic()).any(is_word)
}

pub fn taken_as_plus() -> Diagnostic {
    Diagnostic::warning("`+` is read as union, since the syntax of lex allows no blanks")
        .help("to silence this give `--syntax plus`; for \"one or more\", leave the blanks out")
}
