//! A lexer generator in the line of lex.

mod id;
mod limits;
mod regex;
mod rules;
