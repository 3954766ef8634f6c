%include "digits.l"
%{
#[derive(Clone, Debug, PartialEq)]
pub enum Token { Size(u8, Option<std::ops::Range<usize>>), Keyword(usize), Name(char), Crossed, Mark, Last }

fn number(text: &str) -> usize { text.trim().parse().unwrap() }
%}
