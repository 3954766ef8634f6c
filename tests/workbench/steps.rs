//! The worked solutions, word for word.

use lexgen::workbench::{
    DfaMethod, EnfaMethod, Error, Linearity, MinMethod, NfaMethod, Operation, RegexMethod, Syntax,
    Workbench,
};

use crate::support::{automaton, edges, grammar, regex};
use crate::textbook::{EXAMPLE_4_6, EXAMPLE_4_9, KLEENE, LAMBDA_CYCLE, QUOTIENT};

/// Compares the steps and the result with the snapshot of this name.
fn check<T: ToString>(
    name: &str,
    syntax: Syntax,
    work: impl Fn(&mut Workbench) -> Result<T, Error>,
) {
    let mut bench = Workbench::new().syntax(syntax).show_steps(true);
    let result = work(&mut bench).unwrap().to_string();
    let silent = work(&mut Workbench::new().syntax(syntax)).unwrap().to_string();
    assert_eq!(result, silent, "showing the steps changed the result");
    insta::assert_snapshot!(name, format!("{}\n{result}", bench.take_steps()));
}

#[test]
fn from_regexes() {
    let plus = regex("(0+1)*10", Syntax::Plus);
    check("thompson", Syntax::Plus, |bench| bench.enfa(&plus, EnfaMethod::Thompson));
    check("compact", Syntax::Plus, |bench| bench.enfa(&plus, EnfaMethod::Compact));
    check("aho", Syntax::Plus, |bench| bench.enfa(&plus, EnfaMethod::Aho));
    let slash = regex("a+(ba*/λ)/ba+", Syntax::Slash);
    check("derivatives", Syntax::Slash, |bench| bench.dfa(&slash, DfaMethod::Derivatives));
}

#[test]
fn to_a_dfa() {
    let language = edges(EXAMPLE_4_6, "r");
    check("lambda_removal", Syntax::Lex, |bench| bench.nfa(&language, NfaMethod::Start));
    check("subsets", Syntax::Lex, |bench| bench.dfa(&language, DfaMethod::Subset));
    check("powerset", Syntax::Lex, |bench| bench.dfa(&language, DfaMethod::Powerset));
    check("lambda_free", Syntax::Lex, |bench| bench.dfa(&language, DfaMethod::LambdaFree));
}

#[test]
fn minimization() {
    let complete = edges(QUOTIENT, "st");
    // It has missing moves, the unreachable state u and the dead state x.
    let partial = edges("paq pbr qas ras rbx xax uap", "s");
    for method in [MinMethod::Hopcroft, MinMethod::Moore, MinMethod::Table] {
        let name = format!("{method:?}").to_lowercase();
        check(&name, Syntax::Lex, |bench| bench.min(&complete, method));
        check(&format!("{name}_partial"), Syntax::Lex, |bench| bench.min(&partial, method));
    }
}

#[test]
fn useless_states() {
    let untidy = automaton("paq pbx xax uap", "q");
    check("trim_and_complete", Syntax::Lex, |bench| {
        let reachable = bench.remove_unreachable(&untidy);
        let trimmed = bench.remove_dead(&reachable);
        Ok(bench.complete(&trimmed))
    });
}

#[test]
fn to_regexes() {
    let language = edges(KLEENE, "bc");
    check("arden", Syntax::Plus, |bench| bench.regex(&language, RegexMethod::Arden));
    check("kleene", Syntax::Lex, |bench| bench.regex(&language, RegexMethod::Kleene));
}

#[test]
fn grammars() {
    check("left_to_right", Syntax::Lex, |bench| {
        bench.grammar(&grammar(EXAMPLE_4_9), Linearity::Right)
    });
    let right = grammar("S := abS | cA | c | λ\nA := aA | a | b");
    check("right_to_left", Syntax::Lex, |bench| bench.grammar(&right, Linearity::Left));
}

#[test]
fn configurations() {
    let (dfa, nfa) = (edges(QUOTIENT, "st"), edges(LAMBDA_CYCLE, "ps"));
    check("chain", Syntax::Lex, |bench| Ok(bench.run(&dfa, "001")?.is_accepted()));
    check("tree", Syntax::Lex, |bench| Ok(bench.run(&nfa, "aab")?.is_accepted()));
}

#[test]
fn closure_operations() {
    let (even, ends) = (&edges("eao oae ebe obo", "e"), &edges("pap pbq", "q"));
    check("product", Syntax::Lex, |bench| bench.combine(Operation::Difference(even, ends)));
    check("complement", Syntax::Lex, |bench| bench.combine(Operation::Complement(ends)));
    check("concat", Syntax::Lex, |bench| bench.combine(Operation::Concat(ends, ends)));
    check("star", Syntax::Lex, |bench| bench.combine(Operation::Star(ends)));
    check("reverse", Syntax::Lex, |bench| bench.combine(Operation::Reverse(ends)));
}
