//! The languages that are lexed. Patterns have the syntax of the `regex` crate.

pub struct Grammar {
    pub name: &'static str,
    /// The strongest first. A token's kind is the place of its rule.
    pub rules: Vec<Rule>,
}

pub struct Rule {
    pub pattern: String,
    /// The text, if the pattern matches nothing else.
    pub literal: Option<&'static str>,
    pub is_skipped: bool,
    /// The start condition in which it is active.
    pub mode: usize,
    pub next_mode: Option<usize>,
}

impl Grammar {
    pub fn modes(&self) -> std::ops::Range<usize> {
        0..self.rules.iter().map(|rule| rule.mode + 1).max().unwrap_or(1)
    }

    /// The rules of a mode, each with its kind.
    pub fn rules_of(&self, mode: usize) -> impl Iterator<Item = (usize, &Rule)> {
        self.rules.iter().enumerate().filter(move |(_, rule)| rule.mode == mode)
    }
}

impl Rule {
    fn within(self, mode: usize) -> Rule {
        Rule { mode, ..self }
    }

    fn then(self, mode: usize) -> Rule {
        Rule { next_mode: Some(mode), ..self }
    }
}

fn token(pattern: &str) -> Rule {
    Rule { pattern: pattern.to_owned(), literal: None, is_skipped: false, mode: 0, next_mode: None }
}

fn skip(pattern: &str) -> Rule {
    Rule { is_skipped: true, ..token(pattern) }
}

fn literal(text: &'static str) -> Rule {
    Rule { literal: Some(text), ..token(&regex_syntax::escape(text)) }
}

/// The last rule takes any character, since the generators disagree on the span of an error.
fn grammar(name: &'static str, words: &'static str, others: Vec<Rule>) -> Grammar {
    let literals = words.split_whitespace().map(literal);
    Grammar { name, rules: literals.chain(others).chain([token(r"(?s:.)")]).collect() }
}

const BLOCK_COMMENT: &str = r"/\*([^*]|\*+[^*/])*\*+/";

const C_WORDS: &str = "auto break case char const continue default do double else enum extern float
    for goto if inline int long register restrict return short signed sizeof static struct switch
    typedef union unsigned void volatile while
    ... >>= <<= += -= *= /= %= &= ^= |= >> << ++ -- -> && || <= >= == != ## ; { } , : = ( ) [ ] . & !
    ~ - + * / % < > ^ | ? #";

fn c_rules(comments_and_strings: Vec<Rule>) -> Vec<Rule> {
    let mut rules = vec![
        token(r"[A-Za-z_][A-Za-z0-9_]*"),
        token(r"(0[xX][0-9a-fA-F]+|[0-9]+)[uUlL]*"),
        token(r"(([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+)[fFlL]?"),
        token(r"'([^'\\\n]|\\.)+'"),
        skip(r"[ \t\r\n\f]+"),
        skip(r"//[^\n]*"),
    ];
    rules.extend(comments_and_strings);
    rules
}

pub fn all() -> Vec<Grammar> {
    const CODE: usize = 0;
    const COMMENT: usize = 1;
    const STRING: usize = 2;
    let c = c_rules(vec![skip(BLOCK_COMMENT), token(r#""([^"\\\n]|\\(?s:.))*""#)]);
    let c_with_modes = c_rules(vec![
        literal("/*").then(COMMENT),
        skip(r"[^*]+").within(COMMENT),
        skip(r"\*+").within(COMMENT),
        token(r"\*+/").within(COMMENT).then(CODE),
        literal("\"").then(STRING),
        token(r#"[^"\\\n]+"#).within(STRING),
        token(r"\\(?s:.)").within(STRING),
        token(r#"["\n]"#).within(STRING).then(CODE),
    ]);
    let json_words = "{ } [ ] , : true false null";
    let json_number = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";
    let json_with_modes = vec![
        token(json_number),
        skip(r"[ \t\r\n]+"),
        literal("\"").then(1),
        token(r#"[^"\\]+"#).within(1),
        token(r"\\(?s:.)").within(1),
        literal("\"").within(1).then(CODE),
    ];
    let json = vec![
        token(json_number),
        token(r#""([^"\\\x00-\x1F]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#),
        skip(r"[ \t\r\n]+"),
    ];
    let rust_words = "as async await break const continue crate dyn else enum extern false fn for if
        impl in let loop match mod move mut pub ref return self Self static struct super trait true
        type unsafe use where while
        :: -> => == != <= >= && || += -= *= /= |= &= << .. ..= + - * / % ^ ! & | = > < @ . , ; : # $ ?
        { } [ ] ( )";
    let rust = vec![
        token(r"[\p{XID_Start}_]\p{XID_Continue}*"),
        token(r"[0-9][0-9a-zA-Z_]*(\.[0-9][0-9a-zA-Z_]*)?"),
        token(r#""([^"\\]|\\(?s:.))*""#),
        token(r"'([^'\\\n]|\\.[^'\n]*)'"),
        token(r"'[a-z_]+"),
        skip(r"[ \t\r\n]+"),
        skip(r"//[^\n]*"),
        skip(BLOCK_COMMENT),
    ];
    vec![
        grammar("c", C_WORDS, c),
        grammar("modes", C_WORDS, c_with_modes),
        grammar("json", json_words, json),
        grammar("json_modes", json_words, json_with_modes),
        grammar("rust", rust_words, rust),
        grammar("rescan", "m", vec![token("m+n"), skip(BLOCK_COMMENT)]),
    ]
}
