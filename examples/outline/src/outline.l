/* Indentation as in Python: one line break can close many blocks, so its action queues tokens. */
%option token-type="Token<'a>" extra-type="Vec<usize>"
%{
#[derive(Debug, PartialEq)]
pub enum Token<'a> {
    Word(&'a str),
    Symbol(&'a str),
    Newline,
    Indent,
    Dedent,
}

/// Opens or closes blocks until the innermost has this width. `yy.extra` holds the open ones.
fn indent(yy: &mut Yy, width: usize) -> Result<(), &'static str> {
    let innermost = |yy: &Yy| yy.extra.last().copied().unwrap_or(0);
    if width > innermost(yy) {
        yy.extra.push(width);
        yy.queue(Token::Indent);
    }
    while width < innermost(yy) {
        yy.extra.pop();
        yy.queue(Token::Dedent);
    }
    if width == innermost(yy) { Ok(()) } else { Err("no open block has this indentation") }
}
%}
%x LINE BRACKETS

%%

    /* At the start of a line, blank lines and comments are passed over. */
[ \t]*(#.*)?\r?\n  |
[ \t]*#.*          |
[ \t]+             ;
" "*/[^ \t\r\n#]   { yy.begin(LINE); indent(yy, yy.text().len())?; }
<<EOF>>            { if yy.condition() != INITIAL { yy.queue(Token::Newline); } indent(yy, 0)?; }

<LINE>\r?\n        { yy.begin(INITIAL); Token::Newline }

    /* Within brackets, a line goes on. */
<BRACKETS>\r?\n    ;
<LINE,BRACKETS>{
    \w+            Token::Word(yy.text())
    "("            { yy.push(BRACKETS); Token::Symbol("(") }
    ")"            { yy.pop(); Token::Symbol(")") }
    [-+*/=<>,:]    Token::Symbol(yy.text())
    [ \t]+|#.*     ;
}
