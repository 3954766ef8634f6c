%option bytes forbid-unsafe token-type="usize"
%%
[\x80-\xFF]+  yy.text().len()
\0.           { yy.less(1); yy.unput(b'\xFF'); 0 }
a             yy.input().map_or(0, usize::from)
[b-z]+        ;
%%
#[test]
fn symbols_are_bytes() {
    check!("ñ€?".as_bytes(), "5<ñ€> Unmatched<?>");
    check!(b"\0b", "0<\0> 1<\u{FFFD}>");
    check_reader!(b"a!", "33<a!>");
    let error = Lexer::new(b"\x01").next().unwrap().unwrap_err();
    assert_eq!(error.to_string(), "unexpected byte '\\x01' at byte 0");
}
