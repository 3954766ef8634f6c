/* Ejemplo 4.11 as it is given: a literal, with the blank or semicolon that ends it. */
%option token-type="Token"
%{
#[derive(Debug, PartialEq)]
pub enum Token {
    Literal,
}
%}
%%
[+-]?(0|[1-9][0-9]*)(\.[0-9]*(E[+-][0-9]*)?)?[ ;]  Token::Literal
