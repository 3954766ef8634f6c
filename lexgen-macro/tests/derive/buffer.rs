//! The token buffer has the items of the iterator, at once and after edits.

use std::collections::HashSet;

use fastrand::Rng;
use lexgen_macro::Lexer;

use crate::support::random_texts;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(buffer, modes(Inner), skip(r"[ \n]+", mode(*)), skip(r"/\*(?s:.)*?\*/"))]
#[lexer(error(usize, |lex| lex.span().start))]
pub enum Token {
    #[regex(r"[a-z\p{Greek}\p{Han}\p{Lt}é]+")]
    Word,
    #[token("if")]
    If,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    #[regex("[0-9]+", |_| 0, followed_by = r"\.\.")]
    Number(u8),
    #[regex("[a-z]", mode = Inner)]
    Letter,
    #[token("(", mode(*), push = Inner)]
    Open,
    #[token(")", mode(*), pop)]
    Close,
    #[token(">>", |lex| lex.emit_prefix(Token::Angle, 1))]
    #[token("<<", |lex| { lex.emit_prefix(Token::Angle, 1); token::Skip })]
    Angle,
    #[token("[", |lex| lex.remainder().find(']').map(|end| lex.bump(end + 1)))]
    Bracketed,
    #[token("?", |lex| lex.peek().is_some())]
    Question,
    #[token("!", |lex| lex.clone().next().is_some())]
    Bang,
    #[regex("(?m)^#", |lex| (lex.line(), lex.column()))]
    Place((usize, usize)),
    #[regex("@+", |lex| lex.truncate(1))]
    At,
    #[eof]
    End,
}

#[rustfmt::skip]
const PIECES: [&str; 22] = [
    "a", "if", "é", " ", " ", "\n", "12", "999", "..", "(", ")", ")", ">>", "<<", "[", "]", "?", "!a", "#", "@@", "/*", "*/",
];

#[test]
fn any_edits_leave_the_items_of_a_fresh_lexer() {
    let mut rng = Rng::with_seed(5);
    for mut text in random_texts(&PIECES).take(600) {
        let mut tokens = Token::tokenize(&text);
        for _ in 0..6 {
            assert_eq!(
                Vec::from_iter(&tokens),
                Vec::from_iter(Token::lexer(&text).spanned()),
                "{text:?}"
            );
            let bounds: Vec<_> = (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
            let first = rng.usize(..bounds.len());
            let range = bounds[first]..bounds[(first + rng.usize(..3)).min(bounds.len() - 1)];
            let new = if rng.bool() { PIECES[rng.usize(..PIECES.len())] } else { "" };
            text.replace_range(range.clone(), new);
            tokens.relex(&text, range, new.len());
        }
    }
}

#[test]
fn long_texts_have_the_items_of_the_iterator_in_any_script() {
    let mut rng = Rng::with_seed(6);
    for round in 0..40 {
        let words = [["a ", "if ", "7 "], ["λόγος ", "é ", "字 "]][round % 2];
        let mut piece = |_| match rng.usize(..2 + round * round) {
            0 => PIECES[rng.usize(..PIECES.len())],
            _ => words[rng.usize(..words.len())],
        };
        let text: String = (0..3000).map(&mut piece).collect();
        assert!(Token::tokenize(&text).iter().eq(Token::lexer(&text).spanned()), "{text:?}");
    }
}

#[test]
fn an_edit_touches_only_the_tokens_near_it() {
    let mut text = "if (a b) word 12 /* note */\n".repeat(2000);
    let mut tokens = Token::tokenize(&text);
    let place = text.len() / 2 + "if (a b) wo".len();
    assert_eq!(tokens.index_at(place), Some(7005));
    text.insert(place, ' ');
    let change = tokens.relex(&text, place..place, 1);
    assert_eq!((change.old, change.new), (7005..7006, 7005..7007));
    assert_eq!(tokens.get(7006), Some((Ok(Token::Word), place + 1..place + 3)));
    assert_eq!((tokens.len(), tokens.index_at(place), tokens.get(14002)), (14002, None, None));
}

#[test]
fn tokens_and_gaps_may_be_longer_than_a_block() {
    let mut text =
        format!("a {} b{}c /*{}*/ d", "x".repeat(70_000), " ".repeat(70_000), "é".repeat(40_000));
    let mut tokens = Token::tokenize(&text);
    for (place, new) in
        [(0, "if "), (30_000, " "), (70_010, "y"), (5, "/*"), (140_000, "*/"), (0, "")]
    {
        assert!(tokens.iter().eq(Token::lexer(&text).spanned()), "before {new:?}");
        text.insert_str(place, new);
        tokens.relex(&text, place..place, new.len());
    }
}

#[test]
#[should_panic(expected = "replacing 1..9 of 3 bytes by 0 does not make a text of 1")]
fn a_range_must_fit_the_text() {
    Token::tokenize("a b").relex("a", 1..9, 0);
}

#[test]
fn a_line_can_be_lexed_in_the_state_that_the_last_one_left() {
    let (mut state, mut states, mut kinds) = (token::State::default(), HashSet::new(), Vec::new());
    for line in ["ab (", "cd (", ") e)", "fg"] {
        let mut lexer = Token::resume(line, state);
        kinds.extend(
            lexer.by_ref().flatten().filter(|token| matches!(token, Token::Word | Token::Letter)),
        );
        state = lexer.state();
        states.insert(state.clone());
    }
    assert_eq!(kinds, [Token::Word, Token::Letter, Token::Letter, Token::Letter, Token::Word]);
    assert_eq!((states.len(), state), (3, Default::default()));
}

#[test]
fn tokens_may_borrow_and_a_lexer_may_have_state_or_no_unsafe_code() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(buffer, forbid_unsafe, utf8 = false, extras = usize, skip " ")]
    enum Counted<'s> {
        #[regex("[a-z]+")]
        Word(&'s [u8]),
        #[token(",", |lex| { lex.extras += 1; lex.extras })]
        Comma(usize),
    }

    let text = b"ab, c,\xff".repeat(100);
    assert!(Counted::tokenize(&text).iter().eq(Counted::lexer(&text).spanned()));
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(buffer, skip " ")]
enum Swapping<'s> {
    #[regex("[a-zé]+")]
    Word(&'s str),
    #[token("!", |lex| *lex = Swapping::lexer("é é"))]
    Swap,
}

#[test]
fn no_match_is_taken_from_an_input_that_a_callback_has_replaced() {
    let text = format!("{0}! {0}", "one two ".repeat(200));
    let tokens = Swapping::tokenize(&text);
    assert_eq!(Vec::from_iter(&tokens), Vec::from_iter(Swapping::lexer(&text).spanned()));
    assert_eq!(tokens.get(402), Some((Ok(Swapping::Word("é")), 3..5)));
}
