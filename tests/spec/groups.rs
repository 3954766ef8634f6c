//! Named groups in `scan`, beside the `regex` crate.

use fastrand::Rng;
use regex::Regex;
use serde_json::{json, Map, Value};

use crate::common::rounds;
use crate::support::{number, Sandbox};

/// A pattern that both read alike. No loop goes round on nothing, where lazy matchers differ.
fn pattern(random: &mut Rng, depth: usize, groups: &mut usize) -> String {
    let mut part = |random: &mut Rng| pattern(random, depth - 1, groups);
    let text = match random.usize(..if depth == 0 { 1 } else { 5 }) {
        0 => random.choice(["a", "b", "é", "[ab]", "[^a]", r"\p{Greek}", "."]).unwrap().to_owned(),
        1 => format!("{}{}", part(random), part(random)),
        2 => format!("({}|{})", part(random), part(random)),
        3 => {
            format!("({}){}", part(random), random.choice(["+", "+?", "{1,3}", "{1,2}?"]).unwrap())
        }
        _ => format!(
            "({}){}{}",
            part(random),
            random.choice(["*", "*?", "?", "??"]).unwrap(),
            part(random)
        ),
    };
    if random.usize(..3) > 0 {
        return text;
    }
    *groups += 1;
    format!("(?<g{groups}>{text})")
}

#[test]
fn a_group_is_what_the_regex_crate_finds_in_the_token() {
    let mut compared = 0;
    for seed in 0..rounds(40) {
        let (random, groups) = (&mut Rng::with_seed(seed), &mut 0);
        let head = format!("(?<all>{})", pattern(random, 3, groups));
        let tail = random.choice(["", "", "/b", "/[aλ]+", "/.*?b"]).unwrap();
        let input: String =
            (0..200).map(|_| random.choice(['a', 'a', 'b', 'é', 'λ', '\n']).unwrap()).collect();
        let sandbox = Sandbox::with_spec(format!("%option lazy\n%%\n{head}{tail} ;\n"));
        let whole = Regex::new(&format!("^{head}$")).unwrap();
        let tokens = sandbox.feed(&["scan", "spec.l", "--json"], &input).objects();
        for token in tokens.iter().filter(|token| !token["rule"].is_null()) {
            let (start, found) =
                (number(token, "start"), whole.captures(token["text"].as_str().unwrap()).unwrap());
            let expected = whole.capture_names().flatten().filter_map(|name| {
                let group = found.name(name)?;
                Some((name.to_owned(), json!([start + group.start(), start + group.end()])))
            });
            assert_eq!(
                token["groups"],
                Value::from(Map::from_iter(expected)),
                "{head}{tail} {token}"
            );
            compared += 1;
        }
    }
    assert!(compared > 500, "{compared}");
}

#[test]
fn scan_shows_the_groups_that_took_part() {
    let sandbox = Sandbox::with_spec(
        "%%\n(?<n>[0-9]+)(?<unit>px)?|#(?<n>[a-f]+) ;\n((?<word>[a-z]+)){-}(if)(?![(]) ;\n.|\\n ;\n",
    );
    let run = |flag| sandbox.feed(&["scan", "spec.l", flag], "12px#fa if").stdout;
    insta::assert_snapshot!(run("--json") + &run("--explain"));
}

#[test]
fn their_number_has_a_limit() {
    let check = |count: usize| {
        let groups = Vec::from_iter((0..count).map(|n| format!("(?<g{n}>a)"))).concat();
        Sandbox::with_spec(format!("%%\n{groups} ;\n")).run(&["check", "spec.l"])
    };
    check(100).assert(0, "");
    check(101).assert(1, "more groups than the limit of 100");
}

#[test]
fn so_has_what_must_be_remembered_to_find_them() {
    let ran = Sandbox::with_spec("%%\n(?<start>a*)a{1030} 1\n").run(&["check", "spec.l"]);
    ran.assert(1, "more than 1024 positions");
}
