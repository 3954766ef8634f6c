%option extra-type="Vec<String>"
%before{
    yy.extra.push(format!("{}:{}-{}", yy.text().escape_debug(), yy.line(), yy.end_line()));
}
%%
    let mut count = 0;
    if yy.extra.is_empty() {
        yy.extra.push("start".to_owned());
        return -1;
    }
a        count += 1;
b        return count;
c/d
e\ne     |
f/\n     ;
g\n      yy.less(1);
<<EOF>>  ;
%%
#[test]
fn entry_code_runs_on_each_call() {
    check_reader!("aabab", "-1<> 2<b> 1<b>");
}

#[test]
fn the_hook_runs_for_each_match_and_for_unmatched_input() {
    let mut lexer = Lexer::new("cde\nef\ng\na");
    lexer.by_ref().count();
    let expected = "start c:1-1 d:1-1 e\\ne:1-2 f:2-2 \\n:2-3 g\\n:3-4 \\n:3-4 a:4-4";
    assert_eq!(lexer.extra.join(" "), expected);
}
