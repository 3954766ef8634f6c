%option token-type="&'static str"
%%
\p{L}+          "word"
\"[^"]*\"       "string"
[0-9]+/\.\.     "from"
[0-9]+\.?       "number"
zx*/xy*         "head"
^#              "directive"
\.\.|\n         "mark"
" "+
%%
use std::io::{self, Read};

#[test]
fn chunks_may_break_anywhere() {
    let items = check!("añ€ \"x\n🦀\" 1..2. #\n#", "word<añ> Unmatched<€> string<\"x\n🦀\"> from<1> mark<..> number<2.> Unmatched<#> mark<\n> directive<#>");
    let places: Vec<_> = items.iter().map(|item| (item.2, item.3)).collect();
    assert_eq!(places, [(1, 1), (1, 3), (1, 5), (2, 4), (2, 5), (2, 7), (2, 10), (2, 11), (3, 1)]);
}

#[test]
fn long_input_gives_the_same_through_a_reader() {
    let input: String = (0..30_000).map(|n| ["añ ", "12 ", "\"s\"", "\n", "#", "3..", "é "][n * n % 13 % 7]).collect();
    let (mut whole, mut read) = (Lexer::new(&input), Lexer::from_reader(input.as_bytes()));
    assert!(items!(whole) == items!(read));
}

#[test]
fn a_token_comes_as_soon_as_it_is_certain() {
    let mut lexer = Lexer::chunked();
    for (chunk, expected) in [("ab", ""), ("c\n", "word<abc> mark<\n>"), ("\"s\"", "string<\"s\">")] {
        lexer.push(chunk);
        assert_eq!(shown!(lexer), expected);
    }
}

#[test]
fn invalid_utf8_is_an_error_and_lexing_goes_on() {
    for size in 1..5 {
        let trickle = crate::support::Trickle { rest: b"a\xFFb\xE2\x82 c\xC3", size, was_interrupted: false };
        let mut lexer = Lexer::from_reader(trickle);
        let items: Vec<_> = items!(lexer).into_iter().map(|item| format!("{}{:?}", item.0, item.1)).collect();
        let expected = "word<a>0..1 InvalidUtf8<?>1..2 word<b>2..3 InvalidUtf8<??>3..5 word<c>6..7 InvalidUtf8<?>7..8";
        assert_eq!(items.join(" "), expected);
    }
}

struct FailsOnce(Option<io::ErrorKind>);

impl Read for FailsOnce {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        self.0.take().map_or(Ok(0), |kind| Err(kind.into()))
    }
}

#[test]
fn a_read_error_is_an_item() {
    let reader = |kind| (&b"a b"[..]).chain(FailsOnce(Some(kind))).chain(&b"c d"[..]);
    assert_eq!(shown!(Lexer::from_reader(reader(io::ErrorKind::Other))), "word<a> Read(Other)<b>");
    let passing = shown!(Lexer::from_reader(reader(io::ErrorKind::TimedOut)));
    assert_eq!(passing, "word<a> Read(TimedOut)<> word<bc> word<d>");
}

#[test]
fn a_token_cannot_pass_the_limit() {
    for size in 1..9 {
        let trickle = crate::support::Trickle { rest: b"abcd abcdefg h", size, was_interrupted: false };
        assert_eq!(shown!(Lexer::from_reader(trickle).max_token(4)), "word<abcd> TooLong<abcde>");
    }
    assert_eq!(shown!(Lexer::from_reader(io::repeat(b'a')).max_token(2)), "TooLong<aaa>");
}

#[test]
fn lexers_can_be_named_and_sent() {
    fn is_send(_: impl Send) {}
    let (reading, pushed): (ReaderLexer<io::Empty>, ChunkLexer) = (Lexer::from_reader(io::empty()), Lexer::chunked());
    is_send((reading, pushed, Lexer::new("")));
}
