//! Lines and columns, under each setting.

use lexgen_macro::Lexer;

/// Asserts the line and the column of each `x`, over a slice and in chunks of one byte.
macro_rules! assert_places {
    ([$($settings:tt)*], $($input:expr => $expected:expr),*) => {{
        #[derive(Lexer)]
        #[lexer(skip "[^x]", $($settings)*)]
        enum Token {
            #[token("x", |lex| (lex.line(), lex.column()))]
            Here((usize, usize)),
        }

        let place = |Token::Here(place)| place;
        $(
            assert_eq!(Vec::from_iter(Token::lexer($input).flatten().map(place)), $expected);
            let (mut stream, mut places) = (Token::chunked_lexer(), Vec::new());
            for byte in $input.bytes() {
                stream.push([byte]);
                places.extend(stream.by_ref().flatten().map(place));
            }
            assert_eq!(places, $expected);
        )*
    }};
}

#[test]
fn a_column_counts_characters_bytes_or_units_of_utf16() {
    assert_places!([], "é🦀\tx\r\nx\rx" => [(1, 4), (2, 1), (2, 3)], "\u{FEFF}x" => [(1, 2)]);
    assert_places!(
        [columns = bytes, tab = 8],
        "é🦀x\tx\t\tx\n1234567\tx" => [(1, 7), (1, 9), (1, 25), (2, 9)]
    );
    assert_places!(
        [columns = utf16, newline = any, skip_bom],
        "é🦀x\r\nx\rx\n\rx" => [(1, 4), (2, 1), (3, 1), (5, 1)],
        "\u{FEFF}\u{FEFF}x" => [(1, 2)]
    );
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip_bom, skip "\n", skip("(?m)^#[0-9]+\n", renumber))]
enum Token {
    #[regex("[a-z]+|'[^']*'")]
    Word,
}

fn renumber(lexer: &mut token::Lexer<Token>) {
    lexer.set_line(lexer.slice()[1..].trim().parse().unwrap());
}

#[test]
fn the_text_after_a_token_can_be_renumbered() {
    let mut lexer = Token::lexer("\u{FEFF}#40\na\n'\n'\n#7\nb\nc");
    let start = lexer.checkpoint();
    let mut lines = || lexer.next().map(|_| (lexer.span().start, lexer.line(), lexer.end_line()));
    assert_eq!([lines(), lines(), lines()], [(7, 40, 40), (9, 41, 42), (16, 7, 7)].map(Some));
    lexer.set_line(100);
    assert_eq!((lexer.next(), lexer.line()), (Some(Ok(Token::Word)), 101));
    lexer.rewind(start);
    assert_eq!(lexer.line(), 1);
}

#[test]
fn bytes_lose_their_mark_even_if_it_comes_in_pieces() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, skip_bom)]
    enum Byte {
        #[regex(b"(?s-u:.)")]
        Any,
    }

    for (input, first) in [(&b"\xEF\xBB\xBFab"[..], 3), (b"\xEF\xBBa", 0), (b"\xEF", 0)] {
        let (mut stream, mut starts) = (Byte::chunked_lexer().spanned(), Vec::new());
        for byte in input {
            stream.push([*byte]);
            starts.extend(stream.by_ref().map(|(_, span)| span.start));
        }
        stream.finish();
        starts.extend(stream.map(|(_, span)| span.start));
        assert_eq!(starts, Vec::from_iter(first..input.len()));
        assert_eq!(Byte::lexer(input).count(), starts.len());
    }
}
