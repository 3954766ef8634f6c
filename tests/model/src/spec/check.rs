//! Runs a real lexer beside the model.

use super::calls::State;
use super::model::Model;
use crate::text::Text;

/// Compares and clears what the two have noted.
#[track_caller]
pub fn compare(real: &mut State, model: &mut Model, text: &Text) {
    let (found, expected) = (std::mem::take(&mut real.log), std::mem::take(&mut model.extra.log));
    let agree = found.len() == expected.len()
        && expected.iter().zip(&found).all(|(expected, found)| expected.allows(found))
        && real.matches == model.extra.matches;
    assert!(agree, "{found:?}\nis not\n{expected:?}\nin {}", text.bytes.escape_ascii());
}

macro_rules! define {
    ($positions:ident, [$($absent:ident),*]) => {
        use std::io::Read;

        use super::calls::OUTSIDE_CALLS;
        use super::check::compare;
        use super::model::Model;
        use crate::dice::Dice;
        use crate::feed::{pieces, Reader};
        use crate::script::Scripts;
        use crate::text::{Positions, Text};

        pub fn check(dice: &mut Dice) {
            let (source, scripts) = (dice.below(3), Scripts::random(dice));
            let (text, state) = (Text::random(dice, source > 0), State { scripts, ..State::default() });
            let model = Model::new(&text, Positions::$positions, state.clone(), &[$(Call::$absent),*]);
            if source == 0 {
                check_breaks(dice, &text, &state);
                check_slice(dice, &text, model);
            } else if source == 1 {
                let may_block = dice.one_in(2);
                let reader = Reader::new(dice, &text.bytes, may_block);
                let has_blocked = reader.has_blocked.clone();
                let lexer = Lexer::from_reader_with_extra(reader, state);
                check_stream(dice, &text, model, lexer, |_, _| has_blocked.take());
            } else {
                let (mut chunks, mut is_finished) = (pieces(dice, &text.bytes), false);
                check_stream(dice, &text, model, Lexer::chunked_with_extra(state), |lexer, is_idle| {
                    let waits = !is_finished && (is_idle || lexer.extra.is_starved);
                    match waits.then(|| chunks.pop_front()) {
                        Some(Some(chunk)) => lexer.push(chunk),
                        Some(None) => (is_finished, ()) = (true, lexer.finish()),
                        None => {}
                    }
                    waits
                });
            }
        }

        fn item(item: &Result<Item, Error>) -> Item {
            item.clone().unwrap_or_else(|error| match error.kind() {
                ErrorKind::Unmatched => "Unmatched",
                ErrorKind::Action => "Action",
                ErrorKind::Misuse => "Misuse",
                ErrorKind::InvalidUtf8 => "InvalidUtf8",
                ErrorKind::Read(_) => "Read",
                _ => panic!("{error}"),
            })
        }

        /// Makes one of the calls that every source has. Returns whether it is one.
        fn call_on_any<S: yy::Source>(lexer: &mut Lexer<'_, S>, slice: String, call: Call, number: usize) -> bool {
            match call {
                Call::Look => {
                    let groups = (lexer.group("digits"), lexer.group_span("dot"));
                    let text = format!("{:?}", (lexer.span(), slice, lexer.condition() == INNER, groups));
                    let seen = Seen(text, Some((lexer.line(), lexer.column())), Some(lexer.end_line()));
                    lexer.extra.log.push(seen);
                }
                Call::SetLine => lexer.set_line(10 * number),
                Call::Begin => lexer.begin([INITIAL, INNER][number / 5]),
                _ => return false,
            }
            true
        }

        fn check_slice(dice: &mut Dice, text: &Text, mut model: Model) {
            let (mut lexer, mut saved) = (Lexer::with_extra(&text.mended, model.extra.clone()), None);
            for _ in 0..20 + text.bytes.len() / 2 {
                let found = lexer.next();
                if let Some(Err(error)) = &found {
                    assert_eq!(error.span(), lexer.span());
                }
                assert_eq!(found.as_ref().map(item), model.next(None), "{lexer:?} in {:?}", text.mended);
                for (call, number) in model.extra.scripts.draw(dice, &OUTSIDE_CALLS) {
                    let slice = lexer.slice().to_owned();
                    if call == Call::Remainder {
                        let seen = Seen::text(lexer.remainder());
                        lexer.extra.log.push(seen);
                    } else if !(call_on_any(&mut lexer, slice, call, number) || call_on_slice(&mut lexer, call, &mut saved)) {
                        continue;
                    }
                    model.call_from_outside(call, number);
                }
                compare(&mut lexer.extra, &mut model, text);
            }
        }

        /// Even what the model leaves open is the same wherever reads break.
        fn check_breaks(dice: &mut Dice, text: &Text, state: &State) {
            let mut whole = Lexer::with_extra(&text.mended, state.clone());
            let mut read = Lexer::from_reader_with_extra(Reader::new(dice, &text.bytes, false), state.clone());
            while let Some(item) = whole.next() {
                let found = (read.next(), read.span(), read.line(), read.column(), read.end_line());
                let expected = (Some(item), whole.span(), whole.line(), whole.column(), whole.end_line());
                assert_eq!(found, expected, "in {:?}", text.mended);
            }
            assert_eq!((read.next(), &read.extra.log), (None, &whole.extra.log), "in {:?}", text.mended);
        }

        /// `waits` tells whether the last call has met the end of what there was, and adds to that.
        fn check_stream<R: Read>(
            dice: &mut Dice,
            text: &Text,
            mut model: Model,
            mut lexer: ReaderLexer<R>,
            mut waits: impl FnMut(&mut ReaderLexer<R>, bool) -> bool,
        ) {
            for _ in 0..40 + 2 * text.bytes.len() {
                lexer.extra.is_starved = false;
                let found = lexer.next().as_ref().map(item);
                let has_waited = waits(&mut lexer, found.is_none());
                if has_waited && lexer.extra.is_starved {
                    // An action cannot wait. After what it has queued, one error ends lexing.
                    let rest = found.into_iter().chain(lexer.by_ref().map(|next| item(&next)));
                    let rest: Vec<_> = rest.skip_while(|&item| item == "Queued").collect();
                    assert!(matches!(rest[..], ["Read" | "Misuse"]), "{rest:?}");
                    waits(&mut lexer, true);
                    return assert_eq!(lexer.next(), None);
                }
                let expected = model.next(has_waited.then_some(lexer.extra.matches));
                let found = found.filter(|&item| !(has_waited && item == "Read"));
                assert_eq!(found, expected, "{lexer:?} in {}", text.bytes.escape_ascii());
                for (call, number) in model.extra.scripts.draw(dice, &OUTSIDE_CALLS[..4]) {
                    let slice = plain(lexer.slice());
                    if (call == Call::Begin || !has_waited) && call_on_any(&mut lexer, slice, call, number) {
                        model.call_from_outside(call, number);
                    }
                }
                compare(&mut lexer.extra, &mut model, text);
            }
        }
    };
}

pub(super) use define;
