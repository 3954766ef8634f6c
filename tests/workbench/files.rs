//! The file formats, and files as people save them.

use lexgen::workbench::{Automaton, EnfaMethod, Grammar, Language, Linearity, Workbench};

use crate::support::{accepts, difference, grammar, lex, run, Folder, ZERO_ONE_TWO};

const SPANISH_NFA: &str = "2\n0\n1\n0 2 a 0 ñ 1\n1 0\n";
const NOTHING_ACCEPTS: &str = "2\n0\n\n0 1 1 1\n1 0\n";

fn as_nfa(language: &Language) -> String {
    Workbench::new().enfa(language, EnfaMethod::Thompson).unwrap().to_nfa()
}

/// The same text as different editors save it.
fn savings(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect()
    };
    vec![
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace('\n', " \t\n  ").into(),
        format!("\n\n{}", text.replace('\n', "\n\n")).into(),
        text.replace(' ', " \t ").into(),
        text.trim_end().into(),
        format!("\u{feff}{text}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        text.chars().map(|letter| u8::try_from(letter).unwrap()).collect(),
    ]
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let folder = Folder::new("savings");
    let jff = Automaton::from_nfa(SPANISH_NFA).unwrap().to_jff();
    for (name, text) in [
        ("a.nfa", SPANISH_NFA),
        ("a.nfa", NOTHING_ACCEPTS),
        ("año 1.GR", "S := aS | ñA\nA -> b | bA\n"),
        ("a.jff", &jff),
    ] {
        let clean = as_nfa(&Language::read(folder.write(name, text)).unwrap());
        for bytes in savings(text) {
            for name in [name, "no extension"] {
                let saved = Language::read(folder.write(name, &bytes)).unwrap();
                assert_eq!(as_nfa(&saved), clean, "{}", String::from_utf8_lossy(&bytes));
            }
        }
    }
}

#[test]
fn a_guessed_encoding_is_mentioned() {
    let path = Folder::new("guess").write("a.gr", b"S := \xF1");
    assert!(Language::read(path).unwrap().warnings()[0].contains("Latin-1"));
}

#[test]
fn states_may_be_numbered_from_one_and_listed_in_any_order() {
    let automaton = Automaton::from_nfa("3\n1\n3\n3 1 2 3\n1 2 ~ 2 0 1\n2 2 1 2 ~ 3").unwrap();
    assert_eq!(automaton.state_names(), ["1", "2", "3"]);
    assert_eq!(automaton.to_nfa(), ZERO_ONE_TWO);
}

#[test]
fn a_blank_line_before_the_accepting_states_is_not_taken_for_them() {
    // `1 0` could as well be a state with no transitions.
    let automaton = Automaton::from_nfa("2\n0\n\n1 0\n0 1 a 1\n1 0\n").unwrap();
    assert_eq!(automaton.accepting_names(), ["0", "1"]);
    assert_eq!(Automaton::from_nfa(NOTHING_ACCEPTS).unwrap().to_nfa(), NOTHING_ACCEPTS);
}

#[test]
fn symbols_that_the_nfa_format_reserves_are_escaped() {
    let text = as_nfa(&lex(r"[ ~\\\n]"));
    assert_eq!(text, "2\n0\n1\n0 4 \\n 1 \\x20 1 \\ 1 \\~ 1\n1 0\n");
    assert_eq!(as_nfa(&lex("[^ ]")), "2\n0\n1\n0 1 [^\\x20] 1\n1 0\n");
}

#[test]
fn huge_classes_go_through_every_format() {
    let language = lex(r"[^\n]\p{Greek}(.|\n)");
    let mut bench = Workbench::new();
    let automaton = bench.enfa(&language, EnfaMethod::Compact).unwrap();
    for read_back in [
        Automaton::from_nfa(&automaton.to_nfa()).unwrap().into(),
        Automaton::from_jff(&automaton.to_jff()).unwrap().into(),
        grammar(&bench.grammar(&language, Linearity::Left).unwrap().to_string()),
        lex(&bench.regex(&language, Default::default()).unwrap().to_string()),
    ] {
        assert_eq!(difference(&language, &read_back), None);
    }
}

#[test]
fn jflap_reads_strings_ranges_and_lambda() {
    let text = r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?><!--Made by hand.--><structure>&#13;
        <type>fa</type>
        <automaton>
            <state id="7" name="end"><x>1.0</x><y>2.0</y><label>a note</label><final/></state>
            <state id="3"><initial/></state>
            <transition><from> 3 </from><to>7</to><read>if</read></transition>
            <transition><from>7</from><to>7</to><read>[a-c]</read></transition>
            <transition><from>7</from><to>7</to><read> </read></transition>
            <transition><from>7</from><to>7</to><read>&lt;<![CDATA[&]]></read></transition>
            <transition><from>7</from><to>3</to><read/></transition>
            <transition><from>3</from><to>7</to><read>
                x
            </read></transition>
        </automaton></structure>"#;
    let automaton = Automaton::from_jff(text).unwrap();
    assert_eq!(automaton.state_names()[..2], ["q3", "end"]);
    assert_eq!(difference(&automaton.into(), &lex(r#"((if|x)([a-c ]|"<&")*)+"#)), None);
}

#[test]
fn grammars_take_every_arrow_long_names_and_continued_lines() {
    let text = "# a comment\n<whole number> ::= + Digits | Digits\nDigits -> [0-9] Digits\n  | [0-9] D\nD → ε | ab\nD := λ";
    assert_eq!(difference(&grammar(text), &lex(r"\+?[0-9]+(ab)?")), None);
    assert!(accepts(&grammar("q10 := q1 0\nq1 := q1 1 | λ"), "110"));
}

#[test]
fn a_terminal_that_looks_like_a_name_is_written_in_brackets() {
    let written = Grammar::parse("S := [S]S | [|] | [λ] | [ ]").unwrap().to_string();
    assert_eq!(written, "S := [S]S | [|] | [λ] | [ ]\n");
}

fn hostile() -> Automaton {
    let name = r#"&quot;]; x [label=&quot;\N\&#10;&lt;/state&gt;&amp;lt;"#;
    let reads = ["&quot;", "\\", "&lt;", "&amp;"];
    let moves = reads.map(|read| {
        format!("<transition><from>0</from><to>0</to><read>{read}</read></transition>")
    });
    let text = format!(
        "<structure><state id='0' name='{name}'><initial/></state>{}</structure>",
        moves.concat()
    );
    Automaton::from_jff(&text).unwrap()
}

#[test]
fn text_stays_text_in_xml_and_dot() {
    let automaton = hostile();
    assert_eq!(automaton.start_name(), r#""]; x [label="\N\\n</state>&lt;"#);
    assert_eq!(
        Automaton::from_jff(&automaton.to_jff()).unwrap().to_string(),
        automaton.to_string()
    );
    insta::assert_snapshot!(automaton.to_dot());
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_names_as_they_are() {
    let folder = Folder::new("graphviz");
    folder.write("a.jff", hostile().to_jff());
    let ended = folder.lexgen("convert a.jff --to enfa -o a.svg");
    assert_eq!((ended.status, ended.stderr.as_str()), (0, ""));
    let svg = folder.read("a.svg");
    assert!(svg.contains(r"&quot;]; x [label=&quot;\N\\n&lt;/state&gt;&amp;lt;</text>"), "{svg}");
    assert_eq!(svg.matches("class=\"node\"").count(), 2);
}

#[test]
fn only_svg_is_drawn_without_graphviz() {
    let folder = Folder::new("no graphviz");
    let draw = |output: &str| {
        let mut command = folder.command(env!("CARGO_BIN_EXE_lexgen"));
        run(command
            .env("PATH", folder.path(""))
            .args("convert -e a --to min -o".split(' '))
            .arg(output))
    };
    let ended = draw("a.png");
    assert!(
        ended.status == 1
            && ended.stderr.contains("needs Graphviz")
            && ended.stderr.contains("--format svg"),
        "{ended:?}"
    );
    assert!(!folder.path("a.png").exists());
    assert_eq!(draw("a.svg").status, 0);
    assert_eq!(folder.read("a.svg").matches("<circle").count(), 3);
}
