//! One function for any enum, and names that a port brings along.

use lexgen_macro::Lexer;

mod any {
    struct Result;
    struct Iterator;
    const _: (Result, Iterator) = (Result, Iterator);

    lexgen_macro::lexer_traits!();
}

use self::any::{TokenLexer, Tokens};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s", extras = u8, skip_bom)]
enum Word<'s> {
    #[regex("[a-z]+", |lex| { lex.extras += 1; lex.slice() })]
    Any(&'s str),
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false, no_std, error = u8)]
enum Byte {
    #[token(b"\xFF")]
    Last,
}

struct Parser<'s, T: Tokens<'s>>(T::Lexer);

impl<'s, T: Tokens<'s, Extras = u8> + PartialEq> Parser<'s, T> {
    fn eat(&mut self, wanted: T) -> Option<(&'s str, usize, usize)> {
        self.0.peek()?.as_ref().ok().filter(|&token| *token == wanted)?;
        self.0.next();
        self.0.bump(1);
        *self.0.extras_mut() += 10;
        Some((self.0.slice(), self.0.line(), self.0.column()))
    }

    fn state(&self) -> (usize, &'s str, usize, u8) {
        (self.0.span().start, self.0.remainder(), self.0.source().len(), *self.0.extras())
    }
}

#[test]
fn a_parser_can_be_generic() {
    let mut parser = Parser::<Word>(Word::lexer("\n ab!c"));
    assert_eq!(parser.eat(Word::Any("b")), None);
    assert_eq!(parser.eat(Word::Any("ab")), Some(("ab!", 2, 2)));
    assert_eq!(parser.state(), (2, "c", 6, 11));
}

#[test]
fn so_can_the_kind_of_input() {
    fn ends<'s, S: ?Sized, T: Tokens<'s, S, Extras: Default>>(source: &'s S) -> Vec<(bool, usize)> {
        T::lexer(source).spanned().map(|(item, span)| (item.is_ok(), span.end)).collect()
    }

    assert_eq!(ends::<_, Word>("\u{FEFF}a ?"), [(true, 4), (false, 6)]);
    assert_eq!(ends::<[u8], Byte>(b"a\xFF"), [(false, 1), (true, 2)]);
}

#[test]
fn a_method_of_an_extension_trait_is_called_by_its_path() {
    trait FromZero {
        fn line(&self) -> usize;
    }

    impl<'s> FromZero for word::Lexer<'s, Word<'s>> {
        fn line(&self) -> usize {
            self.source()[..self.span().start].matches('\n').count()
        }
    }

    let lexer = Word::lexer("");
    assert_eq!((lexer.line(), FromZero::line(&lexer)), (1, 0));
}

mod with_a_glob {
    use self::word::Lexer;
    use super::*;

    #[derive(lexgen_macro::Lexer)]
    enum Word {
        #[token("a")]
        A,
    }

    #[test]
    fn paths_tell_the_derive_and_the_module_from_those_of_the_parent() {
        let lexer: Lexer<'_, Word> = Word::lexer("aa");
        assert_eq!(lexer.count() + Byte::lexer(b"").count(), 2);
    }
}

#[test]
fn the_users_own_operators_and_methods_have_room() {
    #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
    #[lexer(omit(end_line, set_line))]
    enum Shifted {
        #[token(">>")]
        Right,
    }

    impl<R> std::ops::Shr<R> for Shifted {
        type Output = R;

        fn shr(self, other: R) -> R {
            other
        }
    }

    impl shifted::Lexer<'_, Shifted> {
        fn end_line(&self) -> &'static str {
            "own"
        }
    }

    let mut lexer = Shifted::lexer(">>").morph::<Shifted>();
    assert_eq!((lexer.next().unwrap().unwrap() >> 7, lexer.end_line()), (7, "own"));
}
