//! Random lexers of the kind that people write, for which the token buffer guesses by bitmaps.

use super::dice::Dice;
use crate::diagnostic::Source;
use crate::rules::{RuleSet, Unmatched};

/// A lexer takes one of each group, or none.
#[rustfmt::skip]
const GROUPS: [&[&str]; 16] = [
    &["if 1\nelse 1\nunsigned 1\nvolatile_or_not_at_all 1", "(?i:if) 1\n(?i:select) 1\n(?i:_x) 1", "true|null 1", "if(?![a-z]) 1"],
    &[r#"r\"[^"]*\" 1"#, "\"if else\" 1", "@if 1", "^if 1"],
    &["[a-zA-Z_][a-zA-Z0-9_]* 1", "[a-zé_][a-zé0-9]* 1", "[a-z]+(-[a-z]+)* 1", "[a-zA-Z0-9_-]+ 1", "[^ \\n\"(]+ 1"],
    &["[0-9]+ 1", "-?(0|[1-9][0-9]*)(\\.[0-9]+)?(e-?[0-9]+)? 1", "[0-9]+/\\.\\. 1\n[0-9]+\\.? 1", "[0-9] 1"],
    &[r#"\"([^"\\\n]|\\.)*\" 1"#, r#"\"[^"]*\" 1"#, r#"\"[^"]*\" ;"#, r#"\"([^"]|\"\")*\" 1"#, r#"\"[a-z ]*\" 1"#],
    &["'[^']' 1\n'[a-z]+ 1", "'[^'\\n]*' 1", "\\\" 1"],
    &["[ \\n]+ ;", "[ \\n] ;", "[ \\né]+ ;", "\" \"+ ;\n\\n 1", "[ \\n]+ 1", "\" \"+ ;\n\" \"+\\n 1", "^\" \"+ 1\n[ \\n] ;"],
    &[r#""/*"([^*]|\*+[^*/])*\*+"/" ;"#, r#""/*"([^*]|\*+[^*/])*\*+"/" 1"#, r#""(*"[^)]*")" ;"#],
    &["\"//\".* ;", "#.* 1", "^#.* ;", "--.*$ ;"],
    &["[(),;] 1", "\"(\" 1\n\")\" 1\n\"()\" 1"],
    &["= 1\n== 1\n=> 1", "[-+*/=<>]+ 1"],
    &["- 1\n-> 1\n-- 1"],
    &["\\. 1\n\\.\\.\\. 1", "\\.+ 1", "\\.[0-9]+ 1"],
    &["\\* 1\n\\/ 1\n\"*=\" 1"],
    &["<OTHER>[a-z]+ 1\n<OTHER>.|\\n 1"],
    &[". 1", ".|\\n ;"],
];

#[rustfmt::skip]
const PIECES: [&str; 56] = [
    "if", "IF", "else", "unsigned", "unsigned_", "volatile_or_not_at_all", "SeLect", "_x", "true", "null", "r", "a",
    "name", "é", "€", "@", "0", "7", "12", "-3.5e-2", " ", " ", " ", " ", "  ", "\n", "\n  ", "\"", "\"a b\"", "\"a\"",
    "\"\"", "\\", "\"é\\\"\"", "'", "'a'", "/*", "*/", "/* a \" */", "//", "#", "(", ")", "(*", ",", ";", "=", "==", ">",
    "-", "--", ".", "..", "*", "/", "\0", "{",
];

pub fn rules(dice: &mut Dice) -> RuleSet {
    let mut spec =
        format!("%option {}\n%x OTHER\n%%\n", dice.pick(&["noyywrap", "noyywrap", "bytes"]));
    for group in GROUPS {
        if !dice.one_in(4) {
            spec.extend([dice.pick(group), "\n"]);
        }
    }
    let reading = crate::spec::read(&Source::new("rules.l", &spec), &Default::default());
    let unmatched = dice.pick(&[Unmatched::OneSymbol, Unmatched::UpToDeadEnd]);
    RuleSet { unmatched, ..reading.spec.rule_set() }
}

pub fn piece(dice: &mut Dice) -> Vec<u8> {
    let count = if dice.one_in(60) { dice.below(100) } else { 1 };
    dice.pick(&PIECES).repeat(count).into_bytes()
}
