%option token-type="&'static str" extra-type="&'a mut Vec<Option<Condition>>"
%x NESTED str type my-state
%%
<*>"("        yy.push(NESTED);
<*>")"        { yy.pop(); "close" }
<*>"^"        yy.extra.push(yy.top());
<*>\"         { let c = if yy.condition() == str { INITIAL } else { str }; yy.begin(c); }
t             yy.begin(r#type);
<type>t       yy.begin(my_state);
<my-state>t   { yy.begin(INITIAL); "third" }
<NESTED>x     "nested"
<str>x        "string"
x             "plain"
%%
#[test]
fn begin_leaves_the_stack_alone() {
    let mut tops = Vec::new();
    let shown = shown!(Lexer::with_extra("^x(x^(^\"x)x)x)ttt", &mut tops));
    let expected = "plain<x> nested<x> string<x> close<)> nested<x> close<)> plain<x> Misuse<)> third<t>";
    assert_eq!(shown, expected);
    assert_eq!(tops, [None, Some(INITIAL), Some(NESTED)]);
}

#[test]
fn user_state_with_a_lifetime_goes_with_a_reader() {
    let mut tops = Vec::new();
    assert_eq!(shown!(Lexer::from_reader_with_extra(&b"(?x^"[..], &mut tops)), "Unmatched<?> nested<x>");
    assert_eq!(tops, [Some(INITIAL)]);
}
