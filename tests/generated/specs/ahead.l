%option token-type="&'static str"
%{
macro_rules! note { ($handle:expr, $token:expr) => { $handle.queue($token) }; }
fn give_up(lexer: &mut Yy) { lexer.reject() }
%}
%%
if(?!\p{L})                 "if"
do(?![^ ])                  "do"
[0-9]+"."(?![.])            "real"
[0-9]+                      "integer"
#[^\n]*/(\n|<<EOF>>)        "comment"
x+(?![y])                   { note!(yy, "x"); give_up(yy) }
x+(?![é])                   { note!(yy, "wide"); give_up(yy) }
x/<<EOF>>                   "last"
(?s:.)                      ;
%%
#[test]
fn a_look_ahead_waits_for_the_whole_next_symbol() {
    check!("if ifé if€ ifa if", "if<if> if<if> if<if>");
    check!("1. 1..2 3.", "real<1.> integer<1> integer<2> real<3.>");
}

#[test]
fn the_end_of_the_input_is_context() {
    check!("#a\n#é", "comment<#a> comment<#é>");
}

#[test]
fn rejection_goes_through_all_that_hold() {
    check!("x", "x<x> wide<x> last<x>");
    check!("xy xé", "wide<x> x<x>");
}

#[test]
fn it_holds_before_bytes_that_are_not_utf8() {
    let shown = shown!(Lexer::from_reader(&b"if\xc3 do\xff do\x7f do\xe2\x82"[..]));
    assert_eq!(Vec::from_iter(shown.split(' ').filter(|item| !item.contains('?'))), ["if<if>", "do<do>", "do<do>"]);
}
