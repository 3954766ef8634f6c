//! The lexers of each language, behind one interface.

use std::io::Read;

use crate::consumers::Consumer;
use crate::Token;

/// The lexers that run in this process. Each is used through its ordinary iterator.
pub trait Language {
    /// The program that flex made.
    const FLEX: &'static str;
    /// For each kind, its text if it has only one.
    const LITERALS: &'static [&'static str];

    fn spec(text: &str) -> impl Iterator<Item = Token>;
    fn derive(text: &str) -> impl Iterator<Item = Token>;
    fn spec_reader(reader: impl Read) -> impl Iterator<Item = Token>;
    fn derive_reader(reader: impl Read) -> impl Iterator<Item = Token>;
    fn logos(text: &str) -> impl Iterator<Item = Token>;
    /// The text ends in a NUL, which is no part of it.
    fn re2rust(text: &str) -> impl Iterator<Item = Token>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contestant {
    Logos,
    Spec,
    Derive,
    SpecReader,
    DeriveReader,
    Re2rust,
    Flex,
}

/// Feeds the tokens of each piece to a consumer. Every piece ends in a NUL for re2rust's sake.
pub fn run<L: Language, C: Consumer>(contestant: Contestant, pieces: &[&str]) -> C {
    #[inline(never)]
    fn feed<'t, C: Consumer, I: Iterator<Item = Token>>(
        pieces: &[&'t str],
        lexer: impl Fn(&'t str) -> I,
    ) -> C {
        let mut consumer = C::default();
        pieces.iter().for_each(|piece| consumer.consume(lexer(piece)));
        consumer
    }
    let bare = |piece: &'_ str| piece.len() - 1;
    match contestant {
        Contestant::Logos => feed(pieces, |piece| L::logos(&piece[..bare(piece)])),
        Contestant::Spec => feed(pieces, |piece| L::spec(&piece[..bare(piece)])),
        Contestant::Derive => feed(pieces, |piece| L::derive(&piece[..bare(piece)])),
        Contestant::SpecReader => feed(pieces, |p| L::spec_reader(&p.as_bytes()[..bare(p)])),
        Contestant::DeriveReader => feed(pieces, |p| L::derive_reader(&p.as_bytes()[..bare(p)])),
        Contestant::Re2rust => feed(pieces, L::re2rust),
        Contestant::Flex => unreachable!("flex has a process of its own"),
    }
}

/// The next [`Token`] of any of the Rust lexers, or a return of `None`.
#[macro_export]
macro_rules! next_token {
    ($lexer:expr) => {{
        let kind = $lexer.next()?.map_or(usize::MAX, |token| token as usize);
        let span = $lexer.span();
        (kind, span.start, span.end)
    }};
}

/// An iterator that adds no call of its own, as in a `for` loop over the lexer itself.
struct Inlined<F>(F);

impl<F: FnMut() -> Option<Token>> Iterator for Inlined<F> {
    type Item = Token;

    #[inline(always)]
    fn next(&mut self) -> Option<Token> {
        self.0()
    }
}

macro_rules! tokens {
    ($lexer:expr) => {{
        let mut lexer = $lexer;
        Inlined(
            #[inline(always)]
            move || Some(next_token!(lexer)),
        )
    }};
}

macro_rules! language {
    ($type:ident, $module:ident) => {
        #[allow(dead_code, clippy::all)]
        mod $module {
            include!(concat!(env!("OUT_DIR"), "/", stringify!($module), ".rs"));
            pub mod spec {
                include!(concat!(env!("OUT_DIR"), "/", stringify!($module), "_spec.rs"));
            }
            #[allow(unused)]
            pub mod re2rust {
                include!(concat!(env!("OUT_DIR"), "/", stringify!($module), "_re2rust.rs"));
            }
        }

        pub struct $type;

        impl Language for $type {
            const FLEX: &'static str = concat!(env!("OUT_DIR"), "/", stringify!($module), "_flex");
            const LITERALS: &'static [&'static str] = $module::LITERALS;

            fn spec(text: &str) -> impl Iterator<Item = Token> {
                tokens!($module::spec::Lexer::new(text))
            }

            fn derive(text: &str) -> impl Iterator<Item = Token> {
                tokens!($module::derived::Token::lexer(text))
            }

            fn spec_reader(reader: impl Read) -> impl Iterator<Item = Token> {
                tokens!($module::spec::Lexer::from_reader(reader))
            }

            fn derive_reader(reader: impl Read) -> impl Iterator<Item = Token> {
                tokens!($module::derived::Token::lexer_from_reader(reader))
            }

            fn logos(text: &str) -> impl Iterator<Item = Token> {
                $module::logos::Tokens::new(text)
            }

            fn re2rust(text: &str) -> impl Iterator<Item = Token> {
                let (mut position, mut mode) = (0, 0);
                Inlined(move || $module::re2rust::next(text.as_bytes(), &mut position, &mut mode))
            }
        }
    };
}

language!(C, c);
language!(CWithModes, modes);
language!(Json, json);
language!(JsonWithModes, json_modes);
language!(Rust, rust);
language!(Rescan, rescan);
