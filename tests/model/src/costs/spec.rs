#![allow(dead_code, reason = "a test needs only some of a lexer")]

use std::hint::black_box;

use super::{assert_bounded, assert_linear, flawed, Trickle, UNCLOSED};

mod steady {
    include!(concat!(env!("OUT_DIR"), "/steady_costs.rs"));
}

mod bare {
    include!(concat!(env!("OUT_DIR"), "/bare_costs.rs"));
}

mod editing {
    include!(concat!(env!("OUT_DIR"), "/editing_costs.rs"));
}

#[test]
fn calls_between_tokens() {
    type Lexer<'s> = steady::Lexer<'s>;
    let calls: [fn(&mut Lexer<'_>); 5] = [
        |lexer| _ = black_box((lexer.line(), lexer.column(), lexer.end_line())),
        |lexer| *lexer = lexer.clone(),
        |lexer| _ = black_box((lexer.peek().is_some(), lexer.column())),
        |lexer| {
            lexer.peek();
            lexer.begin(steady::INITIAL);
        },
        |lexer| {
            let before = lexer.checkpoint();
            lexer.nth(2);
            black_box(lexer.column());
            lexer.rewind(before);
        },
    ];
    for (index, call) in calls.into_iter().enumerate() {
        for unit in [UNCLOSED, "?\t(", "=\r\n"] {
            println!("call {index} on {unit:?}");
            assert_linear(unit, |input| {
                let mut lexer = Lexer::new(input);
                while lexer.next().is_some() {
                    call(&mut lexer);
                }
            });
        }
    }
}

/// The rules of `worst.l` say what each of these calls.
const UNITS: [&str; 14] =
    ["(", "?", "?\n", "=", "/* << ", "R", "L", "\"a\n", "\"a\t", "Q", "G", "GGé", "a", "/* ! "];

#[test]
fn calls_in_actions() {
    for unit in UNITS {
        println!("on {unit:?}");
        assert_linear(unit, |input| _ = black_box(steady::Lexer::new(input).count()));
        assert_linear(unit, |input| {
            _ = steady::Lexer::from_reader(Trickle(&flawed(input))).count()
        });
    }
}

#[test]
fn without_std_only_rejecting_costs_a_logarithm_more() {
    let lex = |input: &str| _ = black_box(bare::Lexer::new(input).count());
    UNITS
        .into_iter()
        .filter(|unit| !["R", "L"].contains(unit))
        .for_each(|unit| assert_linear(unit, lex));
    let [small, large] = super::costs("R", lex);
    assert!(large.steps < 14 * small.steps, "{} and {} steps", small.steps, large.steps);
    assert_eq!(large.allocated, 0);
}

#[test]
fn text_that_is_put_back() {
    for unit in ["U", "/* U ", "U?\n", "W", "W ", "/* WWWW "] {
        println!("on {unit:?}");
        assert_linear(unit, |input| _ = black_box(editing::Lexer::new(input).count()));
        assert_linear(unit, |input| {
            _ = editing::Lexer::from_reader(Trickle(input.as_bytes())).count()
        });
    }
}

#[test]
fn a_stream_forgets_what_it_has_read() {
    for unit in ["ab \n", "U?", "(Q)"] {
        assert_bounded(unit, |input| _ = editing::Lexer::from_reader(input.as_bytes()).count());
    }
}

#[test]
fn the_lexer_counts_its_steps() {
    assert!(super::costs(UNCLOSED, |input| _ = steady::Lexer::new(input).count())[0].steps > 4000);
}
