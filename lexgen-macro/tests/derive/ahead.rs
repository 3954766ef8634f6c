//! Peeking, rewinding and cloning change nothing about the items.

use fastrand::Rng;
use lexgen_macro::Lexer;

use self::token::Mode;
use crate::support::random_texts;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip(" +", mode(*)), modes(Inner), extras = usize)]
pub enum Token {
    #[regex("[a-zé]+", |lex| lex.extras += 1)]
    Word,
    #[regex("[a-zé]", mode = Inner)]
    Letter,
    #[token("(", mode(*), push = Inner)]
    Open,
    #[token(")", mode(*), pop)]
    Close,
    #[token(">>", |lex| { lex.emit_prefix(Token::Angle, 1); lex.emit(Token::Open) })]
    #[token("<<", |lex| { lex.emit_prefix(Token::Angle, 1); token::Skip })]
    Angle,
    #[regex(r"\n[a-z]?", |lex| lex.truncate(1), mode(*))]
    Break,
    #[regex("'[^']*'", |lex| (lex.span().start, lex.line(), lex.column()))]
    Quoted((usize, usize, usize)),
    #[eof]
    End,
}

pub const PIECES: [&str; 12] = ["a", "bc", "é", " ", "(", ")", ")", ">>", "<<", "\n", "'", "?"];

#[test]
fn peeking_shows_the_next_item_and_leaves_the_current_one() {
    let mut rng = Rng::with_seed(1);
    for text in random_texts(&PIECES) {
        let (mut plain, mut peeking) = (Token::lexer(&text), Token::lexer(&text));
        loop {
            let peeks: Vec<_> = (0..rng.usize(0..3)).map(|_| peeking.peek().cloned()).collect();
            assert_eq!((peeking.span(), peeking.mode()), (plain.span(), plain.mode()));
            let item = plain.next();
            assert!(peeks.iter().all(|peeked| *peeked == item), "on {text:?}");
            assert_eq!((&peeking.next(), peeking.span()), (&item, plain.span()), "on {text:?}");
            if item.is_none() {
                break;
            }
        }
        assert_eq!(peeking.extras, plain.extras, "each callback runs once");
    }
}

#[test]
fn rewinding_and_cloning_repeat_the_items() {
    let mut rng = Rng::with_seed(2);
    for text in random_texts(&PIECES).take(1501) {
        let mut lexer = Token::lexer(&text).spanned();
        for expected in Token::lexer(&text).spanned() {
            if rng.bool() {
                lexer.peek();
            }
            if rng.u8(..8) == 0 {
                let (checkpoint, copy) = (lexer.checkpoint(), lexer.clone());
                assert_eq!(Vec::from_iter(lexer.by_ref().take(4)), Vec::from_iter(copy.take(4)));
                lexer.rewind(checkpoint);
            }
            assert_eq!(lexer.next(), Some(expected), "on {text:?}");
        }
        assert_eq!(lexer.next(), None);
    }
}

#[test]
fn a_peeked_item_is_scanned_again_after_a_change() {
    let mut lexer = Token::lexer("ab cd(e");
    assert_eq!(lexer.peek(), Some(&Ok(Token::Word)));
    lexer.switch_mode(Mode::Inner);
    assert_eq!((lexer.next(), lexer.slice()), (Some(Ok(Token::Letter)), "a"));

    lexer.peek();
    lexer.bump(4);
    assert_eq!(lexer.peek(), Some(&Ok(Token::Open)));
    lexer.truncate(4);
    assert_eq!((lexer.next(), lexer.slice()), (Some(Ok(Token::Letter)), "d"));
    assert_eq!(lexer.mode_depth(), 0);
}
