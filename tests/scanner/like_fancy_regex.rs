//! Under `first_match`, a rule matches what fancy-regex matches.

use fastrand::Rng;
use lexgen::Scanner;

use crate::oracle::{assert_tokens, Oracle};
use crate::random;

#[test]
fn random_patterns_match_alike() {
    let (blanks, rounds, mut compared) = (random::blanks(), random::rounds(200), 0);
    for seed in 0..rounds {
        let rng = &mut Rng::with_seed(seed);
        let patterns = Vec::from_iter((0..rng.usize(1..4)).map(|_| random::pattern(rng)));
        let builder = Scanner::builder().first_match(true).max_states(3000);
        let scanner = match patterns.iter().fold(builder, |builder, it| builder.rule(it)).build() {
            Ok(scanner) => scanner,
            Err(error) if error.to_string().contains("states") => continue,
            Err(error) => panic!("{patterns:?}: {error}"),
        };
        let Some(oracle) = Oracle::new(&patterns) else { continue };
        // The last text is long enough to be scanned in bulk.
        for count in (0..12).chain([600]) {
            let text = random::text(rng, count, &blanks);
            if let Some(expected) = oracle.tokens(&text) {
                assert_tokens(&scanner, &text, &expected, &patterns);
                compared += 1;
            }
        }
    }
    assert!(compared > 11 * rounds, "only {compared} texts were compared");
}

#[test]
fn the_longest_match_is_the_same_in_bulk_and_with_skips() {
    let blanks = random::blanks();
    let patterns =
        ["[ab]+", "a+ba", r"\s+", "é[^é]*é", "k$", "(?m)^s", r"[^\s😀]", r"\s*\n", "b(a*k)?", "a+"];
    for seed in 0..random::rounds(200) / 10 {
        let rng = &mut Rng::with_seed(seed);
        let rules = rng.choose_multiple(patterns, 5);
        let text = random::text(rng, 20_000, &blanks);
        // A rule that changes the mode keeps a scanner from scanning in bulk.
        let rule = |(at, pattern)| match at {
            0 => lexgen::scanner::Rule::new(pattern).skip(),
            _ => lexgen::scanner::Rule::new(pattern),
        };
        let builder =
            rules.iter().enumerate().map(rule).fold(Scanner::builder(), |all, it| all.rule(it));
        let plain = builder.clone().rule(lexgen::scanner::Rule::new("!").pop()).build().unwrap();
        assert_tokens(&builder.build().unwrap(), &text, &Vec::from_iter(plain.scan(&text)), &rules);
    }
}

#[test]
fn a_loop_around_an_empty_match_ends_as_in_the_regex_crate() {
    for pattern in
        ["(?:|a)*b?", "(?:a*|b)*", "(?:a??)+b", "(?:|a|b)+a", "(?:a?b?)*?a", "(?:b|a*?){2,}"]
    {
        let scanner = Scanner::first_match([pattern]).unwrap();
        let regex = regex::Regex::new(&format!("^(?:{pattern})")).unwrap();
        for text in ["a", "aab", "abab", "bba", "baab"] {
            let expected = regex.find(text).map(|found| found.end()).filter(|&end| end > 0);
            let (rule, span) = scanner.scan(text).next().unwrap();
            assert_eq!(rule.map(|_| span.end), expected, "{pattern} on {text}");
        }
    }
}
