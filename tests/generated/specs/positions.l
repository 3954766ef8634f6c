%option token-type="&'static str" columns="utf16" tab="8" newline="any" skip-bom
%%
x               "x"
^#[0-9]+\r?\n   yy.set_line(yy.text()[1..].trim().parse()?);
'[^']*'         { assert_eq!(yy.end_line(), yy.line() + 1); "quoted" }
U               { yy.unput('x'); yy.unput('é'); }
.|\n            ;
%%
fn places<T>(items: Vec<(String, T, usize, usize)>) -> Vec<(usize, usize)> {
    items.iter().map(|item| (item.2, item.3)).collect()
}

#[test]
fn the_options_say_what_lines_and_columns_are() {
    let items = check!("\u{FEFF}é🦀x\tx\r\nx\rx\n\rx", "x<x> x<x> x<x> x<x> x<x>");
    assert_eq!(items[0].1, 9..10);
    assert_eq!(places(items), [(1, 4), (1, 9), (2, 1), (3, 1), (5, 1)]);
}

#[test]
fn the_text_after_a_match_can_be_renumbered() {
    let items = check!("\u{FEFF}#40\nx'\r\n'x\n#7\r\nx", "x<x> quoted<'\r\n'> x<x> x<x>");
    assert_eq!(places(items), [(40, 1), (40, 2), (41, 2), (7, 1)]);

    let mut lexer = Lexer::new("'\n'x\nx");
    assert_eq!((lexer.next(), lexer.end_line()), (Some(Ok("quoted")), 2));
    lexer.set_line(100);
    assert_eq!(places(items!(lexer)), [(100, 2), (101, 1)]);
}

#[test]
fn text_that_is_put_back_counts_backwards_wherever_reads_break() {
    let items = check!("abcUx\n🦀🦀U x", "x<x> x<x> x<x> x<x>");
    assert_eq!(places(items), [(1, 4), (1, 5), (2, 5), (2, 7)]);
}

#[test]
fn a_lexer_that_puts_text_back_has_clone_and_remainder() {
    let mut lexer = Lexer::new("Uax");
    lexer.next();
    assert_eq!((lexer.remainder(), lexer.source()), ("ax", "Uax"));
    assert_eq!((shown!(lexer.clone()), shown!(lexer)), ("x<x>".into(), "x<x>".into()));
}
