//! The stages of a lexer spec.

use lexgen::workbench::{
    DfaMethod, EnfaMethod, Language, MinMethod, NfaMethod, RegexMethod, Workbench,
};

use crate::support::{accepts, difference, lex};

const WORDS: &str =
    "%%\nif  { return IF; }\n[a-zñ]+  { return NAME; }\n[0-9]+  { return NUMBER; }\n";
const CONDITIONS: &str =
    "%x STRING\n%%\n^#.*  ;\n\\\"  ;\na/b  ;\n<STRING>[^\"]+  ;\n<STRING>\\\"  ;\n";

fn spec(text: &str) -> Language {
    Language::from_spec(text).unwrap()
}

#[test]
fn every_stage_keeps_the_winning_rule() {
    let (words, mut bench) = (spec(WORDS), Workbench::new());
    let stages = [
        bench.enfa(&words, EnfaMethod::Compact),
        bench.enfa(&words, EnfaMethod::Aho),
        bench.nfa(&words, NfaMethod::Closure),
        bench.nfa(&words, NfaMethod::Start),
        bench.dfa(&words, DfaMethod::Subset),
        bench.dfa(&words, DfaMethod::LambdaFree),
        bench.dfa(&words, DfaMethod::Derivatives),
        bench.min(&words, MinMethod::Hopcroft),
        bench.min(&words, MinMethod::Moore),
        bench.min(&words, MinMethod::Table),
    ];
    for stage in stages.map(|automaton| Language::from(automaton.unwrap())) {
        for (word, rule) in
            [("if", Some(1)), ("i", Some(2)), ("ifñ", Some(2)), ("42", Some(3)), ("a1", None)]
        {
            assert_eq!(bench.run(&stage, word).unwrap().rule(), rule, "{word}");
        }
    }
}

#[test]
fn tables_and_diagrams_show_rules_ranges_and_starts() {
    let mut bench = Workbench::new().show_steps(true);
    let words = bench.min(&spec(WORDS), MinMethod::Hopcroft).unwrap();
    insta::assert_snapshot!(
        "words",
        format!("{}\n{words}\n{}", bench.take_steps(), words.to_dot())
    );
    let conditions = bench.min(&spec(CONDITIONS), MinMethod::Hopcroft).unwrap();
    insta::assert_snapshot!("conditions", format!("{conditions}\n{}", conditions.to_dot()));
}

#[test]
fn a_wide_table_becomes_a_list() {
    let rules: String = ('a'..='r').map(|letter| format!("{letter}  ;\n")).collect();
    insta::assert_snapshot!(Workbench::new()
        .min(&spec(&format!("%%\n{rules}")), MinMethod::Hopcroft)
        .unwrap());
}

#[test]
fn the_language_is_that_of_the_first_start_or_of_a_condition() {
    let all = spec(CONDITIONS);
    assert_eq!(difference(&all, &lex(r#"#.*|\"|ab"#)), None);
    let regex = Workbench::new().regex(&all, RegexMethod::Arden).unwrap();
    assert_eq!(difference(&all, &regex.into()), None);
    assert_eq!(difference(&all.in_condition("STRING").unwrap(), &lex(r#"[^"]+|\""#)), None);
    assert!(all.in_condition("STRNG").unwrap_err().to_string().contains("did you mean `STRING`?"));
}

#[test]
fn a_lazy_rule_stays_lazy_by_every_method() {
    let (lazy, mut bench) = (spec("%option lazy\n%%\na.*?b  ;\n"), Workbench::new());
    let stages = [
        lazy.clone(),
        bench.nfa(&lazy, NfaMethod::Closure).unwrap().into(),
        bench.dfa(&lazy, DfaMethod::LambdaFree).unwrap().into(),
        bench.dfa(&lazy, DfaMethod::Derivatives).unwrap().into(),
        bench.regex(&lazy, RegexMethod::Kleene).unwrap().into(),
    ];
    for stage in stages {
        assert_eq!(difference(&stage, &lex(r"a[^b\n]*b")), None);
        assert!(!accepts(&stage, "abb"));
    }
}

#[test]
fn bytes_mode_reads_a_word_byte_by_byte() {
    let bytes = spec("%option bytes\n%%\n[\\x80-\\xFF].  ;\n");
    assert!(accepts(&bytes, "ñ"));
    let regex = Workbench::new().regex(&bytes, RegexMethod::Arden).unwrap();
    assert_eq!(regex.to_string(), r"[\x80-\xFF][\x00-\t\x0B-\xFF]");
    assert_eq!(difference(&bytes, &lex(&regex.to_string())), None);
}

#[test]
fn a_printed_regex_can_be_pasted_into_a_spec() {
    for text in
        [r#""<a> b/c""#, r#""^%%{x}$""#, r#"\"|\\|" "+"#, "ñ[ ;]\\t", r#""""#, r"[^\s\S]", r"\/\*"]
    {
        let printed = Workbench::new().regex(&lex(text), RegexMethod::Arden).unwrap();
        assert_eq!(
            difference(&spec(&format!("%%\n{printed}  ;\n")), &lex(text)),
            None,
            "{printed}"
        );
    }
}

#[test]
fn the_rule_that_explodes_is_named() {
    let explosive = spec("%%\nif  ;\n[ab]*a[ab]{40}  ;\n");
    let error = Workbench::new().max_states(500).min(&explosive, MinMethod::Hopcroft).unwrap_err();
    assert!(error.to_string().contains("rule 2: [ab]*a[ab]{40}"), "{error}");
}
