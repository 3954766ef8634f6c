//! Reads nested settings and prints them flat: `cargo run -p example-settings -- FILE`.

use lexgen_macro::Lexer;
use winnow::combinator::{alt, delimited, preceded, repeat, separated, terminated};
use winnow::stream::TokenSlice;
use winnow::token::any;
use winnow::Parser;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip r"\s+", skip r"#.*")]
enum Token<'s> {
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    #[regex(r"-?[0-9]+(\.[0-9]+)?")]
    #[regex(r#""[^"]*""#)]
    Literal(&'s str),
    #[regex(r"[=;,{}\[\]]")]
    Mark(&'s str),
}

enum Value<'s> {
    Literal(&'s str),
    List(Vec<Value<'s>>),
    Group(Vec<(&'s str, Value<'s>)>),
}

type Tokens<'s> = TokenSlice<'s, Token<'s>>;

fn mark<'s>(text: &'static str) -> impl FnMut(&mut Tokens<'s>) -> winnow::Result<()> {
    move |tokens| {
        any.verify(|token: &&Token| **token == Token::Mark(text)).void().parse_next(tokens)
    }
}

fn settings<'s>(tokens: &mut Tokens<'s>) -> winnow::Result<Vec<(&'s str, Value<'s>)>> {
    let name = any.verify_map(|token: &Token<'s>| match token {
        Token::Name(name) => Some(*name),
        _ => None,
    });
    repeat(0.., terminated((name, preceded(mark("="), value)), mark(";"))).parse_next(tokens)
}

fn value<'s>(tokens: &mut Tokens<'s>) -> winnow::Result<Value<'s>> {
    let literal = any.verify_map(|token: &Token<'s>| match token {
        Token::Literal(text) => Some(Value::Literal(text)),
        _ => None,
    });
    let list = delimited(mark("["), separated(0.., value, mark(",")), mark("]"));
    let group = delimited(mark("{"), settings, mark("}"));
    alt((literal, list.map(Value::List), group.map(Value::Group))).parse_next(tokens)
}

fn print(path: &str, value: &Value<'_>) {
    match value {
        Value::Literal(text) => println!("{} = {text}", path.trim_start_matches('.')),
        Value::List(items) => {
            items.iter().enumerate().for_each(|(at, item)| print(&format!("{path}[{at}]"), item));
        }
        Value::Group(group) => {
            group.iter().for_each(|(name, item)| print(&format!("{path}.{name}"), item))
        }
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let source = match std::env::args_os().nth(1) {
        Some(path) => std::fs::read_to_string(path)?,
        None => "window = { title = \"Año\"; size = [640, 480]; }; # a sample".to_owned(),
    };
    let (mut tokens, mut starts) = (Vec::new(), Vec::new());
    for (token, span) in Token::lexer(&source).spanned() {
        tokens.push(token.map_err(|()| format!("no token starts at byte {}", span.start))?);
        starts.push(span.start);
    }
    let group = settings.parse(Tokens::new(&tokens)).map_err(|error| {
        format!(
            "the setting at byte {} is faulty",
            starts.get(error.offset()).unwrap_or(&source.len())
        )
    })?;
    print("", &Value::Group(group));
    Ok(())
}
