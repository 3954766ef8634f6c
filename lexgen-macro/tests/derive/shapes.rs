//! Enums with generics and other unusual shapes.

use std::borrow::Cow;

use lexgen_macro::Lexer;

#[test]
fn type_parameters_are_given_or_stay_generic() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type S = &str, type N = u8)]
    enum Given<S, N: Copy> {
        #[regex("[a-z]+")]
        Name(S),
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
        Number(N),
    }

    #[derive(Lexer, Debug, PartialEq)]
    enum Generic<N, const SKIP: usize = 0>
    where
        N: std::str::FromStr,
    {
        #[regex("[0-9]+", |lex| lex.slice()[SKIP..].parse::<N>().ok())]
        Number(N),
    }

    assert_eq!(Vec::from_iter(Given::lexer("a1")), [Ok(Given::Name("a")), Ok(Given::Number(1))]);
    assert_eq!(Generic::<f32, 1>::lexer("12").next(), Some(Ok(Generic::Number(2.0))));
    assert_eq!(Generic::<u8>::lexer_from_reader(&b"12"[..]).next(), Some(Ok(Generic::Number(12))));
}

#[test]
fn any_lifetime_can_be_that_of_the_input() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = Vec<&'s str>, error(&'a str, |lex| lex.slice()))]
    enum Implicit<'a> {
        #[regex("[a-z]+", |lex| { lex.extras.push(lex.slice()); Cow::from(lex.slice()) })]
        Name(Cow<'a, str>),
    }

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = 'i, extras = &'s str)]
    enum Named<'s, 'i> {
        #[token("a")]
        Input(&'i str),
        #[token("b", |lex| lex.extras)]
        State(&'s str),
    }

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = none, extras = &'s u8)]
    enum Fresh<'s> {
        #[token("a", |lex| lex.extras)]
        State(&'s u8),
    }

    assert_eq!(Vec::from_iter(Implicit::lexer("a?")), [Ok(Implicit::Name("a".into())), Err("?")]);
    let named = Named::lexer_with_extras("ab", "x");
    assert_eq!(Vec::from_iter(named), [Ok(Named::Input("a")), Ok(Named::State("x"))]);
    let outlives_input = Fresh::lexer_with_extras(&String::from("a"), &1).next();
    assert_eq!(outlives_input, Some(Ok(Fresh::State(&1))));
}

#[test]
fn variants_without_rules_have_any_shape() {
    #[allow(dead_code)]
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(crate = some::path, export_dir = "unused")]
    #[repr(u8)]
    enum Token {
        #[token("a")]
        A = 1 << 2,
        #[cfg(any())]
        #[token("b")]
        Absent,
        Pair(u8, u8),
        #[end]
        Named {
            field: u8,
        },
    }

    #[derive(Lexer, Debug, PartialEq)]
    enum Empty {}

    assert_eq!(Vec::from_iter(Token::lexer("ab")), [Ok(Token::A), Err(())]);
    assert_eq!(Vec::from_iter(Empty::lexer("é")), [Err(())]);
}

#[test]
fn extras_need_no_default() {
    struct Counter<'c>(&'c mut usize);
    struct Plain(u8);

    #[derive(Lexer)]
    #[lexer(extras = Counter<'s>)]
    enum Borrowing {
        #[token("a", |lex| *lex.extras.0 += 1)]
        A,
    }

    #[derive(Lexer)]
    #[lexer(extras = Plain)]
    enum Owning {
        #[token("a", |lex| lex.extras.0 == 1)]
        A,
    }

    let mut count = 0;
    Borrowing::lexer_with_extras("aa", Counter(&mut count)).for_each(drop);
    assert_eq!(count, 2);
    assert!(owning::Stream::<_, Owning>::with_extras(&b"a"[..], Plain(1)).all(|item| item.is_ok()));
}

#[test]
fn extras_keep_their_own_elided_lifetimes() {
    #[derive(Lexer)]
    #[lexer(extras = fn(&str) -> bool)]
    enum Token {
        #[token("a", |lex| (lex.extras)(&lex.slice().to_uppercase()))]
        A,
    }

    assert!(Token::lexer_with_extras("a", |text| text == "A").all(|item| item.is_ok()));
}

#[test]
fn a_lexer_can_go_to_another_thread() {
    let lexer = crate::modes::Token::lexer("a b");
    assert_eq!(std::thread::spawn(|| lexer.count()).join().unwrap(), 3);
}
