/* The user's names win, or else stay out of the way. */
%option main token-type="S" error-type="Box<dyn Error>"
%{
use std::error::Error;
use S::*;

#[allow(non_upper_case_globals)]
const outcome: &str = "outcome";

#[derive(Debug, PartialEq)]
enum S { STRING, Text(String), Boxed(Box<u8>) }

fn number(text: &str) -> Result<S, std::num::ParseIntError> {
    Ok(Boxed(Box::new(text.parse()?)))
}
%}
%x STRING String ErrorKind None
%%
s              { yy.begin(STRING); S::STRING }
<STRING>s      { yy.begin(String); return Text(String::from(outcome)) }
<String>s      yy.begin(ErrorKind);
<ErrorKind>s   yy.begin(None_);
<None>[0-9]+   return number(yy.text());
<None>!        return Err(stringify!(return 1).into());
%%
fn main() {}

#[test]
fn all_of_it_compiles_and_means_what_it_says() {
    main();
    let items = Lexer::new("ssss7!256").map(|item| item.map_err(|error| error.to_string()));
    let tokens = [S::STRING, Text("outcome".into()), Boxed(Box::new(7))].map(Ok);
    let errors = ["return 1", "number too large to fit in target type"].map(|text| Err(text.to_owned()));
    assert_eq!(items.collect::<Vec<_>>(), tokens.into_iter().chain(errors).collect::<Vec<_>>());
}
