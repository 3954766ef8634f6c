use std::hint::black_box;

use super::{assert_bounded, assert_linear, flawed, Trickle, UNCLOSED};

#[derive(lexgen_macro::Lexer, Clone, Debug, PartialEq)]
#[lexer(modes(Inner), tab = 8, skip(r"\s+", mode(*)), skip(r"/\*(?s:.)*?\*/", mode(*)))]
enum Token {
    #[regex("[a-z]+|[*/]", mode(*))]
    Plain,
    #[token("(", mode(*), push = Inner)]
    Open,
    #[token("?", |lex| { lex.peek(); lex.column() + lex.end_line() })]
    #[token("%", |lex| { *lex = lex.clone().morph::<Other>().morph(); lex.peek().iter().count() })]
    #[token("[", |lex| lex.remainder().len().min(1))]
    Number(usize),
    #[token("3", |lex| lex.bump(3))]
    #[token("<", |lex| while !lex.slice().ends_with('>') { lex.bump(1) })]
    #[regex("E+", |lex| while lex.slice().len() > 1 { lex.emit_prefix(Token::Plain, 1) })]
    Long,
}

#[derive(lexgen_macro::Lexer, Clone)]
#[lexer(skip r"/\*(?s:.)*?\*/")]
enum Other {
    #[regex("(?s:.)")]
    Symbol,
}

type Lexer<'s> = token::Lexer<'s, Token>;

fn at_each_token(call: impl Fn(&mut Lexer<'_>)) -> impl Fn(&str) {
    move |input| {
        let mut lexer = Token::lexer(input);
        while lexer.next().is_some() {
            call(&mut lexer);
        }
    }
}

fn look(lexer: &Lexer<'_>) {
    black_box((lexer.line(), lexer.column(), lexer.end_line()));
}

#[test]
fn calls_between_tokens() {
    let calls: [fn(&mut Lexer<'_>); 10] = [
        |lexer| look(lexer),
        |lexer| lexer.set_line(1),
        |lexer| _ = lexer.peek(),
        |lexer| lexer.truncate(1),
        |lexer| lexer.bump(lexer.remainder().len().min(1)),
        |lexer| *lexer = lexer.clone(),
        |lexer| {
            lexer.peek();
            lexer.push_mode(token::Mode::Inner);
        },
        |lexer| {
            let before = lexer.checkpoint();
            lexer.nth(2);
            look(lexer);
            lexer.rewind(before);
        },
        |lexer| {
            let mut ahead = lexer.clone();
            ahead.next();
            look(&ahead);
        },
        |lexer| {
            let mut other = lexer.clone().morph::<Other>();
            other.next();
            *lexer = other.morph();
        },
    ];
    for (index, call) in calls.into_iter().enumerate() {
        for unit in [UNCLOSED, "a\t( ", "ab\n"] {
            println!("call {index} on {unit:?}");
            assert_linear(unit, at_each_token(call));
        }
    }
}

#[test]
fn a_checkpoint_kept_at_each_push() {
    assert_linear("( ", |input| {
        let mut lexer = Token::lexer(input);
        black_box(Vec::from_iter(std::iter::from_fn(|| lexer.next().map(|_| lexer.checkpoint()))));
    });
}

#[test]
fn lines_of_checkpoints_that_were_taken_before_any_was_asked_for() {
    let input = "a\n".repeat(10_000);
    let mut lexer = Other::lexer(&input);
    let kept = Vec::from_iter(std::iter::from_fn(|| lexer.next().map(|_| lexer.checkpoint())));
    crate::steps::take();
    for checkpoint in kept.into_iter().rev() {
        lexer.rewind(checkpoint);
        black_box(lexer.line());
    }
    // Only a kind's first lexer is in this case, so there is no second size to compare with.
    assert!(crate::steps::take() < 50 * input.len());
}

#[test]
fn calls_in_callbacks() {
    for unit in ["?", "?\t", "?\n", "%", "E"] {
        println!("on {unit:?}");
        assert_linear(unit, at_each_token(|lexer| look(lexer)));
    }
}

#[test]
fn callbacks_that_peek_at_each_other_take_a_constant_stack() {
    let counts = || ["?", "%"].map(|unit| Token::lexer(&unit.repeat(5000)).count());
    let thread = std::thread::Builder::new().stack_size(256 << 10).spawn(counts).unwrap();
    assert_eq!(thread.join().unwrap(), [5000; 2]);
}

#[test]
fn streams_that_come_a_byte_at_a_time() {
    for unit in [UNCLOSED, "a", "/* ! ", "!", "3abc", "[ "] {
        println!("on {unit:?}");
        assert_linear(unit, |input| {
            let bytes = flawed(input);
            let mut stream = Token::lexer_from_reader(Trickle(&bytes));
            while stream.next().is_some() {
                black_box((stream.line(), stream.column()));
                stream.with_lexer(|lexer| _ = lexer.peek());
            }
        });
    }
}

#[test]
fn a_callback_that_bumps_a_byte_at_a_time() {
    // The run time looks at none of these bytes, so the callback counts them.
    #[derive(lexgen_macro::Lexer)]
    enum Tag {
        #[token("<", |lex| while !lex.slice().ends_with('>') { crate::steps::count(1); lex.bump(1) })]
        Whole,
    }

    assert_linear(&"a".repeat(1000), |input| {
        let input = format!("<{}>", &input[..input.len() / 20]);
        assert_eq!(Tag::lexer_from_reader(input.as_bytes()).count(), 1);
    });
}

#[test]
fn a_stream_forgets_what_it_has_read() {
    for unit in ["ab \n", "3abc", "<ab>"] {
        assert_bounded(unit, |input| {
            let mut stream = Token::lexer_from_reader(input.as_bytes());
            while stream.next().is_some() {
                black_box(stream.line());
            }
        });
    }
}

#[test]
fn the_lexer_counts_its_steps() {
    assert!(super::costs(UNCLOSED, at_each_token(|_| {}))[0].steps > 4000);
}

#[test]
fn a_buffer_takes_few_bytes_a_token() {
    #[derive(lexgen_macro::Lexer, Clone)]
    #[lexer(buffer, skip " ")]
    enum Bare {
        #[regex("[a-z]+|;")]
        Token,
    }

    let (input, mut buffer) = ("some words;".repeat(10_000), None);
    let kept = allocation_counter::measure(|| buffer = Some(Bare::tokenize(&input))).bytes_current;
    assert_eq!(buffer.map(|buffer| buffer.len()), Some(30_000));
    assert!(kept < 8 * 30_000, "{kept} bytes");
}
