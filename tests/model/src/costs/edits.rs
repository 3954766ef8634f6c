//! An edit costs no more than a pass over the input, and a typed letter far less.

use lexgen_macro::Lexer;

use super::{assert_linear, SMALL, UNCLOSED};
use crate::steps;

#[derive(Lexer, Clone, PartialEq)]
#[lexer(buffer, tables_only, modes(Round, Square), extras = Vec<usize>)]
#[lexer(skip(" ", mode(*)), skip(r"/\*(?s:.)*?\*/"), skip("\n *", |lex| lex.extras = vec![lex.slice().len()]))]
enum Token {
    #[regex("[a-z]+|[*/]")]
    Word,
    #[token("(", mode(*), push = Round)]
    #[token("[", mode(*), push = Square)]
    Open,
    #[token("@", |lex| lex.line())]
    Line(usize),
}

/// The steps of a pass, and those of an edit.
fn edit(input: &str, place: usize, new: &str) -> [usize; 2] {
    let (mut tokens, mut text) = (Token::tokenize(input), input.to_owned());
    text.replace_range(place..place + 1, new);
    steps::take();
    Token::tokenize(&text);
    let pass = steps::take();
    tokens.relex(&text, place..place + 1, new.len());
    [pass, steps::take()]
}

#[test]
fn edits_that_bear_on_all_later_tokens() {
    let sparse_lines = "a ".repeat(20) + "\n";
    let cases = [
        ("@ a\n", "\n"),
        ("(((((", "["),
        (UNCLOSED, "/"),
        ("/* a @\n", "\n/"),
        (&sparse_lines, "("),
    ];
    for (unit, new) in cases {
        assert_linear(unit, |input| _ = edit(input, 0, new));
        let [pass, again] = edit(&unit.repeat(10 * SMALL), 0, new);
        assert!(again <= pass + pass / 10, "{again} steps for {pass} on {unit:?}");
    }
}

#[test]
fn lines_are_counted_once_for_tokens_that_lie_far_apart() {
    let unit = "a\n".repeat(3000) + "@";
    let [small, large] = [5, 50].map(|count| edit(&unit.repeat(count), 0, "\n")[1]);
    assert!(large <= 12 * small, "{small} and {large} steps");
}

#[test]
fn a_letter_costs_a_small_part_of_a_pass() {
    let input = "a b\n  c\n".repeat(50 * SMALL);
    let [pass, letter] = edit(&input, input.len() / 2, "x");
    assert!(200 * letter < pass, "{letter} steps for {pass}");
}

#[test]
fn equal_states_share_their_memory() {
    #[derive(Clone, PartialEq)]
    struct Large(Vec<u8>);

    impl Default for Large {
        fn default() -> Large {
            Large(vec![0; 100_000])
        }
    }

    #[derive(Lexer)]
    #[lexer(buffer, extras = Large)]
    enum Letter {
        #[regex("a+", |lex| lex.extras.0[0] ^= 1)]
        #[regex(" +")]
        Any,
    }

    let (input, mut buffer) = ("aaaaaaa ".repeat(5000), None);
    let kept =
        allocation_counter::measure(|| buffer = Some(Letter::tokenize(&input))).bytes_current;
    assert!(buffer.is_some() && kept < 300_000, "{kept} bytes");
}
