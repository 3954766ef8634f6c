//! Random languages go round the conversions and the formats, and stay the same.

use fastrand::Rng;
use lexgen::workbench::{
    Automaton, DfaMethod, EnfaMethod, Expression, Grammar, Language, Linearity, MinMethod,
    NfaMethod, RegexMethod, Syntax, Workbench,
};

use crate::naive::{self, Nfa, Regex};
use crate::support::{accepts, difference, regex, seeds, FORMATS};

const SYNTAXES: [Syntax; 3] = [Syntax::Lex, Syntax::Plus, Syntax::Slash];

/// Every conversion. Each result is written as text and read back.
#[derive(Clone, Copy, Debug)]
enum Conversion {
    Enfa(EnfaMethod),
    Nfa(NfaMethod),
    Dfa(DfaMethod),
    Min(MinMethod),
    Trim,
    Complete,
    Regex(RegexMethod),
    Grammar(Linearity),
}

const CONVERSIONS: [Conversion; 18] = [
    Conversion::Enfa(EnfaMethod::Thompson),
    Conversion::Enfa(EnfaMethod::Compact),
    Conversion::Enfa(EnfaMethod::Aho),
    Conversion::Dfa(DfaMethod::Powerset),
    Conversion::Nfa(NfaMethod::Closure),
    Conversion::Nfa(NfaMethod::Start),
    Conversion::Dfa(DfaMethod::Subset),
    Conversion::Dfa(DfaMethod::LambdaFree),
    Conversion::Dfa(DfaMethod::Derivatives),
    Conversion::Min(MinMethod::Hopcroft),
    Conversion::Min(MinMethod::Moore),
    Conversion::Min(MinMethod::Table),
    Conversion::Trim,
    Conversion::Complete,
    Conversion::Regex(RegexMethod::Arden),
    Conversion::Regex(RegexMethod::Kleene),
    Conversion::Grammar(Linearity::Right),
    Conversion::Grammar(Linearity::Left),
];

impl Conversion {
    /// `None` if the result is past a limit that keeps the test quick.
    fn apply(self, language: &Language, rng: &mut Rng) -> Option<Language> {
        let syntax = rng.choice(SYNTAXES).unwrap();
        let mut bench =
            Workbench::new().syntax(syntax).max_states(300).show_steps(rng.u8(..8) == 0);
        let enfa = Workbench::new().enfa(language, EnfaMethod::Compact).unwrap();
        let automaton = match self {
            Conversion::Enfa(method) => bench.enfa(language, method).ok()?,
            Conversion::Nfa(method) => bench.nfa(language, method).ok()?,
            Conversion::Dfa(method) => bench.dfa(language, method).ok()?,
            Conversion::Min(method) => bench.min(language, method).ok()?,
            Conversion::Trim => bench.remove_dead(&Workbench::new().remove_unreachable(&enfa)),
            Conversion::Complete => bench.complete(&enfa),
            Conversion::Regex(method) => {
                let text = bench.regex(language, method).ok()?.to_string();
                return (text.len() < 300).then(|| regex(&text, syntax));
            }
            Conversion::Grammar(linearity) => {
                let text = bench.grammar(language, linearity).ok()?.to_string();
                return Some(Grammar::parse(&text).unwrap().into());
            }
        };
        match self {
            Conversion::Nfa(_) => assert!(!automaton.has_lambda_moves()),
            Conversion::Dfa(_) | Conversion::Min(_) => assert!(automaton.is_deterministic()),
            _ => {}
        }
        let read_back = match rng.bool() {
            true => Automaton::from_nfa(&automaton.to_nfa()),
            false => Automaton::from_jff(&automaton.to_jff()),
        };
        assert_eq!(read_back.as_ref().unwrap().to_nfa(), automaton.to_nfa());
        Some(read_back.unwrap().into())
    }
}

/// Sends a language through each conversion, and from there through two more at random.
fn go_round(
    seed: u64,
    rng: &mut Rng,
    start: &Language,
    alphabet: &[char],
    has: impl Fn(&str) -> bool,
) {
    let words: Vec<_> =
        naive::words(alphabet, 3).into_iter().map(|word| (has(&word), word)).collect();
    for (expected, word) in &words {
        assert_eq!(accepts(start, word), *expected, "seed {seed}, {word:?}");
    }
    let mut finished = 0;
    for first in CONVERSIONS {
        let path = [first, rng.choice(CONVERSIONS).unwrap(), rng.choice(CONVERSIONS).unwrap()];
        let Some(end) = path.iter().try_fold(start.clone(), |now, step| step.apply(&now, rng))
        else {
            continue;
        };
        finished += 1;
        assert_eq!(difference(start, &end), None, "seed {seed}, {path:?}");
        let end = Nfa::of(&Workbench::new().min(&end, MinMethod::Hopcroft).unwrap(), alphabet);
        for (expected, word) in &words {
            assert_eq!(end.accepts(word), *expected, "seed {seed}, {path:?}, {word:?}");
        }
    }
    assert!(finished >= CONVERSIONS.len() / 4, "seed {seed} met limits nearly everywhere");
}

#[test]
fn automata_keep_their_language() {
    for (seed, mut rng) in seeds(60) {
        let alphabet = naive::alphabet(&mut rng);
        let nfa = Nfa::random(&mut rng, &alphabet);
        go_round(seed, &mut rng, &nfa.to_automaton().into(), &alphabet, |word| nfa.accepts(word));
    }
}

#[test]
fn regexes_keep_their_language() {
    for (seed, mut rng) in seeds(40) {
        let alphabet = naive::alphabet(&mut rng);
        let tree = Regex::random(&mut rng, &alphabet, 3);
        let syntax = rng.choice([Syntax::Plus, Syntax::Slash]).unwrap();
        let expression = Expression::parse(&tree.text(syntax), syntax).unwrap();
        let other = rng.choice(SYNTAXES).unwrap();
        let language = regex(&expression.in_syntax(other).unwrap().to_string(), other);
        go_round(seed, &mut rng, &language, &alphabet, |word| tree.matches(word));
    }
}

/// Over two symbols the identities of the simplifier apply often.
#[test]
fn simplifying_keeps_the_language() {
    for (seed, mut rng) in seeds(500) {
        let text = Regex::random(&mut rng, &['a', 'b'], 5).text(Syntax::Slash);
        let language = regex(&text, Syntax::Slash);
        // With no room for an automaton, the regex is simplified directly.
        let simple = Workbench::new().max_states(0).regex(&language, RegexMethod::Arden).unwrap();
        assert_eq!(difference(&language, &simple.into()), None, "seed {seed}, {text}");
    }
}

/// Two states of a DFA of n states that differ do so on a word of fewer than n symbols.
#[test]
fn all_methods_find_the_one_minimal_dfa() {
    for (seed, mut rng) in seeds(300) {
        let nfa = Nfa::random(&mut rng, &['a', 'b']);
        let language = nfa.to_automaton().into();
        let [hopcroft, moore, table] = [MinMethod::Hopcroft, MinMethod::Moore, MinMethod::Table]
            .map(|method| Workbench::new().min(&language, method).unwrap());
        assert_eq!(hopcroft.to_string(), moore.to_string(), "seed {seed}");
        assert_eq!(hopcroft.to_string(), table.to_string(), "seed {seed}");
        if hopcroft.state_count() <= 4 {
            let words = naive::words(&['a', 'b'], hopcroft.state_count());
            let future =
                |past| words.iter().map(|word| nfa.accepts(&format!("{past}{word}"))).collect();
            let futures: std::collections::HashSet<Vec<bool>> = words.iter().map(future).collect();
            let living = futures.iter().filter(|future| future.contains(&true)).count();
            assert_eq!(hopcroft.state_count(), living.max(1), "seed {seed}");
        }
    }
}

#[test]
fn a_difference_is_the_first_of_the_shortest() {
    let words = naive::words(&['a', 'b'], 5);
    for (seed, mut rng) in seeds(500) {
        let [one, other] = [(); 2].map(|()| Nfa::random(&mut rng, &['a', 'b']));
        let [first, second] = [&one, &other].map(|nfa| nfa.to_automaton().into());
        let found = Workbench::new().difference(&first, &second).unwrap();
        let expected = words.iter().find(|word| one.accepts(word) != other.accepts(word));
        let word = found.as_ref().map(|found| found.word());
        assert_eq!(
            word.filter(|word| word.len() <= 5),
            expected.map(String::as_str),
            "seed {seed}"
        );
        assert!(found.is_none_or(|found| found.is_in_first() == one.accepts(found.word())));
    }
}

/// Whatever is done to a text, it is refused with a position, or else it can be written out again.
#[test]
fn no_damaged_text_makes_a_parser_panic() {
    let nfa = crate::support::ZERO_ONE_TWO.replace(" 2 2", r" [\x20-\u{1F600}] 2");
    let jff = Automaton::from_nfa(&nfa).unwrap().to_jff();
    let grammar = "S ::= a<x> | [^a-c\\n]S | λ\n<x> → bcS\n | ε";
    let automaton = Automaton::from_nfa(&nfa).unwrap();
    let mut others =
        Vec::from(FORMATS.map(|format| Workbench::new().write(&automaton, format).unwrap()));
    others.extend(
        [
            "G = ({0,1}, {X,Y}, X, P)\nP = {X := '0' Y, Y := 1 # one\n}",
            "X₀ = a^{2}X₁ + λ\nX₁ = (a+b)X₀",
        ]
        .map(String::from),
    );
    let pieces: Vec<char> = "\n\r\t,'→ 019~[]^-\\ux{}<>/&;#\"|:=λ∅ñ()*+.S".chars().collect();
    for (seed, mut rng) in seeds(800) {
        let mut damage = |text: &str| {
            let mut text: Vec<char> = text.chars().collect();
            for _ in 0..rng.usize(1..4) {
                let at = rng.usize(..=text.len());
                let end = (at + rng.usize(..3).pow(3)).min(text.len());
                text.splice(at..end, rng.choice(pieces.clone()).filter(|_| rng.bool()));
            }
            String::from_iter(text)
        };
        let text = damage(&others[seed as usize % others.len()]);
        assert!(
            Language::parse(&text).err().is_none_or(|error| error.to_string().contains("error")),
            "{text}"
        );
        let expression = damage(r"(a+[b-d]\x41)*.λ/∅?");
        let mut results = vec![
            Automaton::from_nfa(&damage(&nfa)).map(|read| read.to_jff() + &read.to_string()),
            Automaton::from_jff(&damage(&jff)).map(|read| read.to_nfa() + &read.to_dot()),
            Grammar::parse(&damage(grammar)).map(|read| read.to_string()),
        ];
        results.extend(SYNTAXES.map(|syntax| {
            Ok(Expression::parse(&expression, syntax)?.in_syntax(Syntax::Plus)?.to_string())
        }));
        for error in results.into_iter().filter_map(Result::err) {
            assert!(error.line().is_some() && error.to_string().contains("error"), "{error}");
        }
    }
}
