//! Patterns may come from strangers.

use lexgen::scanner::Rule;
use lexgen::Scanner;

#[test]
fn errors_tell_the_rule_and_the_place() {
    let first = |pattern| Scanner::first_match(["a", pattern]);
    let results = [
        first("é(b"),
        first("a(?=bc)"),
        first("(?<=a)b"),
        first("(ab)++"),
        first(r"(a)\1"),
        first(r"a\b"),
        first(r"\p{Klingon}"),
        first(r"(?-u:\xFF)"),
        Scanner::new(["a(?!b)"]),
        Scanner::builder().rule(Rule::new("a").push("nowhere")).build(),
        Scanner::builder().max_states(100).rule("a").rule("[ab]*a[ab]{9}").build(),
        Scanner::from_spec("%%\na 1\n[z-a] 2\n"),
        Scanner::from_spec("%include \"Cargo.toml\"\n%%\na 1\n"),
    ];
    let reports = results.map(|result| {
        let error = result.unwrap_err();
        format!("{:?} {:?}\n{}\n", error.rule(), error.span(), &error as &dyn std::error::Error)
    });
    insta::assert_snapshot!(reports.join("\n"));
}

#[test]
fn patterns_past_a_limit_are_refused() {
    let patterns = [
        "((a{1000}){1000}){1000}".to_owned(),
        "((){4000000000}){4000000000}a{4000000000}".to_owned(),
        "[ab]*a[ab]{40}".to_owned(),
        r"\p{L}{5000}".to_owned(),
        r"\w".repeat(5000),
        r"(?i)[\x00-\x{10FFFF}]".repeat(2000),
        "(".repeat(5000) + &")".repeat(5000),
        "a".repeat(200_000),
        "(?!a)".repeat(10_000),
    ];
    for pattern in patterns {
        for is_first in [false, true] {
            let builder = Scanner::builder().max_states(1000).first_match(is_first);
            assert!(builder.rule(&pattern).build().is_err(), "{pattern:.40}");
        }
    }
}

#[test]
fn no_jumble_of_syntax_panics() {
    let pieces = [
        "a", "é", "(", ")", ")", "(?=", "(?!", "(?<n>", "(?-u)", "(?i)", "(?x) ", "#", "[", "]",
        "^", "$", "|", "+", "+", "?", "*", "{0}", "{1,2}", r"\", r"\b", r"\xFF", r"\s", ".", "&&",
        "\n",
    ];
    let (rng, mut built) = (&mut fastrand::Rng::with_seed(1), 0);
    for _ in 0..20 * crate::random::rounds(200) {
        let pattern: String = (0..rng.usize(1..8)).map(|_| rng.choice(pieces).unwrap()).collect();
        let builder =
            Scanner::builder().first_match(rng.bool()).bytes(rng.bool()).groups(rng.bool());
        match builder.rule(&pattern).build() {
            Ok(scanner) => {
                let (mut tokens, mut end) = (scanner.scan("aa é\n#"), 0);
                while let Some((_, span)) = tokens.next() {
                    assert!(
                        span.start == end && tokens.group("n").is_none_or(|it| it.end <= span.end)
                    );
                    end = span.end;
                }
                assert_eq!(end, 7, "{pattern}");
                built += 1;
            }
            Err(error) => assert!(pattern.get(error.span().unwrap()).is_some(), "{pattern}"),
        }
    }
    assert!(built > 400);
}
