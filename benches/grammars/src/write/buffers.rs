//! Writes the uses of the token buffer, for a lexer of its own that has one.

/// The functions for the lexer on whose type `owner` the function `tokenize` stands.
pub fn functions(owner: &str) -> String {
    format!(
        "pub fn count_buffered(pieces: &[&str]) -> u64 {{
            pieces.iter().map(|text| std::hint::black_box({owner}::tokenize(text)).len() as u64).sum()
        }}
        pub fn sum_buffered(pieces: &[&str]) -> u64 {{
            let mut sum = common::checksum::Checksum::default();
            for text in pieces {{
                for (item, span) in {owner}::tokenize(text).iter() {{
                    sum.add(common::token!(item, span));
                }}
            }}
            sum.0
        }}
        pub fn buffered(text: &str) -> impl Iterator<Item = common::tokens::Token> {{
            let tokens = {owner}::tokenize(text);
            let kinds = tokens.iter().map(|(item, span)| common::token!(item, span));
            kinds.collect::<Vec<_>>().into_iter()
        }}
        pub const TYPIST: common::edits::Typist = |text, keys| {{
            common::edits::time(text, keys, |text| {owner}::tokenize(text), |tokens, text, place| {{
                tokens.relex(text, place..place, 1);
            }})
        }};\n"
    )
}
