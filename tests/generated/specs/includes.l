%option token-type="String"
%%
"@a"      yy.push_input("one @b\ntwo");
"@b"      yy.push_reader(&b"three"[..]);
"@self"   yy.push_input("@self");
^[a-z]+   format!("^{}:{}", yy.input_depth(), yy.line())
[a-z]+    format!("{}:{}", yy.input_depth(), yy.line())
[ \n]
<<EOF>>   "end".to_owned()
%%
#[test]
fn an_input_is_left_at_its_end() {
    let items = check!("\n\n@a x", "^1:1<one> ^2:1<three> ^1:2<two> 0:3<x> end<>");
    assert_eq!(items.iter().map(|item| item.1.start).collect::<Vec<_>>(), [0, 0, 7, 5, 6]);
    check!("@bx", "^1:1<three> 0:1<x> end<>");
}

#[test]
fn an_input_cannot_include_itself_for_ever() {
    check!("@self x", "Misuse<@self> 0:1<x> end<>");
}
