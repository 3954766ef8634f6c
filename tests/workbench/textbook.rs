//! Worked examples from a compiler course, each with its known answer.

use lexgen::workbench::{
    DfaMethod, EnfaMethod, Language, Linearity, MinMethod, NfaMethod, RegexMethod, Syntax,
    Workbench,
};

use crate::support::{accepts, difference, edges, grammar, lex, regex};

pub const EXAMPLE_4_1: &str = "p0p p1p p1q q0r r0s s0t";
const EXAMPLE_4_2: &str = "p0p p1p p1q q0r r0s s0t q1r";
const EXAMPLE_4_5: &str = "p0p p1p p1q q1r r0s r1q s0t";
pub const EXAMPLE_4_6: &str = "p0p p~q q1q q~r r2r";
const EXAMPLE_4_10: &str = "paq par qaq qbs ras sbr";
pub const QUOTIENT: &str = "p0r p1q r0q r1s q0q q1t s0s s1s t0t t1t";
pub const LAMBDA_CYCLE: &str = "paq qaq qar qas qbp qbr q~s rbp rbs r~r r~s s~r";
pub const KLEENE: &str = "a0b a1c b0a b1c c0b c1b";
pub const EXAMPLE_4_9: &str = "X := Z0 | Y0 | 0 | 1\nY := Y0 | 1\nZ := Z2 | 2\n";
const EXAMPLE_4_11: &str = include_str!("../../docs/tutorial/literals.gr");

fn subsets(language: &Language, method: DfaMethod) -> Vec<String> {
    let dfa = Workbench::new().dfa(language, method).unwrap();
    assert!(dfa.is_deterministic());
    let mut names: Vec<_> = dfa.state_names().into_iter().map(String::from).collect();
    names.sort_by_key(|name| (name.len(), name.clone()));
    names
}

/// The size of the minimal DFA, on which all methods agree.
fn minimal(language: &Language) -> usize {
    let [first, others @ ..] = [MinMethod::Hopcroft, MinMethod::Moore, MinMethod::Table]
        .map(|method| Workbench::new().min(language, method).unwrap());
    assert!(others.iter().all(|other| other.to_string() == first.to_string()));
    first.state_count()
}

#[test]
fn counts_of_subsets_and_minimal_states() {
    for (moves, accepting, subset_count, minimal_count) in [
        (EXAMPLE_4_1, "t", 5, 5),
        (EXAMPLE_4_2, "t", 8, 8),
        (EXAMPLE_4_5, "t", 5, 5),
        (EXAMPLE_4_6, "r", 3, 3),
        (EXAMPLE_4_10, "s", 7, 7),
        (QUOTIENT, "st", 5, 3),
        (LAMBDA_CYCLE, "ps", 3, 2),
        (KLEENE, "bc", 3, 3),
    ] {
        let language = edges(moves, accepting);
        assert_eq!(subsets(&language, DfaMethod::Subset).len(), subset_count, "{moves}");
        assert_eq!(minimal(&language), minimal_count, "{moves}");
    }
}

#[test]
fn examples_4_1_to_4_4_name_their_subsets() {
    let first = edges(EXAMPLE_4_1, "t");
    assert_eq!(subsets(&first, DfaMethod::Subset), ["p", "pq", "pr", "ps", "pt"]);
    assert!(accepts(&first, "1011000"));
    let second = subsets(&edges(EXAMPLE_4_2, "t"), DfaMethod::Subset);
    assert_eq!(second, ["p", "pq", "pr", "ps", "pt", "pqr", "prs", "pst"]);
}

#[test]
fn example_4_5_needs_one_pair_of_ones() {
    let language = edges(EXAMPLE_4_5, "t");
    assert_eq!(difference(&language, &lex("[01]*(11)+00")), None);
    assert_eq!(difference(&language, &lex("[01]*(11)*00")).as_deref(), Some("00"));
}

#[test]
fn example_4_6_without_lambda_moves() {
    let language = edges(EXAMPLE_4_6, "r");
    assert_eq!(subsets(&language, DfaMethod::LambdaFree), ["p", "r", "qr", "pqr"]);
    for (method, accepting) in
        [(NfaMethod::Closure, &["p", "q", "r"][..]), (NfaMethod::Start, &["p", "r"])]
    {
        let nfa = Workbench::new().nfa(&language, method).unwrap();
        assert!(!nfa.has_lambda_moves());
        assert_eq!(nfa.targets("p", Some('0')), ["p", "q", "r"]);
        assert_eq!(nfa.targets("p", Some('1')), ["q", "r"]);
        assert_eq!(nfa.targets("p", Some('2')), ["r"]);
        assert_eq!(nfa.accepting_names(), accepting);
    }
}

#[test]
fn examples_4_7_and_4_8_go_to_a_grammar_and_back() {
    let dfa = edges("p0p p1q q0r q1q r0s r1q s0t s1q t0p t1q", "t");
    assert_eq!(difference(&dfa, &edges(EXAMPLE_4_1, "t")), None);
    let mut bench = Workbench::new();
    let text = bench.grammar(&dfa, Linearity::Right).unwrap().to_string();
    assert_eq!(text, "p := 0p | 1q\nq := 0r | 1q\nr := 0s | 1q\ns := 0t | 1q | 0\nt := 0p | 1q\n");
    let [back, original] =
        [grammar(&text), dfa].map(|form| bench.enfa(&form, EnfaMethod::Thompson).unwrap());
    assert_eq!(back.to_string(), original.to_string());
}

#[test]
fn example_4_9_goes_from_left_to_right() {
    let right = Workbench::new().grammar(&grammar(EXAMPLE_4_9), Linearity::Right).unwrap();
    assert_eq!(right.to_string(), "X := 2Z | 1Y | 0 | 1\nY := 0Y | 0\nZ := 2Z | 0\n");
}

#[test]
fn regexes_of_example_4_10_and_of_kleene() {
    for (language, known) in [
        (edges(EXAMPLE_4_10, "s"), "a+b(ba)*|aa(ba)*"),
        (edges(KLEENE, "bc"), "0*1((0|1)0*1)*((0|1)(00)*)?|0(00)*"),
    ] {
        assert_eq!(difference(&language, &lex(known)), None);
        for method in [RegexMethod::Arden, RegexMethod::Kleene] {
            let found = Workbench::new().regex(&language, method).unwrap().to_string();
            assert_eq!(difference(&lex(&found), &lex(known)), None);
            assert!(found.len() <= known.len() * 3 / 2, "{found} is hard to read");
        }
    }
}

#[test]
fn example_4_11_numeric_literals() {
    let literals = grammar(EXAMPLE_4_11);
    assert_eq!(minimal(&literals), 8);
    for separator in [" ", ";"] {
        for word in ["-277", "3.1416", "0.87E-5", "0", "+0", "3.", "1.E+"] {
            assert!(accepts(&literals, &format!("{word}{separator}")), "{word}");
            assert!(!accepts(&literals, word), "{word} needs its separator");
        }
        for word in ["007", ".5", "1E+5", "1.5E5"] {
            assert!(!accepts(&literals, &format!("{word}{separator}")), "{word}");
        }
    }
}

#[test]
fn example_4_12_by_both_of_thompsons_variants() {
    let language = regex("(0+1)*1000", Syntax::Plus);
    for (method, states) in [(EnfaMethod::Thompson, 24), (EnfaMethod::Compact, 16)] {
        let enfa = Workbench::new().enfa(&language, method).unwrap();
        assert_eq!(enfa.state_count(), states);
        assert_eq!(subsets(&enfa.into(), DfaMethod::Subset).len(), 6);
    }
    assert_eq!(minimal(&language), 5);
}

#[test]
fn the_quotient_is_stable_after_one_round() {
    let mut bench = Workbench::new().show_steps(true);
    let minimal = bench.min(&edges(QUOTIENT, "st"), MinMethod::Moore).unwrap();
    assert_eq!(minimal.state_names(), ["p", "qr", "st"]);
    assert!(bench.take_steps().contains("Q/E2 = Q/E1 = {p} {q,r} {s,t}\n"));
}

#[test]
fn a_lambda_cycle_is_followed_once() {
    let verdict = Workbench::new().run(&edges(LAMBDA_CYCLE, "ps"), "aab").unwrap();
    assert_eq!(verdict.states(), ["p", "r", "s"]);
}

#[test]
fn four_derivatives() {
    assert_eq!(subsets(&regex("a+(ba*/λ)/ba+", Syntax::Slash), DfaMethod::Derivatives).len(), 4);
}

#[test]
fn an_optional_last_letter_needs_three_states() {
    let language = lex("(a|b)*ab?");
    assert_eq!(minimal(&language), 3);
    assert!(!accepts(&language, "abb"));
}

#[test]
fn the_dragon_book_numbers_its_states_from_0_to_10() {
    let nfa = Workbench::new().enfa(&lex("(a|b)*abb"), EnfaMethod::Aho).unwrap();
    let expected = "11\n0\n10\n0 2 ~ 1 ~ 7\n1 2 ~ 2 ~ 4\n2 1 a 3\n3 1 ~ 6\n4 1 b 5\n5 1 ~ 6\n\
                    6 2 ~ 1 ~ 7\n7 1 a 8\n8 1 b 9\n9 1 b 10\n10 0\n";
    assert_eq!(nfa.to_nfa(), expected);
}

#[test]
fn example_4_1_reaches_5_of_its_32_subsets() {
    let all = Workbench::new().dfa(&edges(EXAMPLE_4_1, "t"), DfaMethod::Powerset).unwrap();
    assert_eq!(all.state_count(), 32);
    assert_eq!(all.to_string().matches("unreachable").count(), 27);
    assert_eq!(
        Workbench::new().remove_unreachable(&all).state_names(),
        ["p", "pq", "pr", "ps", "pt"]
    );
}
