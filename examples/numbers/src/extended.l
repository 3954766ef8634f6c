/* Its two exercises: tell integers from reals, and add octal and hexadecimal literals. */
%option token-type="Token"
%{
#[derive(Debug, PartialEq)]
pub enum Token {
    Integer,
    Real,
    Octal,
    Hexadecimal,
}
%}
SIGN       [+-]
DECIMAL    0|[1-9][0-9]*
SEPARATOR  [ ;]
%%
{SIGN}?{DECIMAL}{SEPARATOR}                            Token::Integer
{SIGN}?{DECIMAL}\.[0-9]*(E{SIGN}[0-9]*)?{SEPARATOR}    Token::Real
{SIGN}?0[0-7]+{SEPARATOR}                              Token::Octal
{SIGN}?0[xX][0-9A-Fa-f]+{SEPARATOR}                    Token::Hexadecimal
