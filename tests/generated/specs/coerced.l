%option token-type="&'static [u8]"
%{
const EMPTY: &Vec<u8> = &Vec::new();
%}
%%
a   return EMPTY;
b   b"b"
c   b"c"
%%
#[test]
fn a_name_becomes_a_token_by_deref() {
    assert!(Lexer::new("abc").flatten().eq([&b""[..], b"b", b"c"]));
}
