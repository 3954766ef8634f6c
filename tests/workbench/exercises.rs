//! Grammars, equations, regexes and automata as courses write them.

use lexgen::workbench::{Automaton, Grammar, Language, MinMethod, RegexMethod, Syntax, Workbench};

use crate::support::{all_read_as, difference, lex, read_as, regex, seeds, Folder};

#[test]
fn productions_may_share_a_line_or_end_in_a_sign() {
    all_read_as(
        &[
            "X := Z0 | Y0 | 0 | 1, Y := Y0 | 1, Z := Z2 | 2",
            "P = {X := Z0 | Y0 | 0 | 1, Y := Y0 | 1, Z := Z2 | 2}",
            "{X→Z0|Y0|0|1;Y→Y0|1;Z→Z2|2}",
            "X := Z0 | Y0 | 0 | 1,\nY := Y0 | 1,\nZ := Z2 | 2",
            "X := Z0 | Y0 | 0 | 1;\nY := Y0 | 1;\nZ := Z2 | 2;",
            "P = {\n  X := Z0 | Y0,  X := 0 | 1,\n  Y := Y0 | 1,\n  Z := Z2 | 2.\n}",
            "P:\nX => Z0 | Y0 | 0 | 1    Y => Y0 | 1    Z => Z2 | 2",
            "1. X -> Z0 | Y0 | 0 | 1\n2. Y -> Y0 | 1\n3. Z -> Z2 | 2",
        ],
        "2+0|10*|0",
    );
    all_read_as(&["S -> a | bA,\nA -> b | S,\nB -> c"], "b*a|b*bb");
}

#[test]
fn a_tuple_names_the_start_symbol() {
    all_read_as(
        &[
            "G = ({0,1}, {X,Y}, X, P)\nP = {Y := 1Y | 1, X := 0Y}",
            "G = ({X, Y}, {0, 1}, P, X), where P = {\nY -> 1Y | 1\nX -> 0Y\n}",
            "G1 = ({0,1}, {X,Y}, X, {Y ::= 1Y | 1, X ::= 0Y})",
            "G=<N,T,P,X>\nP = {Y -> 1Y | 1, X -> 0Y}\nN = {X,Y}\nT = {0,1}",
            "G = (ΣT = {0,1}, ΣN = {X,Y,Z}, X, P)\nY -> 1Y | 1 | 0Z\nX -> 0Y",
            "N = {X, Y}\nΣ = {0, 1}\nstart = X\nY -> 1Y | 1\nX -> 0Y",
        ],
        "01+",
    );
    assert!(
        read_as("G = ({0}, {X}, X, P)\nP = {X := 0X | 2}", "0*2").contains("the tuple lacks it")
    );
}

#[test]
fn comments_quotes_and_names_of_the_empty_word() {
    all_read_as(
        &[
            "S -> 0S | 1 # done",
            "S -> 0S | 1 // done, so T -> 2",
            "S -> 0S | 1# done",
            "Exercise 3\nS -> 0S |\n  1",
            "S : '0' S | '1' ;",
            "S -> 0S #zeros\n | 1 /* the end */",
            "S -> '0' S | '1' ;",
            "S -> \"0\" S | \"1\";",
            "<s> ::= “0”<s>\n  | “1”\n  ;",
        ],
        "0*1",
    );
    for empty in ["ϵ", "ɛ", "𝜆", "epsilon", "lambda", "Lambda", "Λ", "eps", "\\varepsilon"] {
        all_read_as(&[&format!("S -> 0S | {empty}")], "0*");
    }
    all_read_as(&["S -> '0' S | ''", "S -> '0' S | ;"], "0*");
    all_read_as(&["S -> 'S' S | '|' | '#' | ' ' | \"if\" | '\\n'"], r"S*([|# \n]|if)");
}

#[test]
fn signs_that_are_plainly_terminals_stay_so() {
    all_read_as(&["S := \"A\nA := aA | \"B | \"\nB := ;"], r#"\"a*\";?"#);
    all_read_as(&["S := 0S | # | 1 # S | ,S"], "(0|1#|,)*#");
    all_read_as(&["S' := aS' | bS' | {A\nA := }"], r"[ab]*\{\}");
    all_read_as(&["{p} := a{p,q}\n{p,q} := b{p} | λ"], "a(ba)*");
    all_read_as(&["S := -A | >\nA := >S"], "(->)*>");
}

#[test]
fn a_second_reading_of_a_grammar_is_named() {
    for (text, regex, warning) in [
        ("S -> 0S | ~", "0*~", "the empty word is `λ`"),
        ("S -> 0S | e", "0*e", "the empty word is `λ`"),
        ("S -> 0S | ∈", "0*∈", "the empty word is `λ`"),
        ("K -> for | lambda", "for|lambda", "the empty word is `λ`"),
        ("S -> 0S | 1;", "0*1;", "`[;]` is a terminal"),
        ("S := A,\nA := a", "a,", "`[,]` is a terminal"),
        ("S -> a # b", "a#b", "`[#]` is a terminal"),
        ("S -> c\"a\"", r#"c\"a\""#, "quote all of them"),
    ] {
        let warnings = read_as(text, regex);
        assert!(warnings.contains(warning), "{text}: {warnings}");
        let written = Grammar::parse(text).unwrap().to_string();
        assert!(read_as(&written, regex).is_empty() || regex == "0*e", "{written}");
    }
}

#[test]
fn equations() {
    all_read_as(
        &[
            "X0 = aX1 + λ\nX1 = bX0 + cX1",
            "X₀ = a·X₁ + ε, X₁ = b·X₀ + c·X₁",
            "# solved in part\nA = a c*b A + lambda",
            "X_p = a X_q | λ\nX_q = c+ X_r | X_r\nX_r = b X_p",
            "q1 = q2b + ε\nq2 = q1a + q2c",
            "L = (ac*b)*",
            "X_0 = aX_{1} + λ\nX_{1} = cX_1 + bX_0",
        ],
        "(ac*b)*",
    );
    for (text, message) in [
        ("X0 = aX1 + bX2\nX1 = λ", "no equation"),
        ("X = aX + Xb + c", "both sides"),
        ("X = aXb + c", "out of place"),
    ] {
        assert!(Language::parse(text).unwrap_err().message().contains(message), "{text}");
    }
}

#[test]
fn the_signs_of_print() {
    for (text, meant) in [
        ("a^*b^+ + ϵ", "a*b+|\"\""),
        ("(a ∪ b)∗·c⁺", "[ab]*c+"),
        ("a + bØ + cϕ + dΦ + Λ", "a?"),
        ("a²∘b^{3}c^{*}", "aabbbc*"),
    ] {
        assert_eq!(difference(&regex(text, Syntax::Plus), &lex(meant)), None, "{text}");
    }
}

#[test]
fn a_second_reading_of_a_regex_is_named() {
    let folder = Folder::new("doubts");
    let warning = |call: &str| folder.lexgen(&format!("convert --to enfa -e {call}")).stderr;
    for call in ["a*+b*", "(00+11)*", "a+b", "(ab)+(ba)", "(0+1)+", "a|∅", "a∪b", "a∗", "a|ϵ"]
    {
        assert!(warning(call).contains("--syntax plus"), "{call}");
    }
    for call in ["a+!", "a.b", "a^2"] {
        assert!(warning(&format!("{call} --syntax plus")).contains("ordinary symbol"), "{call}");
    }
    for call in
        ["a+b+", "a+b|c", "[01]+0", r"a\+b", "[∅]", r"a\.b --syntax plus", "a+b --syntax lex"]
    {
        assert_eq!(warning(call), "", "{call}");
    }
}

#[test]
fn a_regex_in_a_file() {
    all_read_as(&["(a|b)*c", "# my answer\n\n  (a|b)*c  \n", "(a | b)* c"], "[ab]*c");
    all_read_as(&["0*1"], "0*1");
    for text in ["a=b", "a:=b", "x->y", "#a"] {
        let written = Workbench::new().regex(&lex(text), RegexMethod::Arden).unwrap();
        all_read_as(&[&written.to_string()], text);
    }
    assert!(read_as("(a + b)* c", "[ab]*c").contains("read as union"));
    let folder = Folder::new("regex file");
    folder.write("a.re", "// ends in 1\n(0+1)*1\n");
    assert_eq!(folder.lexgen("equiv a.re -e (0|1)*1 --syntax plus").stdout, "equivalent\n");
    folder.write("b.re", "\n\n(0+1\n");
    assert!(folder.lexgen("match b.re 0 --syntax plus").stderr.contains("b.re:3:1"));
}

#[test]
fn an_nfa_file_may_have_comments_and_names() {
    let text = "# two states\n2 // of them\neven # the start\nodd # accepts\n\
                odd 2 # even a odd # a hash goes back\neven 1 # odd\n";
    assert_eq!(read_as(text, "#(a|##)*"), "");
    assert_eq!(Automaton::from_nfa(text).unwrap().state_names(), ["odd", "even"]);
    all_read_as(&["2# states\n0\n0 1// both accept\n0 1 a 1\n1 0 # no moves"], "a?");
    all_read_as(&["2\nq0\n# none accepts\nq0 1 a q1\nq1 0"], r"[^\s\S]");
}

#[test]
fn a_dfa_is_found_equal_to_its_own_long_regex() {
    let mut longest = 0;
    for (seed, mut rng) in seeds(4) {
        let rows = (0..12).map(|state| {
            let marks = ["", "*"][rng.usize(..2)].to_owned() + if state == 0 { ">" } else { "" };
            format!("{marks}{state} {} {} {}\n", (state + 1) % 12, rng.u8(..12), rng.u8(..12))
        });
        let dfa = Language::parse(&format!("a b c\n{}", rows.collect::<String>())).unwrap();
        let mut bench = Workbench::new();
        let text = bench.regex(&dfa, RegexMethod::Arden).unwrap().to_string();
        longest = longest.max(text.len());
        assert_eq!(difference(&dfa, &lex(&text)), None, "seed {seed}");
        assert!(bench.min(&lex(&text), MinMethod::Moore).unwrap().state_count() <= 12);
        assert_eq!(difference(&dfa, &lex(&format!("{text}|abd"))).as_deref(), Some("abd"));
    }
    assert!(longest > 2_000, "{longest}");
}

#[test]
fn every_format_gets_the_note_on_a_guessed_encoding() {
    let folder = Folder::new("windows-1252");
    for (name, bytes) in
        [("a.nfa", &b"1\n0\n0\n0 1 \xF1 0"[..]), ("a.csv", b"Q;\xF1\n>*p;p"), ("a.re", b"\xF1*")]
    {
        folder.write(name, bytes);
        let ended = folder.lexgen(&format!("match {name} ññ"));
        assert!(ended.status == 0 && ended.stderr.contains("Windows-1252"), "{ended:?}");
    }
    folder.write("faulty.nfa", b"1\n0\n0\n0 1 \xF1\xF1 0");
    assert!(folder.lexgen("match faulty.nfa a").stderr.contains("Windows-1252"));
}
