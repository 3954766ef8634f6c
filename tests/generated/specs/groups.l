%option token-type="String" lazy
%{
fn shown(lexer: &Yy, name: &str) -> String {
    format!("{}@{:?}", lexer.group(name).unwrap_or("-"), lexer.group_span(name).unwrap_or(0..0))
}
%}
NUMBER  (?<whole>[0-9]+)("."(?<fraction>[0-9]+))?
%%
{NUMBER}                        format!("{},{}", shown(yy, "whole"), shown(yy, "fraction"))
(?<key>\p{L}+)=(?<value>.*?)/;  format!("{},{}", shown(yy, "key"), shown(yy, "value"))
"<"(?<tag>[a-z]+)">"            |
"["(?<tag>[a-z]*)"]"            { yy.less(1); shown(yy, "tag") }
"#"(?<first>.).                 { yy.queue(shown(yy, "first")); yy.reject(); }
"#"                             shown(yy, "first")
[^0-9 ]                         ;
" "                             ;
%%
#[test]
fn groups_count_from_the_start_of_the_input() {
    check!("12 3.45", "12@0..2,-@0..0<12> 3@3..4,45@5..7<3.45>");
    check!(" año=a=b;c;", "año@1..5,a=b@6..9<año=a=b>");
    let long = " ".repeat(20_000) + "7.5";
    check!(&long[..], "7@20000..20001,5@20002..20003<7.5>");
}

#[test]
fn they_are_those_of_the_match_whatever_the_action_does() {
    check!("<ab>[]", "ab@1..3<<> @5..5<[>");
    check!("#é!", "é@1..3<#é!> -@0..0<#>");
}

#[test]
fn the_program_has_them_until_the_next_item() {
    let mut lexer = Lexer::new("1.5 #");
    lexer.next();
    assert!(lexer.peek().is_some());
    assert_eq!((lexer.group("fraction"), lexer.group_span("whole")), (Some("5"), Some(0..1)));
    lexer.next();
    assert_eq!(lexer.group("fraction"), None);
}
