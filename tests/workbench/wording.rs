//! Steps, traces and answers in Spanish, and with ε for the empty word.

use crate::support::{Folder, ZERO_ONE_TWO};

const CALLS: [&str; 19] = [
    "convert -e (a|b)*a? --to min --steps",
    "convert -e (a|b)*a? --to dfa --method derivatives --steps",
    "convert two.l --to enfa --method aho --steps",
    "convert in.nfa --to dfa --method lambda-free --steps",
    "convert in.nfa --to dfa --method powerset --trim --steps",
    "convert in.nfa --to min --method moore --steps",
    "convert in.nfa --to min --method table --steps",
    "convert in.nfa --to regex --syntax plus --steps",
    "convert in.nfa --to regex --method kleene --steps",
    "convert in.nfa --to left-grammar --steps",
    "convert a.gr --to grammar --steps",
    "combine union in.nfa a.gr --steps",
    "combine complement in.nfa --steps",
    "combine star in.nfa --steps",
    "match a.gr 0 1 --trace --plot",
    "match in.nfa λ 10 --trace",
    "match two.l a",
    "equiv in.nfa a.gr",
    "grade in.nfa a.gr in.nfa --require dfa",
];

fn outputs(name: &str, flags: &str) -> String {
    let folder = Folder::new(name);
    folder.write("in.nfa", ZERO_ONE_TWO);
    folder.write("a.gr", "S := 0S | λ");
    folder.write("two.l", "%%\na  ;\nb  ;\n");
    let outputs = CALLS.map(|call| folder.lexgen(&format!("{call} {flags}")));
    assert!(
        outputs.iter().all(|ended| ended.stderr.is_empty() && !ended.stdout.is_empty()),
        "{outputs:?}"
    );
    outputs.map(|ended| ended.stdout).concat()
}

#[test]
fn spanish_has_the_terms_of_its_courses_and_no_english() {
    let text = outputs("spanish", "--lang es");
    for term in ["AFD", "AFND-λ", "clausura", "conjunto cociente", "descripción instantánea"] {
        assert!(text.contains(term), "{term}");
    }
    let english =
        "the is of and to state states start new move moves rule accepts accepted closure result";
    for word in text.to_lowercase().split(|c: char| !c.is_alphabetic()) {
        assert!(!english.split(' ').any(|known| known == word), "{word}");
    }
}

#[test]
fn epsilon_replaces_every_lambda() {
    let (with_lambda, with_epsilon) =
        (outputs("lambda", "--empty λ"), outputs("epsilon", "--empty ε"));
    assert!(with_lambda.contains('λ'));
    assert_eq!(with_epsilon, with_lambda.replace('λ', "ε"));
}
