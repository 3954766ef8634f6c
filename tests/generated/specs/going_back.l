%option token-type="&'static str" extra-type="Start" stack
%{
#[derive(Clone, Default)]
pub struct Start(Condition);
%}
%x LETTERS
%%
[a-zé]+         "word"
<LETTERS>[a-z]  "letter"
[-+]            if yy.first() == '-' { "minus" } else { "plus" }
ñ.?             { assert_eq!(yy.first(), 'ñ'); yy.less(0); assert_eq!(yy.first(), '\0'); yy.input(); "first" }
\(              { yy.push(yy.extra.0); yy.queue("queued"); "open" }
#.*             ;
\"[^"]*\"       "string"
"/*"            while yy.input().is_some_and(|symbol| symbol != '/') {}
<*>[ \n]+       ;
%%
use std::io::{self, Read};
use std::panic::{catch_unwind, AssertUnwindSafe, RefUnwindSafe, UnwindSafe};

#[test]
fn a_peek_leaves_the_current_token() {
    let mut lexer = Lexer::new("a\n( bc");
    lexer.next();
    assert_eq!(lexer.peek(), Some(&Ok("queued")));
    assert_eq!((lexer.slice(), lexer.line(), lexer.source()), ("a", 1, "a\n( bc"));
    assert_eq!((lexer.nth(1), lexer.line()), (Some(Ok("open")), 2));
    assert_eq!(lexer.peek(), Some(&Ok("word")));
    lexer.begin(LETTERS);
    assert_eq!(shown!(lexer), "letter<b> letter<c>");
}

#[test]
fn a_checkpoint_holds_the_tokens_that_wait_and_knows_its_input() {
    let mut lexer = Lexer::new("( a");
    lexer.next();
    let checkpoint = lexer.checkpoint();
    for _ in 0..2 {
        assert_eq!(shown!(lexer), "open<(> word<a>");
        lexer.rewind(checkpoint.clone());
    }
    let mut other = Lexer::new("b");
    assert!(catch_unwind(AssertUnwindSafe(|| other.rewind(checkpoint))).is_err());
    assert_eq!(shown!(other), "word<b>");
}

#[test]
fn the_first_symbol_has_a_short_call_and_conditions_a_default() {
    check_reader!("-+ñé", "minus<-> plus<+> first<ñ> word<é>");
    assert_eq!(Start::default().0, INITIAL);
}

#[test]
fn one_error_covers_a_token_with_invalid_bytes() {
    let cases: [(&[u8], _); 3] = [
        (b"a # caf\xE9 drop table\nb", "# caf? drop table"),
        (b"a \"caf\xE9 \xE2\x82\" b", "\"caf? ??\""),
        (b"a /* caf\xE9 drop */ b", "/* caf? drop */"),
    ];
    for (rest, text) in cases {
        for size in [1, 2, 100] {
            let trickle = crate::support::Trickle { rest, size, was_interrupted: false };
            assert_eq!(shown!(Lexer::from_reader(trickle)), format!("word<a> InvalidUtf8<{text}> word<b>"));
        }
    }
}

struct BlocksOnce(bool);

impl Read for BlocksOnce {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        if std::mem::take(&mut self.0) { Err(io::ErrorKind::WouldBlock.into()) } else { Ok(0) }
    }
}

#[test]
fn a_comment_that_an_action_could_not_finish_is_not_lexed_as_code() {
    let reader = b"a /* b".chain(BlocksOnce(true)).chain(&b" c */ d"[..]);
    assert_eq!(shown!(Lexer::from_reader(reader)), "word<a> Read(WouldBlock)</* b>");

    let mut lexer = Lexer::chunked();
    lexer.push("a /* b");
    assert_eq!(shown!(lexer), "word<a> Misuse</* b>");
    lexer.push(" c */ d");
    lexer.finish();
    assert_eq!(lexer.next(), None);
}

#[test]
fn a_lexer_can_be_shared() {
    fn is_shared<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>(_: T) {}
    is_shared((Lexer::new("").spanned(), Lexer::new("").checkpoint()));
    is_shared((Lexer::from_reader(io::empty()), Lexer::chunked(), crate::includes::Lexer::new("")));
}
