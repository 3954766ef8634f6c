%option buffer token-type="Token"
%{
#[derive(Clone, Debug, PartialEq)]
pub enum Token { If, Word, Number(u8), Text, Open, Close, Line(usize), Note, Twice, Short, End }
%}
%x STRING
%%
if              Token::If
[a-z\p{Greek}\p{Han}\p{Lt}é]+ Token::Word
[0-9]+          Token::Number(yy.text().parse()?)
\"              { yy.more(); yy.begin(STRING); }
<STRING>[^"]+   yy.more();
<STRING>\"      { yy.begin(INITIAL); Token::Text }
"("             { yy.push(INITIAL); Token::Open }
")"             { yy.pop(); Token::Close }
^#              Token::Line(yy.line())
"%"             { while yy.input().is_some_and(|c| c != '\n') {} Token::Note }
"+"             { yy.queue(Token::Twice); Token::Twice }
@+              { yy.less(1); Token::Short }
-+>             yy.reject();
-               Token::Short
"$"             return yy.terminate();
[ \n]+          ;
<*><<EOF>>      Token::End
%%
#[cfg(test)]
const PIECES: [&str; 18] = ["if", "é", "a", " ", " ", "\n", "7", "300", "\"", "(", ")", "#", "%", "+", "@@", "--", ">", "?"];

#[cfg(test)]
fn dice(mut seed: u64) -> impl FnMut(usize) -> usize {
    move |bound| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (seed >> 33) as usize % bound
    }
}

#[test]
fn long_texts_have_the_items_of_the_iterator_in_any_script() {
    let mut below = dice(2);
    for round in 0..40 {
        let words = [["a ", "if ", "7 "], ["λόγος ", "é ", "字 "]][round % 2];
        let piece = |_| if below(2 + round * round) == 0 { PIECES[below(PIECES.len())] } else { words[below(3)] };
        let text: String = (0..3000).map(piece).collect();
        assert!(Lexer::tokenize(&text).iter().eq(Lexer::new(&text).spanned()), "{:?}", text);
    }
}

#[test]
fn any_edits_leave_the_items_of_a_fresh_lexer() {
    let mut below = dice(1);
    for round in 0..300 {
        let mut text: String = (0..below(60)).map(|_| PIECES[below(PIECES.len())]).collect();
        let mut tokens = Lexer::tokenize(&text);
        for _ in 0..8 {
            assert_eq!(tokens.iter().collect::<Vec<_>>(), Lexer::new(&text).spanned().collect::<Vec<_>>(), "{:?}", text);
            let bounds: Vec<_> = (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
            let first = below(bounds.len());
            let range = bounds[first]..bounds[(first + below(3)).min(bounds.len() - 1)];
            let new = if round % 30 == 0 { "$" } else { PIECES[below(PIECES.len())] };
            text.replace_range(range.clone(), new);
            tokens.relex(&text, range, new.len());
        }
    }
}

#[test]
fn a_lexer_resumes_in_a_state() {
    let mut lexer = Lexer::new("( \"a");
    lexer.nth(1);
    let tokens: Vec<_> = Lexer::resume("b\")", lexer.state()).collect();
    assert_eq!(tokens, [Ok(Token::Text), Ok(Token::Close), Ok(Token::End)]);
}
