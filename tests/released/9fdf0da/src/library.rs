use lexgen::workbench::{
    Automaton, DfaMethod, Difference, EnfaMethod, Error, ErrorKind, Expression, Grammar, Language,
    Linearity, MinMethod, NfaMethod, RegexMethod, Syntax, Verdict, Workbench,
};
use lexgen::{Builder, Generated};

use crate::{is_error, is_name, is_plain};

/// The language of each stored automaton and grammar.
fn language() -> Result<Language, Error> {
    Ok(Expression::parse(r#"(0|1)*1000|[a-cñ]+\"[ ,]"#, Syntax::Lex)?.into())
}

fn stored(name: &str) -> String {
    format!("{}/stored/{name}", env!("CARGO_MANIFEST_DIR"))
}

#[test]
fn stored_files_keep_their_meaning() -> Result<(), Error> {
    let text = |name| std::fs::read_to_string(stored(name)).unwrap();
    let mut languages = vec![
        Automaton::from_nfa(&text("thompson.nfa"))?.into(),
        Automaton::from_jff(&text("thompson.jff"))?.into(),
        Grammar::parse(&text("left.gr"))?.into(),
    ];
    for name in
        ["thompson.nfa", "minimal.nfa", "thompson.jff", "minimal.jff", "right.gr", "left.gr"]
    {
        languages.push(Language::read(stored(name))?);
    }
    for found in languages {
        assert_eq!(Workbench::new().difference(&found, &language()?)?, None);
        assert_eq!(found.warnings(), [""; 0]);
    }

    let (spec, mut bench) = (Language::read(stored("words.l"))?, Workbench::default());
    let verdict: Verdict = bench.run(&spec, "01000")?;
    assert_eq!((verdict.is_accepted(), verdict.rule(), verdict.states().len()), (true, Some(1), 6));
    let comment = Language::from_spec(&text("words.l"))?.in_condition("COMMENT")?;
    let difference: Difference = bench.difference(&spec, &comment)?.unwrap();
    assert_eq!((difference.word().chars().count(), difference.is_in_first()), (1, false));
    Ok(())
}

#[test]
fn every_construction() -> Result<(), Error> {
    let expression = Expression::parse("(0+1)*1", Syntax::Plus)?;
    assert_eq!(expression.in_syntax(Syntax::Lex)?.to_string(), "(0|1)*1");
    let language = Language::from(expression);
    let mut bench = Workbench::new().show_steps(true).syntax(Syntax::Slash).max_states(1000);
    let mut results: Vec<Language> = Vec::new();
    for method in [EnfaMethod::Thompson, EnfaMethod::Compact] {
        results.push(bench.enfa(&language, method)?.into());
    }
    for method in [NfaMethod::Closure, NfaMethod::Start] {
        results.push(bench.nfa(&language, method)?.into());
    }
    for method in [DfaMethod::Subset, DfaMethod::LambdaFree, DfaMethod::Derivatives] {
        results.push(bench.dfa(&language, method)?.into());
    }
    for method in [MinMethod::Hopcroft, MinMethod::Moore, MinMethod::Table] {
        results.push(bench.min(&language, method)?.into());
    }
    for method in [RegexMethod::Arden, RegexMethod::Kleene] {
        results.push(bench.regex(&language, method)?.into());
    }
    for linearity in [Linearity::Right, Linearity::Left] {
        let grammar = Grammar::parse(&bench.grammar(&language, linearity)?.to_string())?;
        // A match with no other arm.
        let (Linearity::Right | Linearity::Left) = grammar.linearity();
        results.push(grammar.into());
    }
    let min = bench.min(&language, MinMethod::default())?;
    let tidied = [bench.remove_unreachable(&min), bench.remove_dead(&min), bench.complete(&min)];
    results.extend(tidied.map(Language::from));
    results.extend(
        [Automaton::from_nfa(&min.to_nfa())?, Automaton::from_jff(&min.to_jff())?]
            .map(Language::from),
    );
    for result in results {
        assert_eq!(bench.difference(&result, &language)?, None);
    }
    assert!(bench.take_steps().contains("Q/E0"));

    assert_eq!(
        (min.state_count(), min.state_names(), min.start_name()),
        (2, vec!["q0", "q1"], "q0")
    );
    assert_eq!((min.accepting_names(), min.targets("q0", Some('1'))), (vec!["q1"], vec!["q1"]));
    assert!(min.is_deterministic() && !min.has_lambda_moves());
    assert!(min.to_dot().contains("digraph") && min.to_string().contains("q1"));
    Ok(())
}

#[test]
fn errors() {
    let error = Expression::parse("a(", Syntax::default()).unwrap_err();
    assert_eq!(
        (error.kind(), error.line(), error.column()),
        (ErrorKind::Invalid, Some(1), Some(2))
    );
    assert!(error.to_string().contains(error.message()));
    assert_eq!(Language::read(stored("none.nfa")).unwrap_err().kind(), ErrorKind::Unreadable);
    let too_large = Workbench::new().max_states(1).dfa(&language().unwrap(), DfaMethod::default());
    assert_eq!(too_large.unwrap_err().kind(), ErrorKind::TooLarge);

    let generated: Generated = Builder::from_text("a.l", "%%\na 1\na 2\n").to_rust().unwrap();
    assert!(generated.rust().contains("pub type Lexer") && generated.warnings().len() == 1);
    assert!(Builder::from_text("a.l", "%%\n( 1\n")
        .to_rust()
        .unwrap_err()
        .to_string()
        .contains("a.l"));
}

#[test]
fn traits() {
    is_plain::<(Builder, Generated, lexgen::Error, Error, Workbench, Language)>();
    is_plain::<(Automaton, Grammar, Expression, Difference, Verdict)>();
    is_name::<(
        EnfaMethod,
        NfaMethod,
        DfaMethod,
        MinMethod,
        RegexMethod,
        Syntax,
        Linearity,
        ErrorKind,
    )>();
    is_error::<lexgen::Error>();
    is_error::<Error>();
    let defaults = (EnfaMethod::Thompson, NfaMethod::Closure, RegexMethod::Arden);
    assert_eq!(defaults, Default::default());
}
