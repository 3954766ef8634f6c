%option token-type="String"
%%
x         { yy.unput('a'); yy.unput('b'); yy.text().to_owned() }
X         { for c in "ñ\nb".repeat(200).chars().rev() { yy.unput(c); } }
\n        yy.unput('b');
\r        ;
"#"       { let rest = std::iter::from_fn(|| yy.input()); rest.take_while(|&c| c != '\n').collect::<String>() }
"'"       { let next = yy.input(); if let Some(c) = next { yy.unput(c); } format!("{next:?}") }
"="       { yy.unput('é'); format!("{:?}", yy.input()) }
"+"       { yy.more(); yy.unput('b'); }
[0-9]+;   { yy.unput(';'); "number".to_owned() }
^b        "bol".to_owned()
b         "mid".to_owned()
[añ;]     "other".to_owned()
%%
#[test]
fn unput_is_last_in_first_out() {
    check!("x", "x<x> mid<b> other<a>");
    check!("12;", "number<12> other<;>");
    check!("+", "mid<+b>");
    check!("=", "Some('é')<=>");
}

#[test]
fn text_that_is_put_back_leaves_later_positions_alone() {
    let items = check!("x\r\nX;", {
        let many = "other<ñ> bol<b> mid<b> ".repeat(200);
        format!("x<x> mid<b> other<a> bol<b> {many}other<;>")
    }.as_str());
    let (_, span, line, _) = items.last().unwrap().clone();
    assert_eq!((span, line), (4..5, 2));
}

#[test]
fn input_consumes_and_adds_to_the_span() {
    check_reader!("#ñ€ a\nb#end", "ñ€ a<#ñ€ a\n> bol<b> end<#end>");
    check_reader!("'ñ'", "Some('ñ')<'> other<ñ> None<'>");
}

#[test]
fn input_cannot_wait_for_a_chunk_or_pass_the_limit() {
    let mut lexer = Lexer::chunked();
    lexer.push("#ab");
    assert_eq!(shown!(lexer), "Misuse<#ab>");
    let endless = std::io::Read::chain(&b"#"[..], std::io::repeat(b'a'));
    assert_eq!(shown!(Lexer::from_reader(endless).max_token(4)), "TooLong<#aaaa>");
}
