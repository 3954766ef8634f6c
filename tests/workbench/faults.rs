//! Faulty inputs, and what is said about them.

use lexgen::workbench::{Automaton, Error, ErrorKind, Expression, Grammar, Language, Syntax};

use crate::support::Folder;

/// The errors for the texts, one after the other.
fn errors<T: std::fmt::Debug>(texts: &[&str], read: impl Fn(&str) -> Result<T, Error>) -> String {
    let errors = texts.iter().map(|text| read(text).expect_err(text));
    let shown = errors.inspect(|error| assert_eq!(error.kind(), ErrorKind::Invalid));
    shown.map(|error| error.to_string()).collect::<Vec<_>>().join("\n\n")
}

#[test]
fn nfa_files() {
    let texts = [
        "",
        "two\n0\n",
        "1 0\n0\n0 0",
        "3\n0\n1\n0 1 a 1\n1 0",
        "1\n0\n1\n0 1 a 1\n1 0",
        "1\n0\n\n0 1 1 1\n1 0",
        "99999999999\n0\n0\n0 0",
        "2\n0\n0 1 a 1\n1 0",
        "2\n0\n1\n0 2 a 1\n1 0",
        "2\n0\n1\n0 1 a\n1 0",
        "2\n0\n1\n0 1 a 1\n1",
        "2\n0\n1\n0 1 a 2\n1 0",
        "2\n5\n1\n0 1 a 1\n1 0",
        "2\n0\n1 4\n0 1 a 1\n1 0",
        "2\n0\n0\n0 1 a 0\n0 0",
        "1\n0\n0\n0 1 ab 0",
        "1\n0\n0\n0 1 \\q 0",
    ];
    insta::assert_snapshot!(errors(&texts, Automaton::from_nfa));
}

#[test]
fn grammars() {
    let texts = [
        "",
        "S = a",
        "S T := a",
        "S := aA | b\nA := Sb",
        "S := aSb | λ",
        "S := SS | a",
        "S := a |",
        "S := [a-",
        "S := [z-a]",
    ];
    insta::assert_snapshot!(errors(&texts, Grammar::parse));
}

#[test]
fn jflap_files() {
    let texts = [
        "3\n0\n",
        "<structure>\n<type>pda</type>\n</structure>",
        "<structure>\n<state id='0'>\n</structure>",
        "<structure>\n<state id='0'>",
        "<structure>\n<state id='0'/>\n</structure>",
        "<structure>\n<state name='p'/>\n</structure>",
        "<structure>\n<state id='0'/>\n<state id='0'/>\n</structure>",
        "<structure>\n<state id='0'><initial/></state>\n<state id='1'><initial/></state>\n</structure>",
        "<structure><state id='0'><initial/></state>\n<transition><from>0</from><to>1</to></transition></structure>",
        "<structure><state id='0'><initial/></state>\n<transition><to>0</to></transition></structure>",
        "<!DOCTYPE structure [<!ENTITY e 'x'>]>\n<structure>&e;</structure>",
    ];
    insta::assert_snapshot!(errors(&texts, Automaton::from_jff));
}

#[test]
fn textbook_regexes() {
    let plus =
        errors(&["", "a+", "(a+b", "a)", "*a"], |text| Expression::parse(text, Syntax::Plus));
    let slash = errors(&["a..b", "a/()"], |text| Expression::parse(text, Syntax::Slash));
    insta::assert_snapshot!(format!("{plus}\n\n{slash}"));
}

#[test]
fn likely_mistakes_draw_a_warning() {
    let folder = Folder::new("warnings");
    let warnings =
        |name, text| Language::read(folder.write(name, text)).unwrap().warnings().concat();
    assert!(warnings("a.gr", "S := aS | bB").contains("`B` is on no left side"));
    assert!(warnings("a.nfa", "1\n0\n0\n0 1 λ 0").contains("a λ move is written `~`"));
    assert_eq!(warnings("a.gr", include_str!("../../docs/tutorial/literals.gr")), "");
    assert!(folder.lexgen("match -e a|λ a").stderr.contains("--syntax plus"));
    assert!(folder.lexgen("match -e (0+1)* 0").stderr.contains("`+` is read as"));
    assert!(folder.lexgen("match a* a").stderr.contains("needs `-e`"));
    for call in ["match -e .* a", "match -e (0+1)* 0 --syntax lex", "match -e (11)+00 0"] {
        assert_eq!(folder.lexgen(call).stderr, "");
    }
}

#[test]
fn a_missing_file() {
    let error = Language::read(Folder::new("missing").path("a.nfa")).unwrap_err();
    assert_eq!((error.kind(), error.line()), (ErrorKind::Unreadable, None));
}
