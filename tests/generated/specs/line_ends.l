%option token-type="&'static str" newline="any"
%%
"//".*       "comment"
"#".*        { yy.set_line(50); "line" }
\r?\n|\r     "end"
[a-z]        "letter"
%%
#[test]
fn the_line_feed_after_a_return_is_on_the_line_that_they_end() {
    let expected = "letter<a> comment<//c\r> end<\n> letter<b> end<\r> letter<c> end<\r\n> letter<d>";
    let places: Vec<_> = check!("a//c\r\nb\rc\r\nd", expected).iter().map(|it| (it.2, it.3)).collect();
    assert_eq!(places, [(1, 1), (1, 2), (1, 6), (2, 1), (2, 2), (3, 1), (3, 2), (4, 1)]);
}

#[test]
fn lines_are_the_same_with_either_line_end() {
    let lines = |text: &str| {
        let mut lexer = Lexer::new(text);
        Vec::from_iter(std::iter::from_fn(|| lexer.next().map(|_| (lexer.line(), lexer.end_line()))))
    };
    assert_eq!(lines("//c\n#\nb"), [(1, 1), (1, 2), (50, 50), (50, 51), (51, 51)]);
    assert_eq!(lines("//c\r\n#\r\nb"), lines("//c\n#\nb"));
}
