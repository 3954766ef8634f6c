/* Its code takes names that a lexer might want, and has forms that a generator might misread. */
%option token-type="Token" error-type="Fault"
%{
use crate::implied::Fragile;

#[derive(Debug)]
pub struct Fault(pub std::io::Error);

impl<D: std::fmt::Display> From<D> for Fault {
    fn from(cause: D) -> Fault { Fault(std::io::Error::other(cause.to_string())) }
}

#[derive(Debug, PartialEq)]
pub enum Token { Plain(usize), Text(String), Unit, Never(Fragile) }

#[allow(non_snake_case)]
impl Token {
    fn Twice(number: usize) -> Token { Token::Plain(2 * number) }
}

#[allow(non_snake_case)]
pub fn F() {}

impl Lexer<'_> {
    pub fn peek(&self) -> &'static str { "peek" }
    pub fn checkpoint(&mut self) -> &'static str { "checkpoint" }
}

pub trait Lines {
    fn end_line(&self) -> &'static str;
    fn rewind(&mut self) -> &'static str { "rewind" }
}

impl Lines for Lexer<'_> {
    fn end_line(&self) -> &'static str { "end_line" }
}

impl Yy<'_, '_> {
    fn first(&self) -> usize { 10 }
    fn set_line(&mut self) -> usize { 20 }
}

macro_rules! method {
    ($name:ident) => { impl Lexer<'_> { pub fn $name(&self) -> &'static str { stringify!($name) } } };
}
method!(source);

macro_rules! default {
    ($owner:ty, $value:expr) => { impl Default for $owner { fn default() -> Self { $value } } };
}
default!(Condition, Condition::lower);

macro_rules! refuse {
    () => { return Err("refused".into()) };
}

/// Its tab and its empty line stay.
const LAYOUT: &str = "a	b

 c";
%}
%s lower
%%
    #[allow(non_snake_case)]
    let N = 3;
    macro_rules! length { ($handle:ident) => { $handle.text().len() + N } }
a   Token::Twice(1)
b   Token::Plain(N)
c   Token::Plain(F as usize)
d   Token::Plain(lower as usize)
e   Token::Plain(4)
f   Token::Unit
g   Token::Plain(yy.first() + yy.set_line())
h   Token::Plain(length!(yy))
i   Token::Text(String::from(LAYOUT))
j   { let moved = format!("{N}"); Some(moved).map(|text| Token::Text(text)) }
k   { let pair = ((1, 6), 2); 'out: loop { if pair.0.0<=1&&N>0 { break 'out Token::Plain(pair.0.1) } } }
l   match N { 0 => todo!(), 1 => break, _ => return yy.text().parse().map(Token::Plain) }
m   refuse!()
n   None.map(Token::Never)
