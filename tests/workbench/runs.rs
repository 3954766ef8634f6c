//! Derivations, and the plane of a run.

use lexgen::workbench::Workbench;

use crate::support::{automaton, grammar, Folder, ZERO_ONE_TWO};
use crate::textbook::{EXAMPLE_4_1, EXAMPLE_4_9};

#[test]
fn a_trace_of_a_grammar_shows_a_shortest_derivation() {
    for (text, word, derivation) in [
        (EXAMPLE_4_9, "100", "X → Y0 → Y00 → 100"),
        ("S := abS | A\nA := S | [0-9]A | λ", "ab7", "S → abS → abA → ab7A → ab7"),
        ("q1 := q1 0 | λ", "0", "q1 → q1 0 → 0"),
        ("S := aS | λ", "", "S → λ"),
        (EXAMPLE_4_9, "12", "The grammar does not derive this word."),
    ] {
        let mut bench = Workbench::new().show_steps(true);
        bench.run(&grammar(text), word).unwrap();
        assert_eq!(bench.take_steps().lines().nth(2), Some(format!("  {derivation}").as_str()));
    }
}

#[test]
fn the_plane_has_every_path() {
    let folder = Folder::new("plot");
    folder.write("a.jff", automaton(EXAMPLE_4_1, "t").to_jff());
    folder.write("b.nfa", ZERO_ONE_TWO);
    folder.write("c.jff", automaton("paq qap pap qar rap", "q").to_jff());
    let calls = ["a.jff 1011000 10", "b.nfa 02", "c.jff aaa"];
    insta::assert_snapshot!(calls
        .map(|call| folder.lexgen(&format!("match {call} --plot")).stdout)
        .join("\n"));

    let ended = folder.lexgen("match a.jff 1011000 --plot -o a.svg");
    assert_eq!((ended.status, ended.stdout.as_str()), (0, "\"1011000\" is accepted\n"));
    let picture = folder.read("a.svg");
    let lines = |class| picture.matches(&format!("<line class=\"{class}\"")).count();
    assert_eq!((lines("accepting"), lines("rejecting")), (7, 7));
    assert_eq!(folder.lexgen("match a.jff 1011000 --plot --format svg").stdout, picture);
    assert_eq!(folder.lexgen("match a.jff 1 --plot -o a.png").status, 2);
    assert!(folder
        .lexgen(&format!("match a.jff {} --plot", "1".repeat(300)))
        .stderr
        .contains("limit"));
}
