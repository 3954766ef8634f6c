%option no-std forbid-unsafe token-type="&'input str"
%x INNER
%%
<*>"("          yy.push(INNER);
<*>")"          yy.pop();
<*>[0-9]+       { for _ in 0..yy.text().parse::<u8>()? { yy.queue("q"); } }
zx*/xy*         yy.text()
"="(?<text>\w+)(?!\p{S}) yy.group("text").unwrap_or_default()
m+n             |
m               yy.text()
%%
#[test]
fn everything_works_without_allocating() {
    assert_eq!(shown!(Lexer::new("zxxy(2)mmn")), "zx<zx> Unmatched<x> Unmatched<y> q<2> q<2> mmn<mmn>");
    assert_eq!(Lexer::new(&"m".repeat(100_000)).count(), 100_000);
    assert_eq!(shown!(Lexer::new("=año")), "año<=año>");
    assert_eq!(shown!(Lexer::new("300")), "Action<300>");
}

#[test]
fn a_full_stack_or_queue_is_an_error() {
    assert_eq!(shown!(Lexer::new(&"(".repeat(65))), "Misuse<(>");
    assert_eq!(shown!(Lexer::new("33")), "q<33> ".repeat(32) + "Misuse<33>");
}
