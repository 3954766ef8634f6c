//! A small language with blocks by indentation, and strings with `{code}` in them.

use self::token::Lexer;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Fault {
    #[default]
    Unexpected,
    Indentation,
    Unclosed,
}

/// The user state is the widths of the open blocks. `relex` keeps it, since it is `Clone + PartialEq`.
#[derive(lexgen_macro::Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(buffer, extras = Vec<usize>, error = Fault, modes(Text, Hole), skip_bom)]
#[lexer(skip(r"[ \t]+", mode(Initial, Hole)), skip(r"[\r\n]+", mode = Hole))]
#[lexer(skip(r"([\r\n][ \t]*)+", line_break), eof(|lex| indent(lex, 0)))]
#[lexer(eof(|_| Err::<(), _>(Fault::Unclosed), mode(Text, Hole)))]
pub enum Token {
    #[regex("def|if|else|while|return", mode(Initial, Hole), priority = 3)]
    Keyword,
    #[regex(r"[\p{L}_]\w*", mode(Initial, Hole))]
    Name,
    #[regex("[0-9]+", mode(Initial, Hole))]
    Number,
    #[regex("[-+*/=<>(),:]", mode(Initial, Hole))]
    #[token("{", mode = Text, push = Hole)]
    #[token("}", mode = Hole, pop)]
    Operator,
    #[token("\"", mode(Initial, Hole), push = Text)]
    #[regex(r#"([^"{\\]|\\(?s:.))+"#, mode = Text)]
    #[token("\"", mode = Text, pop)]
    Text,
    #[regex(r"#[^\r\n]*")]
    Comment,
    Indent,
    Dedent,
}

fn line_break(lex: &mut Lexer<Token>) -> Result<(), Fault> {
    indent(lex, lex.slice().rsplit(['\r', '\n']).next().map_or(0, str::len))
}

fn indent(lex: &mut Lexer<Token>, width: usize) -> Result<(), Fault> {
    let innermost = |widths: &[usize]| widths.last().copied().unwrap_or(0);
    if width > innermost(&lex.extras) {
        lex.extras.push(width);
        lex.emit(Token::Indent);
    }
    while width < innermost(&lex.extras) {
        lex.extras.pop();
        lex.emit(Token::Dedent);
    }
    (width == innermost(&lex.extras)).then_some(()).ok_or(Fault::Indentation)
}
