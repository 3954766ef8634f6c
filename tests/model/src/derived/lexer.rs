//! The real lexer, and how it makes each call.

macro_rules! define {
    ($($settings:tt)*) => {
        use token::{Checkpoint, FilterResult, Mode};

        use super::calls::{called, Call, Item, CALLS, TEXT};
        use crate::rules::length_of;
        use crate::script::Scripts;
        use crate::text::plain;

        #[derive(lexgen_macro::Lexer, Clone, Debug)]
        #[lexer(extras = Scripts, modes(Inner), $($settings)*)]
        #[lexer(skip r"[ \t]+", skip r"/\*(?s:.)*?\*/")]
        enum Token {
            #[regex(r"\r\n?|\n")]
            Break,
            #[token("if")]
            If,
            #[regex("[a-zé🦀]+")]
            Word,
            #[regex("(?m)^#")]
            Hash,
            #[regex("[0-9]+", followed_by = r"\.\.")]
            From,
            #[regex("[0-9]+")]
            Number,
            #[regex(r"\.\.?|/|\*|%")]
            Mark,
            #[regex(r"%(?<digits>[0-9]+)(?<dot>\.)?", not_followed_by = "[a-zé]")]
            Share,
            #[regex(r#""[^"]*""#)]
            String,
            #[token("(", mode(*), push = Inner)]
            Open,
            #[token(")", mode = Inner, pop)]
            Close,
            #[regex("[^()@]+", mode = Inner)]
            Text,
            #[regex("@[a-z]*", run_script, mode(*))]
            #[eof(run_script)]
            Called(Item),
            Emitted,
        }

        #[derive(lexgen_macro::Lexer)]
        #[lexer(extras = Scripts)]
        enum Other {
            #[regex(r"/\*(?s:.)*?\*/|(?s:.)", priority = 1)]
            Piece,
        }

        type Lexer<'s> = token::Lexer<'s, Token>;

        fn item(item: &Result<Token, ()>) -> Item {
            match item {
                Ok(Token::Called(answers)) => answers.clone(),
                Ok(token) => format!("{token:?}"),
                Err(()) => "Error".into(),
            }
        }

        fn run_script(lexer: &mut Lexer<'_>) -> FilterResult<Item, ()> {
            let (script, ending) = lexer.extras.next(&CALLS);
            let answers = perform(lexer, &script, &mut None);
            match ending {
                0 | 1 => FilterResult::Skip,
                2 => FilterResult::Error(()),
                _ => FilterResult::Emit(called(&answers)),
            }
        }

        fn perform<'s>(
            lexer: &mut Lexer<'s>,
            script: &[(Call, usize)],
            saved: &mut Option<Checkpoint<'s, Token>>,
        ) -> Vec<String> {
            let mut answers = Vec::new();
            for &(call, number) in script {
                let mode = [Mode::Initial, Mode::Inner][number / 5];
                match call {
                    Call::Remainder => {
                        answers.push(plain(&lexer.remainder()[..length_of(lexer.remainder(), 9)]));
                    }
                    Call::Look => {
                        let lines = (lexer.line(), lexer.column(), lexer.end_line());
                        let mode = (lexer.mode() == Mode::Inner, lexer.mode_depth());
                        let groups = (lexer.group("digits"), lexer.group_span("dot"));
                        let token = (lexer.span(), plain(lexer.slice()), lines, groups);
                        answers.push(format!("{token:?} {mode:?}"));
                    }
                    Call::Bump => {
                        let end = lexer.span().end;
                        lexer.bump(TEXT.with_borrow(|text| length_of(&text[end..], number)));
                    }
                    Call::Truncate => lexer.truncate(number),
                    Call::Emit => lexer.emit(Token::Emitted),
                    Call::EmitPrefix => lexer.emit_prefix(Token::Emitted, number),
                    Call::SetLine => lexer.set_line(10 * number),
                    Call::Switch => lexer.switch_mode(mode),
                    Call::Push => (0..1 + 70 * (number / 6)).for_each(|_| lexer.push_mode(mode)),
                    Call::Pop => lexer.pop_mode(),
                    Call::Peek => answers.push(format!("{:?}", lexer.peek().map(item))),
                    Call::Next => answers.push(format!("{:?}", lexer.next().as_ref().map(item))),
                    Call::Checkpoint => *saved = Some(lexer.checkpoint()),
                    Call::Rewind => saved.clone().into_iter().for_each(|saved| lexer.rewind(saved)),
                    Call::Clone => *lexer = lexer.clone(),
                    Call::Morph => {
                        let mut other = lexer.clone().morph::<Other>();
                        other.by_ref().take(number / 2).for_each(drop);
                        // Its own way to count must not leak into the other's.
                        other.column();
                        *lexer = other.morph();
                    }
                }
            }
            answers
        }
    };
}

pub(super) use define;
