//! The closure operations and the listing of words, beside their definitions.

use lexgen::workbench::{Automaton, Language, Operation, Workbench};

use crate::naive::{self, Nfa};
use crate::support::{lex, seeds, Folder};

#[test]
fn each_operation_gives_the_words_of_its_definition() {
    let words = naive::words(&['a', 'b', 'c'], 4);
    for (seed, mut rng) in seeds(60) {
        let (one, other) = (Nfa::random(&mut rng, &['a', 'b']), Nfa::random(&mut rng, &['b', 'c']));
        let [a, b] =
            &[&one, &other].map(|nfa| Language::from(nfa.to_automaton()).over("abc").unwrap());
        let is_run = |word: &str| {
            let mut ends = vec![0];
            for end in 1..=word.len() {
                let fits = ends.iter().any(|&start| one.accepts(&word[start..end]));
                ends.extend(fits.then_some(end));
            }
            ends.contains(&word.len())
        };
        let mut check = |operation, has: &dyn Fn(&str) -> bool| {
            let result: Automaton =
                Workbench::new().show_steps(rng.bool()).combine(operation).unwrap();
            let result = Nfa::of(&result, &['a', 'b', 'c']);
            for word in &words {
                assert_eq!(result.accepts(word), has(word), "seed {seed}, {word:?}");
            }
        };
        check(Operation::Union(a, b), &|word| one.accepts(word) || other.accepts(word));
        check(Operation::Intersection(a, b), &|word| one.accepts(word) && other.accepts(word));
        check(Operation::Difference(a, b), &|word| one.accepts(word) && !other.accepts(word));
        check(Operation::Concat(a, b), &|word| {
            (0..=word.len()).any(|at| one.accepts(&word[..at]) && other.accepts(&word[at..]))
        });
        check(Operation::Complement(a), &|word| !one.accepts(word));
        check(Operation::Reverse(a), &|word| one.accepts(&word.chars().rev().collect::<String>()));
        check(Operation::Star(a), &is_run);
    }
}

#[test]
fn words_are_listed_and_counted_in_order() {
    let all = naive::words(&['a', 'b', 'c'], 5);
    for (seed, mut rng) in seeds(100) {
        let nfa = Nfa::random(&mut rng, &['a', 'b', 'c']);
        let expected: Vec<_> = all.iter().filter(|word| nfa.accepts(word)).cloned().collect();
        let (language, bench) = (nfa.to_automaton().into(), Workbench::new());
        assert_eq!(Vec::from_iter(bench.words(&language, 5).unwrap()), expected, "seed {seed}");
        let counts =
            (0..=5).map(|n| expected.iter().filter(|word| word.len() == n).count().to_string());
        assert_eq!(bench.count_words(&language, 5).unwrap(), Vec::from_iter(counts), "seed {seed}");
    }
}

#[test]
fn long_words_cost_no_more_than_they_must() {
    let bench = Workbench::new();
    let counts = bench.count_words(&lex("[0-9]*"), 50).unwrap();
    assert_eq!(counts[50], format!("1{}", "0".repeat(50)));
    assert_eq!(bench.words(&lex("[ab]{60}c"), 100).unwrap().next(), Some("a".repeat(60) + "c"));
    assert_eq!(bench.words(&lex("ab?"), usize::MAX).unwrap().count(), 2);
    assert!(bench.count_words(&lex("a*"), usize::MAX).is_err());
}

#[test]
fn the_commands_take_their_inputs_in_order() {
    let folder = Folder::new("combine");
    folder.write("some.gr", "S -> aS | a");
    folder.write("two.l", "%%\nab  ;\nb  ;\n");
    let out = |call| folder.lexgen(call).stdout;
    assert_eq!(out("combine difference -e a* some.gr --to regex"), "\"\"\n");
    assert_eq!(out("combine concat some.gr -e b --to regex"), "a+b\n");
    assert_eq!(out("combine reverse two.l --to regex"), "ba?\n");
    assert_eq!(out("words -e b?a? --max-length 2 --empty ε"), "ε\na\nb\nba\n");
    assert_eq!(out("words some.gr --max-length 2 --count"), "0\t0\n1\t1\n2\t1\n");
    for call in ["combine union -e a", "combine star -e a -e b", "combine plus -e a", "words -e a"]
    {
        assert_eq!(folder.lexgen(call).status, 2, "{call}");
    }
}

#[test]
fn an_alphabet_bounds_complements_completion_and_open_classes() {
    let folder = Folder::new("alphabet");
    let out = |call: &str| folder.lexgen(call).stdout;
    for alphabet in ["abc", "a,b,c", "{a,b,c}", "a-c", "[a-c]"] {
        assert_eq!(
            out(&format!("words -e [^a]. --max-length 2 --alphabet {alphabet}")),
            "ba\nbb\nbc\nca\ncb\ncc\n"
        );
    }
    assert_eq!(out("words -e Σ --max-length 1 --alphabet +-,"), "+\n,\n-\n");
    assert_eq!(
        out("convert -e a* --to min --complete --alphabet ab"),
        "   δ   a   b\n→* q0  q0  ∅\n   ∅   ∅   ∅\n"
    );
    assert_eq!(out("combine complement -e a* --to regex"), "[^\\s\\S]\n");
    assert_eq!(out("combine complement -e a* --alphabet ab --to regex"), "a*b[ab]*\n");
    let stray = folder.lexgen("combine complement -e a|b --alphabet a --to regex");
    assert!(stray.stdout == "(aa+)?\n" && stray.stderr.contains("the alphabet lacks"), "{stray:?}");
}
