//! Random specs give the same tokens in `lexgen scan` as in a scanner that flex generates.
//!
//! The specs keep clear of the defects of flex that `docs/from-flex.md` lists.

use std::process::Command;

use fastrand::Rng;

use crate::common::{feed, rounds};
use crate::support::{number, Sandbox};

const HEAD: &str = r#"%option noyywrap
%{
static size_t at;
#define YY_USER_ACTION printf("%d %zu\n", yy_act == YY_NUM_RULES ? 0 : yy_act, at += yyleng);
#define ECHO
%}
%s IN
%x EX
"#;

const SYMBOLS: &[&str] =
    &["a", "b", "c", "B", "0", "-", "\\n", "\\ ", "\\x61", "\\142", "\\351", "é", "]", "\\."];
const STRINGS: &[&str] = &["\"ab\"", "\"a b\"", "\"c\\n\"", "\"é\"", "\"*\""];
const CLASSES: &[&str] = &[
    "[ab]",
    "[a-c]",
    "[^a]",
    "[^b\\n]",
    "[]a-]",
    "[[:alpha:]]",
    "[[:^digit:]]",
    "[[:upper:]0]",
    "[é]",
    "[\\200-\\377]",
];
const REPEATS: &[&str] = &["*", "+", "?", "{2}", "{1,3}", "{0,2}", "{2,}"];
const GROUPS: &[&str] = &["(", "(", "(?i:", "(?s:", "(?-i:", "(?:"];
const PREFIXES: &[&str] = &["", "", "", "<IN>", "<EX>", "<*>", "<INITIAL,EX>"];
const ACTIONS: &[&str] =
    &[";", "", "{ }", "|", "BEGIN(IN);", "{ BEGIN EX; }", "{\n  BEGIN(INITIAL); /* } */\n}"];
const INPUT: &[&[u8]] = &[
    b"a",
    b"a",
    b"b",
    b"b",
    b"c",
    b"A",
    b"B",
    b"0",
    b"-",
    b" ",
    b"\n",
    b"]",
    b".",
    b"*",
    b"\xe9",
    b"\xc3\xa9",
];

struct Author {
    random: Rng,
    definitions: usize,
}

impl Author {
    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        self.random.choice(choices).unwrap()
    }

    fn pattern(&mut self, depth: u32) -> String {
        let series =
            |_| (0..self.random.usize(1..4)).map(|_| self.repeated(depth)).collect::<String>();
        let alternatives: Vec<_> = (0..1 + depth % 2).map(series).collect();
        alternatives.join("|")
    }

    fn repeated(&mut self, depth: u32) -> String {
        let atom = match self.random.u8(..12) {
            0 | 1 if depth > 0 => format!("{}{})", self.pick(GROUPS), self.pattern(depth - 1)),
            2 if self.definitions > 0 => format!("{{D{}}}", self.random.usize(..self.definitions)),
            3 => format!("{}{{-}}{}", self.pick(CLASSES), self.pick(CLASSES)),
            4 | 5 => self.pick(CLASSES).to_owned(),
            6 => self.pick(STRINGS).to_owned(),
            7 => ".".to_owned(),
            _ => self.pick(SYMBOLS).to_owned(),
        };
        atom + if self.random.u8(..3) == 0 { self.pick(REPEATS) } else { "" }
    }

    /// A rule's head is never empty, and its tail has a fixed length.
    fn rule(&mut self, may_have_tail: bool) -> String {
        let depth = self.random.u32(..3);
        let (anchor, pattern) = (self.pick(&["", "", "", "^"]), self.pattern(depth));
        match self.pick(&["", "", "", "$", "/a", "/[^b]c"]) {
            tail if may_have_tail && !tail.is_empty() => format!("{anchor}[a-c]({pattern}){tail}"),
            _ => format!("{anchor}{pattern}"),
        }
    }

    fn spec(&mut self) -> String {
        let mut spec = format!("{HEAD}{}", self.pick(&["", "", "%option caseless\n"]));
        for index in 0..self.random.usize(..3) {
            spec += &format!("D{index} {}a\n", self.pattern(1));
            self.definitions += 1;
        }
        spec += "%%\n";
        let mut action = "";
        for _ in 0..self.random.usize(1..8) {
            // Next to a `|`, flex handles trailing context with its defect, and refuses scopes.
            let previous = std::mem::replace(&mut action, self.pick(ACTIONS));
            let is_alone = previous != "|" && action != "|";
            let (prefix, rule) = (self.pick(PREFIXES), self.rule(is_alone));
            spec += &match self.random.u8(..5) {
                0 if is_alone => format!("<IN>{{\n  {prefix}{rule} {action}\n}}\n"),
                _ => format!("{prefix}{rule} {action}\n"),
            };
        }
        spec + "<*>\"*\" BEGIN(INITIAL);\n%%\nint main(void) { return yylex(); }\n"
    }
}

#[test]
#[ignore = "needs flex and a C compiler"]
fn random_specs_give_the_tokens_of_flex() {
    for seed in 0..rounds(40) {
        let mut author = Author { random: Rng::with_seed(seed), definitions: 0 };
        let spec = author.spec();
        let input: Vec<u8> =
            (0..1500).flat_map(|_| author.random.choice(INPUT).unwrap().to_vec()).collect();
        let sandbox = Sandbox::with_spec(&spec);

        let mut flex = Command::new("sh");
        flex.args([
            "-c",
            "flex -8 -w -t spec.l > scanner.c && cc -w scanner.c -o scanner && ./scanner",
        ]);
        flex.current_dir(sandbox.path(""));
        let theirs = feed(&mut flex, &input);
        assert_eq!(theirs.status, 0, "seed {seed}:\n{spec}");

        let ours = sandbox.feed(&["scan", "spec.l", "--bytes", "--json"], &input);
        let line = |token: &serde_json::Value| {
            format!("{} {}", token["rule"].as_u64().unwrap_or(0), number(token, "end"))
        };
        let tokens = ours.objects();
        let difference =
            tokens.iter().zip(theirs.stdout.lines()).find(|(ours, theirs)| line(ours) != *theirs);
        assert_eq!(difference, None, "seed {seed}:\n{spec}");
        assert_eq!(
            tokens.len(),
            theirs.stdout.lines().count(),
            "seed {seed}:\n{spec}{}",
            ours.stderr
        );
    }
}
