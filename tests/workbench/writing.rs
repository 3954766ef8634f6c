//! The formats that an automaton is written in: each reads back, and keeps text as text.

use fastrand::Rng;
use lexgen::workbench::{
    Automaton, DfaMethod, EmptySign, EnfaMethod, Format, Lang, Language, MinMethod, Workbench,
};
use serde_json::json;

use crate::naive::{self, Nfa};
use crate::support::{automaton, difference, lex, seeds, Folder, FORMATS, ZERO_ONE_TWO};

/// Names that are markup, a mark or a formula in some format.
const NAMES: [&str; 44] = [
    "q0",
    "q_0",
    "q₀",
    "p",
    "q",
    "{p,q}",
    "[p,q]",
    "(p,q)",
    "(p)",
    "{p}",
    "a b",
    "a,b",
    "a;b",
    "a|b",
    "-",
    "∅",
    "{}",
    "*x",
    "x*",
    "→",
    "->y",
    "\"",
    "a\"b",
    "'",
    "=1+1",
    "@x",
    "#",
    "\\",
    "a\\",
    "$x$",
    "`x`",
    "**x**",
    "<b>",
    "</script>",
    "&lt;",
    "%",
    "}",
    "[",
    "state",
    "δ",
    "F",
    "final: p",
    "日本",
    "end",
];

/// A random automaton whose states have such names.
fn awkward(rng: &mut Rng) -> Automaton {
    let alphabet = naive::alphabet(rng);
    let numbered = Nfa::random(rng, &alphabet).to_automaton();
    let mut names = NAMES;
    rng.shuffle(&mut names);
    let name = |state: &str| names[state.parse::<usize>().unwrap()];
    let mut transitions = Vec::new();
    for from in numbered.state_names() {
        for symbol in alphabet.iter().copied().map(Some).chain([None]) {
            let targets = numbered.targets(from, symbol).into_iter();
            transitions.extend(
                targets.map(|to| json!({ "from": name(from), "symbol": symbol, "to": name(to) })),
            );
        }
    }
    let [states, accepting] = [numbered.state_names(), numbered.accepting_names()]
        .map(|states| Vec::from_iter(states.into_iter().map(name)));
    let text = json!({ "states": states, "start": name("0"), "accepting": accepting, "transitions": transitions });
    as_automaton(&Language::parse(&text.to_string()).unwrap())
}

fn as_automaton(language: &Language) -> Automaton {
    Workbench::new().enfa(language, EnfaMethod::Thompson).unwrap()
}

fn read_back(bench: &Workbench, automaton: &Automaton, format: Format) -> (Language, String) {
    let text = bench.write(automaton, format).unwrap();
    (Language::parse(&text).unwrap_or_else(|error| panic!("{text}\n{error}")), text)
}

#[test]
fn each_format_reads_back_with_its_names() {
    for (seed, mut rng) in seeds(150) {
        let mut bench = Workbench::new();
        if rng.bool() {
            bench = bench.lang(Lang::Spanish).empty_sign(EmptySign::Epsilon);
        }
        let mut written = awkward(&mut rng);
        if rng.bool() {
            written = bench.dfa(&written.into(), DfaMethod::Subset).unwrap();
        }
        for format in FORMATS {
            let (language, text) = read_back(&bench, &written, format);
            let read = as_automaton(&language);
            assert_eq!(read.to_nfa(), written.to_nfa(), "seed {seed}\n{text}");
            if format != Format::Nfa {
                assert_eq!(read.state_names(), written.state_names(), "seed {seed}\n{text}");
            }
        }
    }
}

#[test]
fn wide_classes_lists_of_edges_and_specs_read_back() {
    let signs: String = r#"*|,;"[\-=+→>#~λ aδ("#.chars().map(|sign| format!("|{0}{0}", sign.escape_unicode())).collect();
    let spec = |text| Language::from_spec(text).unwrap();
    let mut bench = Workbench::new().lang(Lang::Spanish);
    for language in [
        lex(r"\p{Greek}\p{Lu}[^\n](.|\n)[\p{Greek}ｚ]"),
        lex(&format!("x{signs}")),
        lex(r#""""#),
        lex(r"[^\s\S]"),
        spec("%x S\n%%\n<S>[^\"]+  ;\n^#.*  ;\nif  ;\n\"  rule 1: |\"  ;\n"),
        spec("%option bytes\n%%\n[\\x80-\\xFF].(.|\\n)  ;\n"),
    ] {
        let stages =
            [bench.min(&language, MinMethod::Hopcroft), bench.enfa(&language, EnfaMethod::Aho)];
        for stage in stages.map(Result::unwrap) {
            for format in FORMATS {
                let (read, text) = read_back(&bench, &stage, format);
                assert_eq!(difference(&language, &read), None, "{text}");
            }
        }
    }
}

#[test]
fn what_the_formats_look_like() {
    let automaton = automaton("pap pbp paq q~r rbr rap", "r");
    let formats =
        [Format::Markdown, Format::Csv, Format::Json, Format::Mermaid, Format::Tikz, Format::Svg];
    let texts = formats.map(|format| Workbench::new().write(&automaton, format).unwrap());
    insta::assert_snapshot!(texts.join("\n"));
}

#[test]
fn no_name_or_symbol_becomes_markup() {
    let table =
        "δ = + <\n>* \"=cmd|<script>\" \"\\input{x}\" - -\n\"\\input{x}\" - - \"=cmd|<script>\"";
    let automaton = as_automaton(&Language::parse(table).unwrap());
    let write = |format| Workbench::new().write(&automaton, format).unwrap();
    for format in [Format::Markdown, Format::Mermaid, Format::Svg, Format::Html] {
        assert!(!write(format).contains("|<script>"), "{format:?}");
    }
    assert!(!write(Format::Tikz).contains("\\input{x}"));
    let csv = write(Format::Csv);
    assert!(!csv.split([',', '\n']).any(|cell| cell.starts_with(['=', '+', '-', '@'])), "{csv}");
}

#[test]
fn diagrams_that_people_wrote_are_read() {
    crate::support::all_read_as(
        &[
            "digraph { rankdir=LR; node [shape=doublecircle]; q; node [shape=circle];\n\
             s [shape=point]; s -> p; p -> p [label=\"a,b\"]; p -> q [label=c] }",
            "stateDiagram-v2\n[*] --> p\np --> p : a, b\np --> q: c\nq --> [*]",
            "graph LR\ns[ ] --> p((p))\np -- a,b --> p\np -->|c| q(((q)))",
            "\\begin{tikzpicture}[auto]\n\\node[state,initial] (p) {$q_0$}; % the start\n\
             \\node[state, accepting] (q) [right of=p] {$q_1$};\n\
             \\path[->] (p) edge [loop above] node {a,b} () edge node {$c$} (q);\n\\end{tikzpicture}",
        ],
        "[ab]*c",
    );
}

#[test]
fn an_extension_gives_its_format_or_an_error() {
    let folder = Folder::new("extensions");
    folder.write("in.nfa", ZERO_ONE_TWO);
    let starts = [
        ("tex", "% Compile"),
        ("md", "| δ"),
        ("csv", "Q,"),
        ("json", "{"),
        ("mmd", "flowchart"),
        ("HTML", "<!DOCTYPE"),
    ];
    for (extension, start) in starts {
        assert_eq!(folder.lexgen(&format!("convert in.nfa --to dfa -o a.{extension}")).stderr, "");
        assert!(folder.read(&format!("a.{extension}")).starts_with(start), "{extension}");
        assert_eq!(folder.lexgen(&format!("equiv in.nfa a.{extension}")).stdout, "equivalent\n");
    }
    for call in
        ["--to dfa -o b.jpg", "--to dfa -o b.xlsx", "--to dfa -o b.re", "--to regex -o b.tex"]
    {
        assert_eq!(folder.lexgen(&format!("convert in.nfa {call}")).status, 2, "{call}");
    }
    assert!(!folder.path("b.jpg").exists());
    assert!(folder.lexgen("convert in.nfa --to dfa -o b.mine").stderr.contains("plain text"));
}

#[test]
fn grammars_regexes_and_worked_solutions_read_back() {
    let folder = Folder::new("texts");
    folder.write("in.nfa", ZERO_ONE_TWO);
    for stage in ["grammar", "left-grammar", "regex", "min"] {
        for options in
            ["--steps --lang es --empty ε", "--format markdown", "--format json", "--format html"]
        {
            folder.write(
                "out",
                folder.lexgen(&format!("convert in.nfa --to {stage} {options}")).stdout,
            );
            let ended = folder.lexgen("equiv in.nfa out");
            assert_eq!(ended.stdout, "equivalent\n", "{stage} {options}: {}", ended.stderr);
        }
    }
}
