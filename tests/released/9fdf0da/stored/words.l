/* Its tokens cannot be cloned. */
%option token-type="Token" forbid-unsafe noyywrap
%{
#[derive(Debug, PartialEq)]
pub enum Token { Binary, Word }
%}
BIT  [01]
%x COMMENT
%%
{BIT}*1000        Token::Binary
[a-z]+            Token::Word
#                 yy.begin(COMMENT);
<COMMENT>[^\n]+   ;
<COMMENT>\n       yy.begin(INITIAL);
