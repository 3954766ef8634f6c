//! What an editor needs of the token buffer.

use std::cell::Cell;
use std::collections::HashSet;

use fastrand::Rng;
use lexgen_macro::Lexer;

thread_local!(static CALLS: Cell<usize> = const { Cell::new(0) });

fn count() {
    CALLS.set(CALLS.get() + 1);
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(buffer, extras = Vec<usize>, skip " +", skip(r"(\n *)+", line_break), eof(|lex| indent(lex, 0)))]
enum Outline {
    #[regex("[a-z]+")]
    Word,
    Indent,
    Dedent,
}

fn line_break(lex: &mut outline::Lexer<Outline>) -> Result<(), ()> {
    count();
    indent(lex, lex.slice().rsplit('\n').next().map_or(0, str::len))
}

fn indent(lex: &mut outline::Lexer<Outline>, width: usize) -> Result<(), ()> {
    while lex.extras.last().is_some_and(|&open| open > width) {
        lex.extras.pop();
        lex.emit(Outline::Dedent);
    }
    if width > lex.extras.last().copied().unwrap_or(0) {
        lex.extras.push(width);
        lex.emit(Outline::Indent);
    }
    Ok(())
}

#[test]
fn user_state_follows_edits_and_keeps_them_local() {
    let (rng, mut text) = (&mut Rng::with_seed(1), "a b\n  c\n     d e\n  f\n".repeat(1000));
    let mut tokens = Outline::tokenize(&text);
    for _ in 0..100 {
        let (start, new) =
            (rng.usize(..text.len() - 3), rng.choice(["", " ", "\n", "x", "\n   y"]).unwrap());
        let range = start..start + rng.usize(..3);
        text.replace_range(range.clone(), new);
        CALLS.set(0);
        tokens.relex(&text, range, new.len());
        assert!(CALLS.get() < 200, "{} of 4,000 lines were lexed", CALLS.get());
        assert!(tokens.iter().eq(Outline::lexer(&text).spanned()));
    }
}

#[test]
fn state_that_cannot_be_kept_is_made_again_and_leaves_the_buffer_send() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(buffer, extras = std::rc::Rc<Cell<u8>>)]
    enum Numbered {
        #[regex("[ab]", |lex| lex.extras.replace(lex.extras.get() + 1))]
        Letter(u8),
    }

    let mut tokens = std::thread::spawn(|| Numbered::tokenize("ab")).join().unwrap();
    assert_eq!(tokens.relex("aab", 1..1, 1).new, 2..3);
    assert!(tokens.iter().eq(Numbered::lexer("aab").spanned()));
}

#[test]
fn state_that_grows_is_seldom_copied() {
    #[derive(Default, PartialEq)]
    struct Names(HashSet<String>);

    impl Clone for Names {
        fn clone(&self) -> Names {
            CALLS.set(CALLS.get() + self.0.len());
            Names(self.0.clone())
        }
    }

    #[derive(Lexer)]
    #[lexer(buffer, extras = Names, skip " ")]
    enum Interned {
        #[regex("[0-9]+", |lex| lex.extras.0.insert(lex.slice().to_owned()))]
        Name,
    }

    assert_eq!(
        Interned::tokenize(&String::from_iter((0..20_000).map(|it| format!("{it} ")))).len(),
        20_000
    );
    assert!(CALLS.get() < 6 * 20_000, "{} names were copied", CALLS.get());
}

/// It has no `PartialEq`, and its variants are compared all the same.
#[derive(Lexer, Clone, Debug)]
#[lexer(buffer, modes(Inner), skip(" ", mode(*)), skip(r"/\*(?s:.)*?\*/", mode(*)))]
enum Nested {
    #[regex("[a-z]+|[*/]", mode(*))]
    Word,
    #[token("{", mode(*), push = Inner)]
    #[token("}", mode(*), pop)]
    Brace,
}

#[test]
fn a_change_has_only_the_items_that_differ() {
    let mut text = "a { b } ".repeat(5000);
    let mut tokens = Nested::tokenize(&text);
    let mut edit = |at: usize, length: usize, new: &str| {
        text.replace_range(at..at + length, new);
        let change = tokens.relex(&text, at..at + length, new.len());
        (change.old, change.new, tokens.state_at(tokens.len()).mode())
    };
    assert_eq!(edit(8, 0, "{"), (4..4, 4..5, nested::Mode::Inner));
    assert_eq!(edit(8, 1, ""), (4..5, 4..4, nested::Mode::Initial));
    assert_eq!(edit(0, 0, "/*").1, 1..3);
    assert_eq!(edit(40_002, 0, "x").1, 20_002..20_003);
    assert!(edit(40_002, 1, "y").1.is_empty());
}

#[test]
fn items_are_read_by_range_and_from_either_end() {
    let text = "ab { ? } ".repeat(1000);
    let tokens = Nested::tokenize(&text);
    let spans =
        |items: nested::Iter<'_, Nested, (), ()>| Vec::from_iter(items.map(|(_, span)| span));
    assert_eq!(spans(tokens.range(1..5)), [0..2, 3..4]);
    assert_eq!(spans(tokens.range(2..=5)), [3..4, 5..6]);
    assert_eq!((tokens.range(..).len(), tokens.range(8999..).len()), (4000, 0));

    let (rng, mut all) =
        (&mut Rng::with_seed(1), Nested::lexer(&text).spanned().collect::<Vec<_>>().into_iter());
    let mut items = tokens.iter();
    while all.len() > 0 {
        let (found, expected) = match (rng.u8(..4), rng.usize(..5)) {
            (0, _) => (items.next(), all.next()),
            (1, _) => (items.next_back(), all.next_back()),
            (2, count) => (items.nth(count), all.nth(count)),
            (_, count) => (items.nth_back(count), all.nth_back(count)),
        };
        assert_eq!((format!("{found:?}"), items.len()), (format!("{expected:?}"), all.len()));
    }

    let mut lexer = Nested::lexer(&text);
    for index in 0..=tokens.len() {
        assert_eq!(tokens.state_at(index), lexer.state());
        lexer.next();
    }
}

#[test]
fn a_line_may_be_a_part_of_a_text() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(buffer, skip_bom, modes(Text), skip "\n")]
    enum Script {
        #[regex("^#!")]
        Shebang,
        #[regex("(?m)^>")]
        Quoted,
        #[regex("x$")]
        Last,
        #[regex("[#!>x\u{FEFF}]", priority = 1)]
        Other,
        #[token("\"", switch = Text)]
        #[regex("[^\"]+", mode = Text)]
        Text,
        #[eof(mode = Text, switch = Initial)]
        Unclosed,
    }

    for lines in [&["#!\n", "#!\n", ">x", "x"][..], &["\u{FEFF}#!\n", "\u{FEFF}#!\n", "\"a\n", "b"]]
    {
        let (mut state, mut found) = (script::State::default(), Vec::new());
        for (number, line) in lines.iter().enumerate() {
            let mut lexer =
                Script::resume(line, state).text_before(number > 0).text_after(number < 3);
            found.extend(&mut lexer);
            state = lexer.state();
        }
        found.dedup_by(|one, other| *one == Ok(Script::Text) && one == other);
        let mut expected = Vec::from_iter(Script::lexer(&lines.concat()));
        expected.dedup_by(|one, other| *one == Ok(Script::Text) && one == other);
        assert_eq!(found, expected);
    }
}

#[test]
fn the_column_after_a_token_counts_as_the_others_do() {
    #[derive(Lexer)]
    #[lexer(columns = utf16, newline = any)]
    enum Piece {
        #[regex(r"[a🦀]+\r?|\n|'[^']*'")]
        Any,
    }

    let text = "a🦀'a\r\n🦀'a\r\n";
    let (mut lexer, mut stream, mut ends) =
        (Piece::lexer(text), Piece::lexer_from_reader(text.as_bytes()), Vec::new());
    while lexer.next().and(stream.next()).is_some() {
        assert_eq!(lexer.end_column(), stream.end_column());
        ends.push((lexer.end_line(), lexer.end_column(), lexer.column()));
    }
    assert_eq!(ends, [(1, 4, 1), (2, 4, 4), (2, 6, 4), (3, 1, 6)]);
}
