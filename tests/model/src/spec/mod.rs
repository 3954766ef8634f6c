//! A spec's front, in three variants: each has more calls in its actions, and fewer from outside.

#![allow(dead_code, unused_imports, unused_mut, reason = "no variant makes every call")]

mod calls;
mod check;
mod input;
mod model;

pub mod steady {
    include!(concat!(env!("OUT_DIR"), "/steady.rs"));
    super::check::define!(Usual, [Unput, PushInput, PopInput]);

    type Saved<'s> = Option<yy::Checkpoint<'s, Item, Error>>;

    fn call_on_slice<'s>(lexer: &mut Lexer<'s>, call: Call, saved: &mut Saved<'s>) -> bool {
        match call {
            Call::Clone => *lexer = lexer.clone(),
            Call::Peek => {
                let seen = Seen::text(format!("{:?}", lexer.peek().map(item)));
                lexer.extra.log.push(seen);
            }
            Call::Checkpoint => *saved = Some(lexer.checkpoint()),
            _ => saved.clone().into_iter().for_each(|saved| lexer.rewind(saved)),
        }
        true
    }
}

pub mod editing {
    include!(concat!(env!("OUT_DIR"), "/editing.rs"));
    super::check::define!(Ruled, [PushInput, PopInput]);

    fn call_on_slice(lexer: &mut Lexer<'_>, _: Call, _: &mut Option<()>) -> bool {
        *lexer = lexer.clone();
        false
    }
}

pub mod including {
    include!(concat!(env!("OUT_DIR"), "/including.rs"));
    super::check::define!(Usual, []);

    fn call_on_slice(_: &mut Lexer<'_>, _: Call, _: &mut Option<()>) -> bool {
        false
    }
}
