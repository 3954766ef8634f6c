//! Conversions that explode stop, and large inputs that do not explode go through.

use lexgen::workbench::{
    Automaton, DfaMethod, EnfaMethod, Error, ErrorKind, Expression, Language, MinMethod, NfaMethod,
    RegexMethod, Syntax, Workbench,
};

use crate::support::{accepts, difference, lex, regex};

fn assert_stops<T>(result: Result<T, Error>, words: &str) {
    let error = result.err().expect(words);
    assert_eq!(error.kind(), ErrorKind::TooLarge);
    assert!(error.message().contains(words), "{error}");
}

#[test]
fn each_construction_keeps_to_the_limit() {
    let mut bench = Workbench::new().max_states(300);
    let explosive = lex("[ab]*a[ab]{40}");
    for method in [DfaMethod::Subset, DfaMethod::Derivatives] {
        assert_stops(bench.dfa(&explosive, method), "300 states");
    }
    assert_stops(bench.difference(&explosive, &lex("a")), "300 states");
    assert_stops(bench.nfa(&lex("(a?){100}"), NfaMethod::Closure), "removing the λ moves");

    let chain = Language::from(bench.min(&lex("a{250}"), MinMethod::Hopcroft).unwrap());
    assert_stops(bench.min(&chain, MinMethod::Moore), "partitions");
    assert_stops(bench.min(&chain, MinMethod::Table), "pairs");
    assert_stops(bench.regex(&chain, RegexMethod::Kleene), "R(i,j,k)");
}

#[test]
fn a_regex_that_explodes_is_refused() {
    let mut bench = Workbench::new();
    let dfa = bench.min(&lex("[ab]*a[ab]{7}"), MinMethod::Hopcroft).unwrap();
    assert_stops(bench.regex(&dfa.into(), RegexMethod::Arden), "the regex passes the limit");

    let nested = format!("{}a{}", "(".repeat(60), "b)+".repeat(60));
    let expression = Expression::parse(&nested, Syntax::Slash).unwrap();
    assert_stops(expression.in_syntax(Syntax::Plus), "the regex passes the limit");
}

#[test]
fn counted_repeats_are_measured_before_they_are_written_out() {
    let huge = "((a{1000}){1000}){1000}";
    assert_eq!(Expression::parse(huge, Syntax::Lex).unwrap_err().line(), Some(1));
    assert_eq!(Language::from_spec("%%\nb  ;\n(a{1000}){400}  ;\n").unwrap_err().line(), Some(3));
}

#[test]
fn deep_nesting_is_refused_or_harmless() {
    for text in ["(".repeat(100_000), format!("a{}", "*".repeat(100_000))] {
        let error = Expression::parse(&text, Syntax::Plus).unwrap_err();
        assert!(error.message().contains("250 levels"));
    }
    let (open, close) = ("<a>".repeat(100_000), "</a>".repeat(100_000));
    let text = format!("<structure>{open}{close}<state id='0'><initial/></state></structure>");
    assert_eq!(Automaton::from_jff(&text).unwrap().state_count(), 1);
}

#[test]
fn the_deepest_and_the_longest_regexes_fit_on_the_stack() {
    let deep = regex(&format!("{}a{}", "(a+bc".repeat(249), ")*".repeat(249)), Syntax::Plus);
    assert!(accepts(&deep, "bcbca"));
    let mut bench = Workbench::new().max_states(1000).show_steps(true);
    let outcomes = [
        bench.dfa(&deep, DfaMethod::Derivatives).err(),
        bench.regex(&deep, RegexMethod::Arden).err(),
    ];
    assert!(outcomes.into_iter().flatten().all(|error| error.kind() == ErrorKind::TooLarge));

    let long = regex(&"a".repeat(20_000), Syntax::Plus);
    assert_eq!(bench.enfa(&long, EnfaMethod::Thompson).unwrap().state_count(), 4 * 20_000 - 2);
}

#[test]
fn a_long_counted_repeat_goes_through() {
    let language = lex("a{1,300}");
    let dfa = Workbench::new().dfa(&language, DfaMethod::Derivatives).unwrap();
    assert_eq!(difference(&language, &dfa.into()), None);
    let regex = Workbench::new().regex(&language, RegexMethod::Arden).unwrap();
    assert_eq!(difference(&language, &lex(&regex.to_string())), None);
}

#[test]
fn steps_are_cut_off_but_the_answer_stands() {
    let mut bench = Workbench::new().show_steps(true);
    assert!(bench.run(&lex("a*"), &"a".repeat(5000)).unwrap().is_accepted());
    let steps = bench.take_steps();
    assert!(steps.len() < 1_100_000 && steps.contains("The rest is left out"));
}
