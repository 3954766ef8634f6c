//! Runs a real lexer beside the model.

macro_rules! define {
    ($positions:ident) => {
        use std::io::Read;

        use token::{Stream, StreamError};

        use super::calls::STREAM_CALLS;
        use super::model::Model;
        use crate::dice::Dice;
        use crate::feed::{pieces, Reader};
        use crate::text::{Positions, Text};

        const LOOK: [(Call, usize); 1] = [(Call::Look, 0)];

        pub fn check(dice: &mut Dice) {
            let (source, mut scripts) = (dice.below(3), Scripts::random(dice));
            let text = Text::random(dice, source > 0);
            TEXT.set(text.mended.clone());
            // A callback that has moved on sees less than a small `lookahead` of its `remainder`.
            let lookahead = (source > 0 && dice.one_in(3)).then(|| dice.below(20));
            if lookahead.is_some() {
                scripts.forbid(0);
            }
            let model = Model::new(&text, Positions::$positions, scripts);
            if source == 0 {
                check_slice(dice, &text, model);
            } else if source == 1 {
                let stream = Stream::with_extras(Reader::new(dice, &text.bytes, true), scripts);
                check_stream(dice, &text, model, stream, lookahead, |_| false);
            } else {
                let mut chunks = pieces(dice, &text.bytes).into_iter().map(Some).chain([None]);
                let stream = Stream::chunked_with_extras(scripts);
                check_stream(dice, &text, model, stream, lookahead, |stream| {
                    let feed = |chunk: Option<Vec<u8>>| match chunk {
                        Some(chunk) => stream.push(chunk),
                        None => stream.finish(),
                    };
                    chunks.next().map(feed).is_some()
                });
            }
        }

        fn check_slice(dice: &mut Dice, text: &Text, mut model: Model<'_>) {
            let mut lexer = Token::lexer_with_extras(&text.mended, model.scripts);
            let (mut saved, mut model_saved) = (None, None);
            for _ in 0..20 + text.bytes.len() / 2 {
                let mut script = model.scripts.draw(dice, &CALLS);
                script.truncate(4 * dice.below(2));
                script.push((Call::Next, 0));
                let found = (perform(&mut lexer, &script, &mut saved), lexer.extras);
                let expected = (model.perform(&script, &mut model_saved), model.scripts);
                assert_eq!(
                    found,
                    expected,
                    "{script:?} to {:?} in {:?}",
                    lexer.span(),
                    text.mended
                );
            }
        }

        /// `feed` gives the stream more input, and tells whether there was any.
        fn check_stream<R: Read>(
            dice: &mut Dice,
            text: &Text,
            mut model: Model<'_>,
            mut stream: Stream<R, Token>,
            lookahead: Option<usize>,
            mut feed: impl FnMut(&mut Stream<R, Token>) -> bool,
        ) {
            if let Some(bytes) = lookahead {
                stream = stream.lookahead(bytes);
            }
            let (input, mut ends) = (text.bytes.escape_ascii(), 0);
            for _ in 0..40 + 2 * text.bytes.len() {
                let (found, waits) = match stream.next() {
                    None => (None, feed(&mut stream)),
                    Some(Err(StreamError::Read(_))) => (None, true),
                    Some(Err(StreamError::Token(()))) => (Some(item(&Err(()))), false),
                    Some(Err(error)) => (Some(format!("{error:?}")), false),
                    Some(Ok(token)) => (Some(item(&Ok(token))), false),
                };
                model.pause = waits.then_some((stream.extras().count, stream.span().end));
                assert_eq!(found, model.next(true), "at {:?} in {input}", stream.span());
                assert_eq!(*stream.extras(), model.scripts, "at {:?} in {input}", stream.span());
                ends += usize::from(found.is_none() && !waits);
                if ends > 2 {
                    return;
                }
                if stream.span().end < Positions::$positions.first(&text.mended) || dice.one_in(2) {
                    continue;
                }
                let lines = (stream.line(), stream.column(), stream.end_line());
                let groups = (stream.group("digits"), stream.group_span("dot"));
                let look = format!("{:?}", (stream.span(), plain(stream.slice()), lines, groups));
                let expected = model.perform(&LOOK, &mut None).concat();
                assert!(expected.starts_with(&look), "{look} {expected} in {input}");

                let script = model.scripts.draw(dice, &STREAM_CALLS);
                let found = stream.with_lexer(|lexer| perform(lexer, &script, &mut None));
                assert_eq!(found, model.perform(&script, &mut None), "{script:?} in {input}");
                if dice.one_in(3) {
                    let found = stream.with_lexer(|lexer| lexer.peek().map(item));
                    model.pause = found.is_none().then_some((stream.extras().count, 0));
                    let expected = model.perform(&[(Call::Peek, 0)], &mut None).concat();
                    assert_eq!(
                        format!("{found:?}"),
                        expected,
                        "after {:?} in {input}",
                        stream.span()
                    );
                }
            }
        }
    };
}

pub(super) use define;
