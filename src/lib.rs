//! A lexer generator in the line of lex.

mod automata;
mod id;
mod limits;
mod regex;
mod rules;
