//! Lexing takes time in proportion to the input. The time is counted in the engine's own steps.

use crate::diagnostic::Source;
use crate::engine::steps;
use crate::pipeline;
use crate::properties::dice::Dice;
use crate::properties::{buffers, random, random_lexer, walks};
use crate::rules::{RuleSet, Unmatched};
use crate::runtime::bare::next_match;
use crate::runtime::scan::Scan;
use crate::tables::LexerTables;

/// The steps for all of `input`, of which `piece` more bytes are shown whenever the cursor asks.
fn count_steps(tables: &LexerTables, input: &[u8], piece: usize) -> usize {
    tables.load(Default::default(), |automaton| {
        steps::take();
        let (mut cursor, mut shown) = (walks::BareCursor::at(0), input.len().min(piece));
        loop {
            match next_match(automaton, &mut cursor, &input[..shown], shown == input.len()) {
                Scan::End => return steps::take(),
                Scan::Pause => shown = input.len().min(shown + piece),
                _ => {}
            }
        }
    })
}

/// Four times the input would take sixteen times the steps if it were scanned again for each token.
fn assert_linear(rules: &RuleSet, tables: &LexerTables, unit: &[u8], piece: usize) {
    let [short, long] =
        [10_000, 40_000].map(|bytes| count_steps(tables, &unit.repeat(bytes / unit.len()), piece));
    assert!(long < 5 * short + 40_000, "{short} and {long} on {} {rules:?}", unit.escape_ascii());
}

#[test]
fn rules_that_back_up_far_stay_linear() {
    let cases = [
        ("m+n ;\nm ;", "m"),
        ("m+n 1\nm 2", "m"),
        ("(mm)+n 1\n(mmm)+o 2\nm 3", "m"),
        ("m+n 1", "m"),
        ("\"/*\"([^*]|\\*+[^*/])*\\*+\"/\" ;\n[a-z]+ 1\n\" \"+ ;\n. 2", "/* a "),
        ("\\\"[^\"]*\\\" 1\n\\<[^>]*> 2\n. 3", "<a"),
        ("a[ab]*c 1\nb[ab]*d 2\n[ab] 3", "ab"),
        ("[a-z]+ 1", "m"),
    ];
    for (patterns, unit) in cases {
        let source = Source::new("rules.l", &format!("%%\n{patterns}\n"));
        let mut rules = crate::spec::read(&source, &Default::default()).spec.rule_set();
        for unmatched in [Unmatched::OneSymbol, Unmatched::UpToDeadEnd] {
            rules.unmatched = unmatched;
            let tables = pipeline::compile(&rules, 1000, &mut |_| {}).unwrap().tables;
            for piece in [1, 1000, usize::MAX] {
                assert_linear(&rules, &tables, unit.as_bytes(), piece);
            }
        }
    }
}

#[test]
fn random_rules_stay_linear_on_repeated_text() {
    for seed in 0..100 {
        let choices = super::choices(seed);
        let dice = &mut Dice::new(&choices);
        let Some((rules, compiled)) = random_lexer(dice) else { continue };
        let unit = random::input(dice, &rules, 3);
        // Trailing context is given back, and so may be scanned again.
        if !unit.is_empty() && rules.rules.iter().all(|rule| rule.trailing.is_none()) {
            assert_linear(&rules, &compiled.tables, &unit, usize::MAX);
        }
    }
}

#[test]
fn the_token_buffer_stays_linear_where_lanes_never_join() {
    let spec = "%%\n\\\"[^\"]*\\\" 1\nm+n 2\n[a-z] 3\n\" \" ;\n";
    let rules =
        crate::spec::read(&Source::new("rules.l", spec), &Default::default()).spec.rule_set();
    let words = "a b ".repeat(100);
    // One huge string, strings that a blind lane reads inside out, and matches that back up far.
    for (open, unit, close) in [("\"", "a ", "\""), ("", "\"a\" ", ""), ("", "m", "")] {
        let text = [&words, open, &unit.repeat(200_000 / unit.len()), close, &words].concat();
        let tables = pipeline::compile(&rules, 1000, &mut |_| {}).unwrap().tables;
        let [buffer, iterator] = buffers::count_steps(&rules, tables, text.as_bytes());
        assert!(buffer < iterator + 3 * text.len(), "{buffer} and {iterator} on {unit}");
    }
}

#[test]
fn a_scanner_stays_linear_with_look_aheads_and_possessive_repeats() {
    let cases = [
        (r"\s*[\r\n]|\s", " "),
        (r"\s++$|\s+(?=x)|\s", "\u{2003}"),
        (r"m+(?=n)|m", "m"),
        (r"(?:m(?!n))+o|m{1,3}+", "m"),
        (r"m.*?n|.", "mé"),
    ];
    for (pattern, unit) in cases {
        let scanner = crate::Scanner::first_match([pattern]).unwrap();
        let [short, long] = [10_000, 40_000].map(|count| {
            steps::take();
            assert!(scanner.scan(&(unit.repeat(count) + "!")).count() > count / 4);
            steps::take()
        });
        assert!(long < 5 * short + 40_000, "{short} and {long} for {pattern}");
    }
}
