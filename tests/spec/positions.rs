//! `scan` obeys the options for positions, as a generated lexer does.

use crate::support::{number, Sandbox};

const RULES: &str = "%%\nx return 1;\n.|\\n ;\n";

/// The offset, line and column of each `x`, and what `scan` has said.
fn scan(options: &str, input: &str) -> (Vec<[usize; 3]>, String) {
    let ran = Sandbox::with_spec(format!("{options}\n{RULES}"))
        .feed(&["scan", "--json", "spec.l"], input);
    let tokens = ran.objects().into_iter().filter(|token| number(token, "rule") == 1);
    (
        tokens
            .map(|token| ["start", "line", "column"].map(|field| number(&token, field)))
            .collect(),
        ran.stderr,
    )
}

#[test]
fn lines_and_columns_are_counted_as_the_spec_says() {
    let input = "é🦀x\tx\r\nx\rx";
    let cases = [
        ("", [[6, 1, 3], [8, 1, 5], [11, 2, 1], [13, 2, 3]]),
        ("%option columns=\"bytes\"", [[6, 1, 7], [8, 1, 9], [11, 2, 1], [13, 2, 3]]),
        ("%option columns=\"utf16\" tab=\"8\"", [[6, 1, 4], [8, 1, 9], [11, 2, 1], [13, 2, 3]]),
        ("%option newline=\"any\"", [[6, 1, 3], [8, 1, 5], [11, 2, 1], [13, 3, 1]]),
    ];
    for (options, expected) in cases {
        assert_eq!(scan(options, input), (expected.to_vec(), String::new()), "{options}");
    }
}

#[test]
fn a_line_end_may_be_cut_by_a_read() {
    let (places, _) = scan("%option newline=\"any\"", &"x\r\n".repeat(50_000));
    assert!(places.into_iter().eq((0..50_000).map(|index| [3 * index, index + 1, 1])));
}

#[test]
fn a_byte_order_mark_is_pointed_out_unless_the_lexer_skips_it_too() {
    for options in ["%option skip-bom", "%option skip-bom bytes"] {
        assert_eq!(scan(options, "\u{FEFF}x"), (vec![[3, 1, 1]], String::new()));
    }
    insta::assert_snapshot!(scan("", "\u{FEFF}x").1);
    let ran = Sandbox::with_spec("%option bytes\n%%\nx ;\n").feed(&["scan", "spec.l"], "\u{FEFF}x");
    assert!(ran.stderr.contains("%option skip-bom"), "{ran:#?}");
}

#[test]
fn a_wrong_value_is_told_the_right_ones() {
    let spec = format!("%option columns=\"words\" tab=\"0\" newline=\"crlf\"\n{RULES}");
    insta::assert_snapshot!(Sandbox::with_spec(spec).run(&["check", "spec.l"]).stderr);
}
