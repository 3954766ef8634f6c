//! Random specs of the kind that most languages are: keywords beside names, and comments.

use super::dice::Dice;
use crate::diagnostic::Source;
use crate::rules::{RuleSet, Unmatched};

const LETTERS: [char; 12] = ['a', 'a', 'b', 'b', 'r', 'q', 'z', 'A', 'Z', '_', '1', '9'];

const NAMES: [&str; 8] = [
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-z]+",
    "[a-zA-Z_é-ü][a-zA-Z0-9_é-ü€]*",
    "[a-zA-Z][a-zA-Z0-9@`]*[?!]?",
    "[a-z]+(-[a-z]+)*",
    "[^ \\n\"/(]+",
    "[a-zA-Z_0-9]{2,}",
];

/// What may follow a keyword within its rule, and a text that it matches.
const EXITS: [(&str, &str); 10] = [
    (r#"\"[^"]*\""#, "\"a b\""),
    (r##"#*\""##, "##\""),
    ("!", "!"),
    ("(?![a-zA-Z0-9_])", ""),
    ("(?![a-z(])", ""),
    ("(?![a-zé])", ""),
    ("é", "é"),
    ("\" \"+if", "  if"),
    ("-b", "-b"),
    ("/\\(", "("),
];

const COMMENTS: [(&str, &str); 6] =
    [("/*", "*/"), ("(*", "*)"), ("{-", "-}"), ("<!--", "-->"), ("**", "**"), ("#|", "|#")];

/// Some differ from a letter or a digit only in the bit that tells case.
const STRAYS: [&str; 15] =
    [" ", " ", "\n", "\"", "(", "é", "€", "ÿ", "\0", "\x11", "\x7F", "@", "`", "-", "*"];

/// Rules, and the texts that they are about.
pub fn rules(dice: &mut Dice) -> (RuleSet, Vec<String>) {
    let options = ["", "", "%option bytes\n", "%option case-insensitive\n"];
    let (head, mut rules, mut texts) = (dice.pick(&options), Vec::new(), vec![String::new()]);
    let (caseless_odds, exit_odds) = (dice.pick(&[1, 3, 1000, 1000]), dice.pick(&[4, 1000]));
    for _ in 0..dice.pick(&[1, 3, 8, 30]) {
        // Keywords share prefixes, and some reach past the bytes that are looked up.
        let stem = &texts[dice.below(texts.len())];
        let mut word: String =
            stem.chars().take_while(|c| LETTERS.contains(c)).take(dice.below(18)).collect();
        word.extend((0..dice.pick(&[1, 1, 2, 3, 7, 15, 16])).map(|_| dice.pick(&LETTERS)));
        let (exit, text) = if dice.one_in(exit_odds) { dice.pick(&EXITS) } else { ("", "") };
        let exit = if head.contains("bytes") { exit.replace("é]", "]") } else { exit.to_owned() };
        let flag = if dice.one_in(caseless_odds) { "i" } else { "" };
        rules.push(format!("(?{flag}:{word}){exit}"));
        texts.push(word + text);
    }
    let names = NAMES.into_iter().filter(|name| name.is_ascii() || !head.contains("bytes"));
    let names: Vec<_> = names.collect();
    for _ in 0..dice.pick(&[1, 1, 2]) {
        let place = if dice.one_in(8) { dice.below(rules.len()) } else { rules.len() };
        rules.insert(place, dice.pick(&names).to_owned());
    }
    for _ in 0..dice.below(3) {
        let (opener, closer) = dice.pick(&COMMENTS);
        rules.push(format!("\"{opener}\"(?s:.)*?\"{closer}\""));
        let mut parts = [&closer[..1], &closer[1..], &closer[..1], "a", " é\n", "aaaaaaaaaaaaa"];
        parts.rotate_left(dice.below(6));
        let inside: String = (0..dice.below(40)).map(|_| dice.pick(&parts[1..])).collect();
        texts.extend([opener, closer, &format!("{opener}{inside}{closer}")].map(String::from));
    }
    rules.extend(["[ \\n]+".to_owned(), ".".to_owned()].into_iter().take(dice.below(3)));

    let scopes = &["", "", "<*>", "<A>", "<B>", "<A,B>"][..dice.pick(&[1, 6])];
    let rule = |pattern: String| {
        format!("{}{pattern} {}\n", dice.pick(scopes), dice.pick(&["1", "1", "1", "1", ";"]))
    };
    let (count, rules) = (rules.len(), String::from_iter(rules.into_iter().map(rule)));
    let spec = format!("{head}%option lazy\n%s A\n%x B\n%%\n{rules}");
    let rules =
        crate::spec::read(&Source::new("keywords.l", &spec), &Default::default()).spec.rule_set();
    assert_eq!(rules.rules.len(), count, "{spec}");
    let unmatched = dice.pick(&[Unmatched::OneSymbol, Unmatched::UpToDeadEnd]);
    (RuleSet { unmatched, ..rules }, texts)
}

/// Those texts, whole or cut or in another case, with or without anything between them.
pub fn input(dice: &mut Dice, texts: &[String]) -> Vec<u8> {
    let mut input = String::new();
    while input.len() < 200 {
        let text = &texts[dice.below(texts.len())];
        match dice.below(8) {
            0 => input.extend(text.chars().take(dice.below(text.len() + 1))),
            1 => input += &text.to_ascii_uppercase(),
            2 => {
                input.extend(
                    text.chars().map(|c| if dice.one_in(8) { dice.pick(&LETTERS) } else { c }),
                )
            }
            _ => input += text,
        }
        match dice.below(6) {
            0 => {}
            1 => input.push(dice.pick(&LETTERS)),
            2 | 3 => input.push(' '),
            _ => input += dice.pick(&STRAYS),
        }
    }
    input.into_bytes()
}
