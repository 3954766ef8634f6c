//! Inputs of the kinds that have broken other lexer generators.

use lexgen_macro::Lexer;

use crate::support::assert_items;

#[test]
fn backing_up_finds_the_longest_match() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Token {
        #[token("@@def")]
        Open,
        #[token("@@")]
        Pair,
        #[token("@")]
        At,
        #[regex("[def]+")]
        Prose,
        #[regex("[uv]")]
        Step,
        #[regex("[uv]*!")]
        Path,
        #[regex("[0-9]+(p[+-]?[0-9]+)?")]
        Quantity,
        #[regex("pt|px")]
        Unit,
    }

    assert_items!(Token, "@@de @@def@", "Pair(@@) Prose(de) Open(@@def) At(@)");
    assert_items!(Token, "vu!uvv", "Path(vu!) Step(u) Step(v) Step(v)");
    assert_items!(
        Token,
        "12pt 7p+3 5p+",
        "Quantity(12) Unit(pt) Quantity(7p+3) Quantity(5) ERR(p) ERR(+)"
    );
}

#[test]
fn no_rule_fires_on_empty_text() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("[0-7]*")]
        Digits,
    }

    assert_items!(Token, "17?3", "Digits(17) ERR(?) Digits(3)");
    assert_items!(Token, "", "");
}

#[test]
fn a_tie_goes_to_the_earlier_variant_and_then_to_skips() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "[a-z ]")]
    enum Token {
        #[regex("[ab]")]
        First,
        #[regex("[bc]")]
        Second,
    }

    assert_items!(Token, "a b c d", "First(a) First(b) Second(c)");
}

#[test]
fn the_stack_does_not_grow_with_the_input() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip r";[a-z ]*\n", skip("-", |_| ()), modes(Inner))]
    enum Token {
        #[token("go")]
        Go,
        #[regex("`([^`~]|~.)*`")]
        Quote,
        #[token("(", token::skip, mode(*), push = Inner)]
        Open,
    }

    let count = |text: String| Token::lexer(&text).map(Result::unwrap).count();
    let work = move || {
        assert_eq!(count(";hi\n-".repeat(100_000) + "go"), 1);
        assert_eq!(count(format!("`{}`", "~z".repeat(100_000))), 1);
        assert_eq!(count("(".repeat(100_000)), 0);
    };
    std::thread::Builder::new().stack_size(96 << 10).spawn(work).unwrap().join().unwrap();
}
