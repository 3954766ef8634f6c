//! Lays a copy of a template out tightly.
//!
//! Every lexer carries the run time, and nobody edits it there. So in the copy a short function or
//! branch takes one line, and few lines are empty.

/// How long a line may grow, before the indentation of the modules around it.
const WIDTH: usize = 112;

/// Drops the comments but for those on modules, on structs and on `unsafe` blocks.
pub fn without_details(lines: Vec<&str>) -> Vec<&str> {
    let mut kept = Vec::new();
    let is_comment = |line: &str| line.trim_start().starts_with("//");
    let mut runs = lines.chunk_by(|a, b| is_comment(a) == is_comment(b)).peekable();
    while let Some(run) = runs.next() {
        let item = runs.peek().and_then(|code| code.iter().find(|line| !line.starts_with("#[")));
        let is_on_struct = item.is_some_and(|item| item.starts_with("pub struct"));
        let is_vital = run[0].starts_with("//!") || run[0].contains("// SAFETY");
        if !is_comment(run[0]) || is_on_struct || is_vital {
            kept.extend(run);
        }
    }
    kept
}

/// The lines of a file that rustfmt has laid out, with as many joined as read well together.
pub fn tighten<'s>(lines: impl IntoIterator<Item = &'s str>) -> Vec<String> {
    let mut tight: Vec<String> = Vec::new();
    let mut lines = lines.into_iter().peekable();
    while let Some(line) = lines.next() {
        if line.is_empty() && !lines.peek().is_some_and(|next| starts_section(next)) {
            continue;
        }
        tight.push(line.to_owned());
        if let Some(open) = opening_line(&tight) {
            join_from(&mut tight, open);
        }
        while continues_line(&tight) && join_from_last_but_one(&mut tight) {}
    }
    tight
}

/// Whether the line starts an item that has others in it.
fn starts_section(line: &str) -> bool {
    ["impl", "mod ", "pub mod "].iter().any(|start| line.starts_with(start))
}

fn indentation(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

/// Where the bracket opens that the last line closes, if no statement ends between the two but the last.
fn opening_line(lines: &[String]) -> Option<usize> {
    let (last, before) = lines.split_last()?;
    if !last.trim_start().starts_with([')', ']', '}']) {
        return None;
    }
    let open = before.iter().rposition(|line| indentation(line) <= indentation(last))?;
    let but_last = before[open + 1..].split_last().map_or(&[][..], |(_, but_last)| but_last);
    let is_list = but_last.iter().all(|line| line.ends_with(',') && !line.contains("=>"));
    (before[open].ends_with(['(', '[', '{']) && is_list).then_some(open)
}

/// Whether the last line belongs with the one before it.
fn continues_line(lines: &[String]) -> bool {
    let [.., before, last] = lines else { return false };
    let (before, last) = (before.trim_start(), last.trim_start());
    let is_attribute = before.starts_with("#[") && before.ends_with(']');
    let is_hint = is_attribute && (before.contains("inline") || before == "#[cold]");
    let is_bound = before.contains(" where") && !before.ends_with(['{', '}', ';']);
    is_hint || is_bound || before.ends_with('=') || last == "where" || last.starts_with('.')
}

fn join_from_last_but_one(lines: &mut Vec<String>) -> bool {
    join_from(lines, lines.len() - 2)
}

/// Makes the lines from `first` on one, unless that is too long or would end in a comment.
fn join_from(lines: &mut Vec<String>, first: usize) -> bool {
    if lines[first..].iter().any(|line| line.contains("//") || line.ends_with('\\')) {
        return false;
    }
    let mut joined = lines[first].clone();
    for piece in lines[first + 1..].iter().map(|line| line.trim_start()) {
        // The comma after the only element of a tuple is no ornament.
        if piece.starts_with(['}', '{', ']']) || piece.starts_with(')') && is_call(&lines[first]) {
            joined.truncate(joined.trim_end_matches(',').len());
        }
        if !joined.ends_with(['(', '[']) && !piece.starts_with([')', ']', '.']) {
            joined.push(' ');
        }
        joined.push_str(piece);
    }
    let fits = joined.len() <= WIDTH;
    if fits {
        lines.truncate(first);
        lines.push(joined);
    }
    fits
}

/// Whether the parenthesis at the end of the line holds arguments or parameters.
fn is_call(line: &str) -> bool {
    line.trim_end_matches('(').ends_with(|c: char| c.is_alphanumeric() || c == '>')
}

#[cfg(test)]
mod tests {
    use super::{tighten, without_details};

    fn tight(source: &str) -> String {
        tighten(source.lines()).join("\n")
    }

    #[test]
    fn a_short_function_takes_one_line() {
        let source = "/// Doc.\n#[inline(always)]\nfn f(\n    a: A,\n) -> A\nwhere\n    A: Copy,\n{\n    a\n        .b()\n}";
        let expected = "/// Doc.\n#[inline(always)] fn f(a: A) -> A where A: Copy { a.b() }";
        assert_eq!(tight(source), expected);
    }

    #[test]
    fn the_reason_for_unsafe_is_no_detail() {
        let kept = ["//! A module.", "fn f() {", "    // SAFETY: one,", "    // two.", "}"];
        let lines = [&kept[..1], &["", "/// A function."], &kept[1..]].concat();
        assert_eq!(tighten(without_details(lines)), kept);
    }

    #[test]
    fn comments_statements_and_tuples_stay_what_they_are() {
        for source in ["fn f() {\n    // Why.\n    a\n}", "fn f() {\n    a();\n    b();\n}"] {
            assert_eq!(tight(source), source);
        }
        assert_eq!(tight("let a = (\n    b,\n);"), "let a = (b,);");
    }
}
