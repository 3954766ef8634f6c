//! The expansion works whatever names the user has taken.

#![allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]

mod crowded {
    struct Result;
    struct Option;
    struct Error;
    struct Some;
    struct None;
    struct Ok;
    struct Err;
    struct Default;
    struct Into;
    struct usize;
    struct str;
    mod core {}
    mod std {}
    const lex: u8 = 0;
    const rule: u8 = 0;
    const source: u8 = 0;
    const extras: u8 = 0;
    const reader: u8 = 0;
    const mode: u8 = 0;

    macro_rules! matches {
        () => {};
    }
    macro_rules! assert {
        () => {};
    }
    macro_rules! debug_assert {
        () => {};
    }
    macro_rules! write {
        () => {};
    }
    macro_rules! vec {
        () => {};
    }

    #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
    #[lexer(modes(Mode, r#type), skip(" ", |_| ()))]
    pub enum Token {
        #[token("a")]
        Error,
        #[token("b", |_| true)]
        Extras,
        #[token("c", |_| 1, push = r#type)]
        Output(u8),
        #[eof]
        Item,
    }
}

#[test]
fn the_prelude_may_be_shadowed() {
    use crowded::Token::{self, *};
    assert_eq!(
        Vec::from_iter(Token::lexer("a bc")),
        [Ok(Error), Ok(Extras), Ok(Output(1)), Ok(Item)]
    );
}

#[test]
fn two_derives_share_a_function_and_its_items() {
    use lexgen_macro::Lexer;

    struct Local(u8);

    fn local(_: &mut lexer_of_first::Lexer<First>) -> Local {
        Local(1)
    }

    #[derive(Lexer)]
    #[lexer(module = lexer_of_first)]
    enum First {
        #[token("a", local)]
        A(Local),
    }

    #[derive(Lexer)]
    enum Type {
        #[token("b", |_| r#type::Filter::Emit(()))]
        B,
    }

    assert!(matches!(First::lexer("a").next(), Some(Ok(First::A(Local(1))))));
    assert!(matches!(Type::lexer("b").next(), Some(Ok(Type::B))));
}

#[test]
fn a_macro_can_write_the_enum() {
    macro_rules! tokens {
        ($name:ident, $extras:ty, $($variant:ident = $text:literal => $callback:expr),*) => {
            #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
            #[lexer(extras = $extras)]
            enum $name {
                $(#[token($text, $callback)] $variant(u8),)*
            }
        };
    }

    tokens!(Token, u8, A = "a" => |lex| lex.extras + 1, B = "b" => |lex| lex.slice().parse().ok());
    assert_eq!(Vec::from_iter(Token::lexer("ab")), [Ok(Token::A(1)), Err(())]);
}

#[test]
fn the_names_in_the_signatures_may_be_taken() {
    #[derive(Default)]
    struct R;

    #[derive(lexgen_macro::Lexer)]
    #[lexer(extras = R)]
    enum Token {
        #[token("a")]
        A,
    }

    #[derive(lexgen_macro::Lexer)]
    enum Borrowed<'any> {
        #[token("a")]
        A(&'any str),
    }

    assert_eq!(Token::lexer_from_reader(&b"aa"[..]).count() + Borrowed::lexer("a").count(), 3);
}
