%option token-type="Word<'a>" error-type="Box<dyn std::error::Error>"
%option omit="peek, checkpoint, rewind, end_line, set_line, source, first, default"
%{
pub struct Word<'a>(pub &'a str);

impl Drop for Word<'_> {
    fn drop(&mut self) {}
}
%}
%%
[a-z]+  Word(yy.text())
%%
#[test]
fn a_lexer_that_keeps_no_item_does_not_depend_on_their_types() {
    let lexer = Lexer::new("ab?");
    assert_eq!(std::thread::spawn(move || lexer.clone().count()).join().unwrap(), 2);

    let text = String::from("ab");
    let mut unfinished = Lexer::new(&text);
    assert_eq!(unfinished.next().unwrap().unwrap().0, "ab");
    drop(text);
}
