/* Its code has names of the lexer's methods, and still means the lexer's by them. */
%option token-type="Token<'a>" error-type="Fault" extra-type="State"
%{
use crate::implied::Fragile;

#[derive(Debug, PartialEq)]
pub enum Token<'a> { Word(&'a str), Never(Fragile) }

#[derive(Debug, PartialEq)]
pub struct Fault(yy::Error, Option<Fragile>);

impl From<yy::Error> for Fault {
    fn from(error: yy::Error) -> Fault { Fault(error, None) }
}

impl std::fmt::Display for Fault {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result { self.0.fmt(f) }
}

impl std::error::Error for Fault {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> { Some(&self.0) }
}

#[derive(Default)]
pub struct State { pub outer: Condition }

pub trait Tokens {
    fn peek(&mut self) -> bool;
    fn end_line(&self) -> u64;
}

impl Tokens for Lexer<'_> {
    fn peek(&mut self) -> bool { self.peek().is_some() }
    fn end_line(&self) -> u64 { Lexer::end_line(self) as u64 }
}

pub struct Parser<'a>(pub Lexer<'a>);

impl<'a> Parser<'a> {
    pub fn peek(&mut self) -> Option<&Token<'a>> { self.0.peek()?.as_ref().ok() }
    pub fn checkpoint(&self) -> usize { self.0.span().end }
    pub fn first(&self) -> Option<char> { self.0.source().chars().next() }
}
%}
%%
[a-z]+  Token::Word(&yy.text()[..Yy::first(yy).len_utf8()])
!       None.map(Token::Never)
\n      ;
