//! Named groups, and the fields that they fill.

use std::net::Ipv4Addr;
use std::num::ParseIntError;

use lexgen_macro::Lexer;
use regex::Regex;

use crate::support::random_texts;

#[test]
fn named_fields_fill_themselves() {
    type Text<'s> = &'s str;

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Token<'s> {
        #[regex(r"(?<whole>[0-9]+)(\.(?<fraction>[0-9]+))?")]
        Number { whole: u8, fraction: Option<&'s str> },
        #[regex(r"(?<type>\p{L}+)@(?<host>[0-9.]+)(:(?<port>[0-9]+))?", except = "if@.*")]
        #[regex(r"@(?<port>[0-9]+)/(?<host>[0-9.]+)/(?<type>.)", followed_by = "(?<type>!)")]
        Place { r#type: Text<'s>, host: Ipv4Addr, port: Option<u16> },
        #[token("!")]
        Bang {},
    }

    use Token::*;
    let host = Ipv4Addr::new(1, 2, 3, 4);
    let items: Vec<_> =
        Token::lexer("7 1.05 256 año@1.2.3.4 a@1.2.3.4:99999 @8/1.2.3.4/é!").collect();
    let expected = [
        Ok(Number { whole: 7, fraction: None }),
        Ok(Number { whole: 1, fraction: Some("05") }),
        Err(()),
        Ok(Place { r#type: "año", host, port: None }),
        Err(()),
        Ok(Place { r#type: "é", host, port: Some(8) }),
        Ok(Bang {}),
    ];
    assert_eq!(items, expected);
}

#[test]
fn a_failed_parse_is_the_error_if_it_converts() {
    #[derive(Debug, Default, PartialEq)]
    enum Fault {
        Number,
        #[default]
        Other,
    }

    impl From<ParseIntError> for Fault {
        fn from(_: ParseIntError) -> Fault {
            Fault::Number
        }
    }

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, error = Fault)]
    enum Token<'s> {
        #[regex(b"(?<size>[^,]+),(?<flag>[a-z]+),(?<rest>[^;]*);")]
        Row { size: u8, flag: bool, rest: &'s [u8] },
    }

    let items: Vec<_> = Token::lexer(b"1,true,\xff;300,true,;1,no,;\xff,true,;").collect();
    let row = Token::Row { size: 1, flag: true, rest: b"\xff" };
    assert_eq!(items, [Ok(row), Err(Fault::Number), Err(Fault::Other), Err(Fault::Other)]);
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " ")]
enum Owned {
    #[regex(r"(?<key>\w+)=(?<value>[0-9]*)", not_followed_by = r"[\p{Sc}0-9]")]
    Pair { key: String, value: String },
    #[regex(r"<(?<tag>.*?)>", |lex| lex.group("tag").map(str::to_owned))]
    Tag(String),
    #[regex(r"(?<last>;+)$|;+")]
    Stop,
}

#[test]
fn a_parser_has_the_groups_of_the_current_item() {
    let mut lexer = Owned::lexer("a=1 <b> ?;");
    lexer.next();
    let (before, _) = (lexer.checkpoint(), lexer.peek());
    assert_eq!((lexer.group("key"), lexer.group("tag")), (Some("a"), None));
    lexer.next();
    assert_eq!((lexer.group("key"), lexer.group_span("tag")), (None, Some(5..6)));
    assert_eq!((lexer.next(), lexer.group("tag")), (Some(Err(())), None));
    lexer.rewind(before);
    assert_eq!(lexer.group("value"), Some("1"));
}

#[test]
fn streams_give_the_same_wherever_they_break() {
    macro_rules! drain {
        ($lexer:ident, $items:ident) => {
            while let Some(item) = $lexer.next() {
                let spans = ["key", "value", "tag", "last"].map(|name| $lexer.group_span(name));
                $items.push((
                    item.ok(),
                    $lexer.span(),
                    spans,
                    $lexer.group("key").map(str::to_owned),
                ));
            }
        };
    }
    for text in random_texts(&["a", "é", "=", "=1", "€", "<", ">", ";", " "]).take(600) {
        let (mut whole, mut expected) = (Owned::lexer(&text), Vec::new());
        drain!(whole, expected);
        let (mut stream, mut found) = (Owned::chunked_lexer(), Vec::new());
        for byte in text.bytes() {
            stream.push([byte]);
            drain!(stream, found);
        }
        stream.finish();
        drain!(stream, found);
        assert_eq!(found, expected, "on {text:?}");
    }
}

macro_rules! compare {
    ($($test:ident: $pattern:literal,)*) => {$(
        #[test]
        fn $test() {
            #[derive(Lexer)]
            enum Token {
                #[regex($pattern)]
                Match,
            }

            let regex = Regex::new(concat!("^(?:", $pattern, ")$")).unwrap();
            for text in random_texts(&["a", "b", "c", "é", "ab"]).take(1500) {
                let mut lexer = Token::lexer(&text);
                let Some(Ok(_)) = lexer.next() else { continue };
                let found = regex.captures(lexer.slice()).unwrap();
                for name in ["x", "y"] {
                    assert_eq!(lexer.group_span(name), found.name(name).map(|it| it.range()), "{text}");
                }
            }
        }
    )*};
}

compare! {
    order_of_alternatives: "(?<x>a|ab)(?<y>c|bc|b*)é?",
    greedy_and_lazy: r"(?<x>\w+?)a(?<y>.*)b",
    the_last_round: "((?<x>a)|(?<y>b+)|é)+",
    rounds_on_nothing: "(?<x>a*|(?<y>b))*c",
}

#[test]
fn rules_and_alternatives_share_the_fields() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(subpattern word = "(?<name>[a-z]+)")]
    enum Token<'s> {
        #[regex(r"\$(?&word)|%(?&word)%")]
        #[regex(r"\$\{(?<name>[a-z]+)(:-(?<default>[a-z]*)|=(?<default>[0-9]))\}")]
        Variable { name: &'s str, default: Option<&'s str> },
        #[regex("<(?<n>[0-9])|(?<n>[0-9])>|(?<a>!)")]
        #[token("?")]
        Digit { n: Option<u8> },
    }

    let variable = |name, default| Token::Variable { name, default };
    let expected = [
        variable("a", None),
        variable("b", None),
        variable("c", Some("d")),
        variable("e", Some("1")),
    ];
    assert!(Token::lexer("$a%b%${c:-d}${e=1}").eq(expected.map(Ok)));
    assert!(
        Token::lexer("<12>!?").eq([Some(1), Some(2), None, None].map(|n| Ok(Token::Digit { n })))
    );
}

#[test]
fn a_field_may_name_its_parser_or_own_its_text() {
    use std::borrow::Cow;

    fn hex(text: &str) -> Result<u8, ParseIntError> {
        u8::from_str_radix(text, 16)
    }

    #[derive(Debug, Default, PartialEq)]
    struct Fault(bool);

    impl From<ParseIntError> for Fault {
        fn from(_: ParseIntError) -> Fault {
            Fault(true)
        }
    }

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ", error = Fault)]
    enum Token<'s> {
        #[regex("0x(?<value>[0-9a-f]+)(?<marks>!+)?(/(?<digit>.))?")]
        Hex {
            #[lexer(parse = hex)]
            value: u8,
            #[lexer(parse = str::len)]
            marks: Option<usize>,
            #[lexer(parse = |text| text.chars().next()?.to_digit(10))]
            digit: Option<u32>,
        },
        #[regex("(?<key>[a-z]+)=(?<value>[a-z]+)")]
        Pair { key: Cow<'s, str>, value: Box<str> },
    }

    let expected = [
        Ok(Token::Hex { value: 16, marks: None, digit: None }),
        Ok(Token::Hex { value: 255, marks: Some(2), digit: Some(7) }),
        Err(Fault(true)),
        Err(Fault(false)),
        Ok(Token::Pair { key: "a".into(), value: "b".into() }),
    ];
    assert_eq!(Vec::from_iter(Token::lexer("0x10 0xff!!/7 0x100 0x1/x a=b")), expected);

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Bytes {
        #[regex(b"(?<all>.+)")]
        Line { all: Vec<u8> },
    }
    assert!(Bytes::lexer(b"\xFF").eq([Ok(Bytes::Line { all: vec![0xFF] })]));
}
