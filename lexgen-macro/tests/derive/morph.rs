//! One enum's lexer hands its position to another's.

use lexgen_macro::Lexer;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(extras = u8, skip r"\s")]
enum Outer {
    #[token("<")]
    Open,
    #[token("[", inner_length)]
    Bracketed(usize),
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = u32, no_std)]
enum Inner<'s> {
    #[regex("[a-z]+")]
    Word(&'s str),
    #[regex(r"[>\]]")]
    Close,
}

fn inner_length(lexer: &mut outer::Lexer<Outer>) -> usize {
    let mut inner = lexer.clone().morph::<Inner>();
    let length = inner.by_ref().take_while(|item| *item != Ok(Inner::Close)).count();
    *lexer = inner.morph_default_extras();
    length
}

#[test]
fn the_position_and_the_extras_carry_over() {
    let mut outer = Outer::lexer_with_extras("\n <ab>[c]<", 7);
    assert_eq!((outer.next(), outer.line()), (Some(Ok(Outer::Open)), 2));

    let mut inner: inner::Lexer<Inner> = outer.morph();
    assert_eq!((inner.span(), inner.extras), (2..3, 7));
    assert_eq!((inner.next(), inner.line(), inner.column()), (Some(Ok(Inner::Word("ab"))), 2, 3));
    inner.next();

    let outer = inner.morph_map_extras::<Outer, _>(|extras| extras as u8 + 1);
    assert_eq!(outer.extras, 8);
    let outer = outer.morph_with_extras::<Outer>(9);
    assert_eq!(Vec::from_iter(outer), [Ok(Outer::Bracketed(1)), Ok(Outer::Open)]);
}

#[test]
fn partial_input_stays_partial() {
    let mut inner = outer::Lexer::<Outer>::new_partial("ab").morph::<Inner>();
    assert_eq!((inner.next(), inner.remainder()), (None, "ab"));
}
