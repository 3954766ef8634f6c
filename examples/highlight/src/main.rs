//! Colours a file of C, replays some edits, and tells how many tokens each one touched.

use std::io::{self, IsTerminal, Write};

use lexgen_macro::Lexer;

const SAMPLE: &str = "\
/* Counts down. */
int main(void) {
    for (int n = 10; n > 0; n--)
        printf(\"%d\\n\", n);
    return 0; /* Lift-off. */
}
";

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(buffer, skip r"\s+")]
enum Token {
    #[regex("break|case|char|const|do|else|for|if|int|long|return|static|struct|void|while")]
    Keyword,
    #[regex("[A-Za-z_][A-Za-z0-9_]*", priority = 1)]
    Name,
    #[regex("[0-9][0-9A-Za-z.]*")]
    Number,
    #[regex(r#""([^"\\\n]|\\.)*"|'([^'\\\n]|\\.)+'"#)]
    Text,
    #[regex(r"/\*(?s:.)*?\*/|//.*")]
    Comment,
    #[regex(r"[[:punct:]]", priority = 0)]
    Mark,
}

fn main() -> io::Result<()> {
    let mut text =
        std::env::args().nth(1).map_or(Ok(SAMPLE.to_owned()), std::fs::read_to_string)?;
    let mut tokens = Token::tokenize(&text);
    let out = &mut io::stdout().lock();
    show(out, &text, &tokens)?;
    writeln!(out, "{} tokens", tokens.len())?;

    // Each edit replaces some bytes at the start of the line in the middle.
    let place = text.as_bytes()[..text.len() / 2]
        .iter()
        .rposition(|&byte| byte == b'\n')
        .map_or(0, |end| end + 1);
    for (removed, typed) in [(0, "x"), (1, "x = 1;"), (0, "/*"), (2, ""), (6, "")] {
        let range = place..place + removed;
        let gone = text[range.clone()].to_owned();
        text.replace_range(range.clone(), typed);
        let change = tokens.relex(&text, range, typed.len());
        let (old, new) = (change.old.len(), change.new.len());
        writeln!(out, "{gone:?} to {typed:?} at byte {place}: {old} tokens became {new}")?;
    }
    Ok(())
}

/// Prints the text, in colours if that is to a terminal.
fn show(out: &mut impl Write, text: &str, tokens: &token::Buffer<Token>) -> io::Result<()> {
    let (mut done, has_colours) = (0, io::stdout().is_terminal());
    for (item, span) in tokens.iter().filter(|_| has_colours) {
        let colour = match item {
            Ok(Token::Keyword) => "1;34",
            Ok(Token::Number) => "35",
            Ok(Token::Text) => "32",
            Ok(Token::Comment) => "90",
            Ok(Token::Name | Token::Mark) => continue,
            Err(()) => "41",
        };
        write!(out, "{}\x1b[{colour}m{}\x1b[0m", &text[done..span.start], &text[span.clone()])?;
        done = span.end;
    }
    write!(out, "{}", &text[done..])
}
