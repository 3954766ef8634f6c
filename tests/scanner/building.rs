//! What the builder and a spec add to plain patterns.

use lexgen::scanner::Rule;
use lexgen::Scanner;

/// The tokens as one line, such as `0(ab) -(?)`.
fn show(scanner: &Scanner, text: &str) -> String {
    let word = |(rule, span): (Option<usize>, _)| {
        format!(
            "{}({})",
            rule.map_or("-".into(), |rule| rule.to_string()),
            text.get::<std::ops::Range<_>>(span).unwrap()
        )
    };
    Vec::from_iter(scanner.scan(text).map(word)).join(" ")
}

#[test]
fn no_rule_and_no_text_are_fine() {
    assert_eq!(show(&Scanner::new([""; 0]).unwrap(), "aé"), "-(a) -(é)");
    assert_eq!(show(&Scanner::new(["", "a*"]).unwrap(), "ab"), "1(a) -(b)");
    assert_eq!(show(&Scanner::first_match(["|a", "a"]).unwrap(), "a"), "1(a)");
    assert_eq!(show(&Scanner::new(["a"]).unwrap(), ""), "");
}

#[test]
fn without_first_match_two_repeats_are_not_possessive() {
    assert_eq!(show(&Scanner::new(["a++a"]).unwrap(), "aa"), "0(aa)");
    assert_eq!(show(&Scanner::first_match(["a++a"]).unwrap(), "aa"), "-(a) -(a)");
}

#[test]
fn a_byte_order_mark_is_a_character() {
    assert_eq!(show(&Scanner::new(["a"]).unwrap(), "\u{FEFF}a"), "-(\u{FEFF}) 0(a)");
}

#[test]
fn a_pop_of_nothing_keeps_the_mode() {
    let builder = Scanner::builder().rule(Rule::new("<").switch("tag"));
    let scanner = builder.rule(Rule::new(">").mode("tag").pop()).build().unwrap();
    assert_eq!(show(&scanner, "><>><"), "-(>) 0(<) 1(>) 1(>) -(<)");
}

#[test]
fn groups_are_found_in_bulk_and_before_a_look_ahead() {
    let rule = r"(?<key>[a-z]+)(?:=(?<value>[0-9]+))?(?!\S)";
    let builder = Scanner::builder().first_match(true).groups(true).rule(rule);
    let scanner = builder.rule(Rule::new(" ").skip()).build().unwrap();
    let text = "ab=12 c ".repeat(500);
    let (mut tokens, mut found) = (scanner.scan(&text), Vec::new());
    while tokens.next().is_some() {
        found
            .push(["key", "value", "other"].map(|name| tokens.group(name).map(|span| &text[span])));
    }
    assert_eq!(found, [[Some("ab"), Some("12"), None], [Some("c"), None, None]].repeat(500));
}

#[test]
fn text_rules_pass_over_what_is_not_utf8() {
    let scanner = Scanner::first_match([r"\S+(?!\S)|\S"]).unwrap();
    let bytes = b"a\xE8\xAA b\xFF".repeat(200);
    let spans = Vec::from_iter(scanner.scan_bytes(&bytes).map(|(_, span)| span));
    assert!(spans.windows(2).all(|two| two[0].end == two[1].start));
    assert_eq!(spans.last().unwrap().end, bytes.len());
    let matched = scanner.scan_bytes(&bytes).filter(|token| token.0.is_some());
    assert!(matched.map(|(_, span)| bytes[span.start]).eq(b"ab".repeat(200)));
}

#[test]
fn a_spec_may_have_trailing_context_and_empty_tokens() {
    let scanner =
        Scanner::from_spec("%x B\n%%\na+/b+c 1\n\"\"/b BEGIN(B);\n<B>\"\"/c BEGIN(B);\n<B>b 2\n")
            .unwrap();
    assert_eq!(show(&scanner, "aabbc"), "0(aa) 1() 3(b) 3(b) -(c)");
}

#[test]
fn threads_share_a_scanner() {
    let scanner = Scanner::new(["a"]).unwrap();
    let (twin, tokens) = (scanner.clone(), scanner.scan("aaa"));
    std::thread::scope(|scope| {
        let counts = [scope.spawn(move || twin.scan("aa").count()), scope.spawn(|| tokens.count())];
        assert_eq!(counts.map(|count| count.join().unwrap()), [2, 3]);
    });
}
