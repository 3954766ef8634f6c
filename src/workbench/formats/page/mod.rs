//! One HTML page with the diagram, the table, the steps, and a box in which to run a word. It loads
//! nothing from elsewhere.

use super::diagram::svg;
use super::{json, table, xml};
use crate::rules::InputKind;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::wording::{Phrase, Wording};

/// A table of more rows than this is left out of the page.
const MAX_ROWS: usize = 2_000;

/// What a page shows beside its automaton.
#[derive(Clone, Copy, Debug, Default)]
pub struct Page<'a> {
    /// What the automaton was made from, such as the name of a file.
    pub title: &'a str,
    /// The worked solution, as [`take_steps`](crate::workbench::Workbench::take_steps) gives it.
    pub steps: &'a str,
    /// A result that is text, such as a regex or a grammar.
    pub result: &'a str,
}

pub fn write(automaton: &Automaton, page: Page, wording: Wording) -> String {
    let say = |phrase| xml::escape(&wording.say(phrase));
    let kind = say(match (automaton.is_deterministic(), automaton.has_lambda_moves()) {
        (true, _) => Phrase::Dfa,
        (_, true) => Phrase::LambdaNfa,
        _ => Phrase::Nfa,
    });
    let title =
        if page.title.is_empty() { kind } else { format!("{kind}: {}", xml::escape(page.title)) };
    let diagram = svg::draw(automaton, wording)
        .unwrap_or_else(|_| format!("<p>{}</p>", say(Phrase::TooLargeToDraw)));
    let ids = ["restart", "back", "step", "end"].iter().zip(wording.headings(Phrase::Buttons));
    let buttons: String = ids
        .map(|(id, text)| format!("<button id=\"{id}\" type=\"button\">{text}</button>\n"))
        .collect();
    let section = |phrase, body: String| match body.is_empty() {
        true => body,
        false => format!("<section>\n<h2>{}</h2>\n{body}</section>\n", say(phrase)),
    };
    let result = section(Phrase::Result, block(page.result));
    let table = section(Phrase::TransitionTable, grid(automaton, wording));
    let steps = section(Phrase::Steps, steps(page.steps));
    let (language, word, empty) = (say(Phrase::LanguageTag), say(Phrase::Word), wording.empty());
    let (accepted, rejected) = (say(Phrase::Accepted), say(Phrase::Rejected));
    let unit = if automaton.legend.unit == InputKind::Bytes { "bytes" } else { "text" };
    let (style, script) = (include_str!("page.css"), include_str!("page.js"));
    let (data, moves) = (json::automaton(automaton), moves(automaton));
    format!(
        r#"<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
<h1>{title}</h1>
{result}<figure>
{diagram}</figure>
<form id="run" data-unit="{unit}" data-empty="{empty}" data-accepted="{accepted}" data-rejected="{rejected}">
<label>{word} <input id="word" type="text" placeholder="{empty}" autocomplete="off" autocapitalize="off" spellcheck="false"></label>
{buttons}</form>
<p id="status" aria-live="polite"><span id="tape"></span> <span id="states"></span> <output id="verdict"></output></p>
{table}{steps}<script type="application/json" id="lexgen-automaton">{data}</script>
<script type="application/json" id="moves">{moves}</script>
<script>
{script}</script>
</body>
</html>
"#
    )
}

/// For each state its moves, as `[first, last, target]` in numbers. A λ move has only the target.
fn moves(automaton: &Automaton) -> String {
    let states = automaton.nfa.states.iter().map(|state| {
        let moves =
            state.moves.iter().map(|m| format!("[{},{},{}]", m.first, m.last, m.target.index()));
        let lambdas = state.lambdas.iter().map(|target| format!("[{}]", target.index()));
        format!("[{}]", moves.chain(lambdas).collect::<Vec<_>>().join(","))
    });
    format!("[{}]", states.collect::<Vec<_>>().join(","))
}

fn grid(automaton: &Automaton, wording: Wording) -> String {
    let rows = table::cells(automaton, wording, "→", "", "-");
    let line = |(index, row): (usize, &Vec<String>)| {
        let cells = row.iter().enumerate().map(|(column, cell)| {
            let tag = if index == 0 || column == 0 { "th" } else { "td" };
            format!("<{tag}>{}</{tag}>", xml::escape(cell))
        });
        format!("<tr>{}</tr>\n", cells.collect::<String>())
    };
    match rows.len() <= MAX_ROWS {
        true => {
            format!("<table>\n{}</table>\n", rows.iter().enumerate().map(line).collect::<String>())
        }
        false => String::new(),
    }
}

/// Each section of the steps, whose title is the line that is not indented.
fn steps(text: &str) -> String {
    let lines: Vec<_> = text.lines().collect();
    let sections = lines.chunk_by(|_, next| next.is_empty() || next.starts_with(' '));
    let sections = sections.map(|lines| {
        let body: Vec<_> =
            lines[1..].iter().map(|line| line.strip_prefix("  ").unwrap_or(line)).collect();
        format!("<h3>{}</h3>\n{}", xml::escape(lines[0]), block(&body.join("\n")))
    });
    sections.collect()
}

fn block(text: &str) -> String {
    let lines: Vec<_> = text.trim_matches('\n').lines().map(xml::escape).collect();
    if lines.is_empty() {
        String::new()
    } else {
        format!("<pre>{}</pre>\n", lines.join("\n"))
    }
}
