%option token-type="Token"
%{
#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(f64),
    Operator(char),
}
%}
%%
[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?  Token::Number(yy.text().parse()?)
[-+*/^()]                            Token::Operator(yy.text().parse()?)
[ \t\r\n]+                           ;
