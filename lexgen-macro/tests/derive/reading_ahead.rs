//! Callbacks that look beyond their token give the same items in a stream as over a slice.

use std::io::{self, Read};

use lexgen_macro::Lexer;

use self::token::StreamError;

const REACH: usize = 1 << 20;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " ", skip("#", rest_of_line), extras = usize)]
#[lexer(error(String, |lex| lex.remainder().chars().take(3).collect::<String>()))]
enum Token {
    #[regex("[a-zé]+", |lex| lex.extras += 1)]
    Word,
    #[token("\n")]
    Break,
    #[regex(r"\[=*\[", long_string)]
    #[regex("[0-9]+:", counted)]
    #[token("<", by_another_lexer)]
    #[token("`", a_symbol_at_a_time)]
    Text(usize),
    #[token("?", |lex| format!("{:?}", lex.peek()))]
    #[token("!", |lex| format!("{:?}", lex.clone().nth(1)))]
    Before(String),
}

#[derive(Lexer, PartialEq)]
#[lexer(extras = usize)]
enum Tag {
    #[regex("[^>]+")]
    Inside,
    #[token(">")]
    End,
}

type Lexer<'s> = token::Lexer<'s, Token>;

fn rest_of_line(lexer: &mut Lexer<'_>) {
    lexer.bump(lexer.remainder().find('\n').unwrap_or(lexer.remainder().len()));
}

fn long_string(lexer: &mut Lexer<'_>) -> Option<usize> {
    lexer.extras += 100;
    let closer = lexer.slice().replace('[', "]");
    let length = lexer.remainder().find(&closer)?;
    lexer.bump(length + closer.len());
    Some(length)
}

fn counted(lexer: &mut Lexer<'_>) -> Option<usize> {
    lexer.extras += 1000;
    let length = lexer.slice().trim_end_matches(':').parse().ok()?;
    lexer.bump(length);
    Some(length)
}

fn by_another_lexer(lexer: &mut Lexer<'_>) -> usize {
    let mut tag = lexer.clone().morph::<Tag>();
    let count = tag.by_ref().take_while(|item| *item != Ok(Tag::End)).count();
    *lexer = tag.morph();
    count
}

fn a_symbol_at_a_time(lexer: &mut Lexer<'_>) -> usize {
    while let Some(symbol) = lexer.remainder().chars().next().filter(|&symbol| symbol != '\n') {
        lexer.bump(symbol.len_utf8());
    }
    lexer.slice().len()
}

/// Gives so many bytes a read.
struct Reads<'b>(&'b [u8], usize);

impl Read for Reads<'_> {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        let size = room.len().min(self.1);
        self.0.read(&mut room[..size])
    }
}

#[track_caller]
fn assert_same_in_streams(text: &str, sizes: &[usize]) {
    let mut whole = Token::lexer(text).spanned();
    let expected = whole.by_ref().map(|(item, span)| (item.map_err(StreamError::Token), span));
    let expected = (Vec::from_iter(expected), whole.extras);
    for &size in sizes {
        let mut reading = Token::lexer_from_reader(Reads(text.as_bytes(), size)).spanned();
        assert_eq!((Vec::from_iter(&mut reading), *reading.extras()), expected, "reads of {size}");

        let (mut pushed, mut items) = (Token::chunked_lexer().spanned(), Vec::new());
        for chunk in text.as_bytes().chunks(size) {
            pushed.push(chunk);
            items.extend(&mut pushed);
        }
        pushed.finish();
        items.extend(&mut pushed);
        assert_eq!((items, *pushed.extras()), expected, "chunks of {size}");
    }
}

#[test]
fn every_way_to_read_ahead_works_with_no_setting() {
    let spans = Token::lexer("[=[a]]b]=] 5:he lo<a b>x").spanned().map(|(_, span)| span);
    assert_eq!(Vec::from_iter(spans), [0..10, 11..18, 22..23, 23..24]);
    let pieces =
        ["[=[a]]é]=]", "5:hé o", "<a é>", "`a b\n", "? abc ", "! a bcd ", "# a\n", "€abcd"];
    for piece in pieces.into_iter().chain(["[[ no end", "???a"]) {
        assert_same_in_streams(&format!("a {piece} b\n{piece}"), &[1, 2, 3, 7, 1000]);
    }
}

#[test]
fn it_works_far_into_a_stream_and_up_to_the_reach() {
    let longest = format!("[[{}]]", "x".repeat(REACH - 2));
    let many = format!("[=[{}]=] 5:hello a\n", "x".repeat(50_000)).repeat(30);
    assert_same_in_streams(&format!("{many}{longest} a {many}"), &[50_000]);
}

#[test]
fn a_token_that_takes_all_it_sees_is_shown_more() {
    let long = "x".repeat(2 * REACH);
    assert_same_in_streams(&format!("#{long}\na {}:{long} b", long.len()), &[50_000]);
}

#[test]
fn beyond_the_reach_there_is_an_error() {
    let text = format!("[[{}]]", "x".repeat(2 * REACH));
    let first = Token::lexer_from_reader(text.as_bytes()).next();
    assert_eq!(first, Some(Err(StreamError::Token("xxx".into()))));
    let first = Token::lexer_from_reader(text.as_bytes()).lookahead(3 * REACH).next();
    assert_eq!(first, Some(Ok(Token::Text(2 * REACH))));

    for start in ["99999999999:", "#"] {
        let endless = start.as_bytes().chain(io::repeat(b'x'));
        let items = Token::lexer_from_reader(endless).max_token(2 * REACH);
        assert_eq!(Vec::from_iter(items), [Err(StreamError::TooLong)]);
    }
}

#[test]
fn a_line_is_answered_at_once_unless_a_callback_asks_for_more() {
    struct NothingYet;

    impl Read for NothingYet {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            panic!("the user waits for an answer")
        }
    }

    let line = b"a 5:he".chain(&b"llo <b> ? c\n"[..]).chain(NothingYet);
    let items = Vec::from_iter(Token::lexer_from_reader(line).take(6).map(Result::unwrap));
    assert_eq!((&items[1], &items[5]), (&Token::Text(5), &Token::Break));
}

#[test]
fn the_callback_of_errors_has_its_lookahead() {
    let mut stream = Token::lexer_from_reader(Reads(b"%abcdef", 1)).lookahead(3);
    assert_eq!(stream.next(), Some(Err(StreamError::Token("abc".into()))));
}

#[test]
fn a_parser_that_peeks_runs_no_callback_on_too_little() {
    let mut stream = Token::chunked_lexer();
    stream.push("a 5:hel");
    stream.next();
    assert_eq!(stream.with_lexer(|lexer| lexer.peek().cloned()), None);
    stream.push("lo");
    assert_eq!((stream.next(), *stream.extras()), (Some(Ok(Token::Text(5))), 1001));
}

#[test]
fn extras_that_are_dear_to_copy_are_changed_once() {
    #[derive(Lexer)]
    #[lexer(extras = Vec<usize>)]
    enum Logged {
        #[token("[", |lex| { lex.extras.push(lex.span().start); lex.bump(lex.remainder().find(']').unwrap() + 1) })]
        List,
    }

    #[derive(Default)]
    struct Unique(Vec<usize>);

    #[derive(Lexer)]
    #[lexer(extras = Unique)]
    enum AsksFirst {
        #[token("2", |lex| { lex.bump(2); let start = lex.span().start; lex.extras.0.push(start) })]
        Pair,
    }

    let mut logged = Logged::lexer_from_reader(Reads(b"[a][bc][]", 1));
    assert_eq!((logged.by_ref().count(), &logged.extras()[..]), (3, &[0, 3, 7][..]));
    let mut pairs = AsksFirst::lexer_from_reader(Reads(b"2ab2cd", 1));
    assert_eq!((pairs.by_ref().count(), &pairs.extras().0[..]), (2, &[0, 3][..]));
}

#[test]
fn only_a_closure_that_is_sure_to_read_ahead_waits_before_it_runs() {
    macro_rules! accept_if {
        ($condition:expr) => {
            if $condition {
                return true;
            }
        };
    }

    struct Other;

    impl Other {
        fn remainder(&self) -> bool {
            true
        }
    }

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip "\n")]
    enum Prompt {
        #[regex("[0-9]+", |lex| { let Ok(_) = lex.slice().parse::<u8>() else { return lex.remainder().is_empty() }; true })]
        #[regex("[a-z]+", |lex| { accept_if!(lex.slice().len() < 5); lex.remainder().is_empty() })]
        #[regex("[A-Z]+", |lex| { let lex = (lex.span(), Other).1; lex.remainder() })]
        Line,
    }

    let mut lexer = Prompt::chunked_lexer();
    for line in ["12\n", "ab\n", "AB\n"] {
        lexer.push(line);
        assert_eq!(lexer.next(), Some(Ok(Prompt::Line)), "{line}");
    }

    #[derive(Default)]
    struct Runs(u8);

    #[derive(Lexer, Debug)]
    #[lexer(extras = Runs, skip "[(\n]")]
    enum Call {
        #[regex("[a-z]+", |lex| { lex.extras.0 += 1; matches!(lex.remainder().chars().next(), Some('(')) })]
        Name,
    }

    let mut lexer = Call::lexer_from_reader(&b"f(\ng(\n"[..]);
    assert_eq!((lexer.by_ref().count(), lexer.extras().0), (2, 2));
}
