use lexgen::workbench::{
    DfaMethod, EmptySign, EnfaMethod, Error, Expression, Format, Lang, Language, MinMethod,
    Operation, Syntax, Words, Workbench,
};
use lexgen::Builder;

use crate::{is_name, is_plain};

/// The language of each stored file but the specs.
const STORED: &str = r#"1*0|[a-cñ]+\"[ ,]"#;

fn regex(text: &str) -> Language {
    Expression::parse(text, Syntax::Lex).unwrap().into()
}

#[track_caller]
fn assert_means(found: &Language, expected: &str, name: &str) {
    assert_eq!(Workbench::new().difference(found, &regex(expected)).unwrap(), None, "{name}");
    assert_eq!(found.warnings(), [""; 0], "{name}");
}

#[test]
fn stored_files_keep_their_meaning() -> Result<(), Error> {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/stored")).unwrap();
    let mut paths = Vec::from_iter(files.map(|file| file.unwrap().path()));
    paths.retain(|path| path.extension().is_some_and(|extension| extension != "l"));
    assert_eq!(paths.len(), 23);
    for path in paths {
        let (name, text) = (path.to_str().unwrap(), std::fs::read_to_string(&path).unwrap());
        assert_means(&Language::read(&path)?, STORED, name);
        assert_means(&Language::parse(&text)?, STORED, name);
    }
    Ok(())
}

#[test]
fn formats_that_people_write() -> Result<(), Error> {
    let texts = [
        "Exercise 3\nState;a;b;λ\n->q₀;q0;q_1;\n*q₁;;;{q1}\n",
        "state\tinitial\tfinal\ta\tb\np\tyes\tno\tp\tq\nq\tno\tyes\t-\t∅\n",
        "start: p\nF = {q}\nfrom,symbol,to\np,a,p\np,b,q\n",
        "   a  b\n>p  p  q\n(q)  {}  -\n",
        "X0 = aX0 + bX1\nX1 = λ\n",
        "G = ({a,b}, {X,Y}, X, P)\nP = {Y := λ, X := 'a'X | 'b'Y}\n",
        "# a regex\n(a ∪ a²)^* · b\n",
        "<structure><type>re</type><expression>(a+!)*b</expression></structure>",
        "<structure><type>grammar</type><production><left>S</left><right>aS</right></production>\
         <production><left>S</left><right>b</right></production></structure>",
        "stateDiagram-v2\n[*] --> p\np --> p : a\np --> q : b\nq --> [*]\n",
        "digraph { s [shape=none]; q [shape=doublecircle]; s -> p; p -> p [label=a]; \
         p -> q [label=b] }",
    ];
    for text in texts {
        let found = Language::parse(text)?;
        assert_eq!(Workbench::new().difference(&found, &regex("a*b"))?, None, "{text}");
    }
    Ok(())
}

#[test]
fn every_format_is_read_back() -> Result<(), Error> {
    use Format::*;

    let mut bench = Workbench::new();
    let min = bench.min(&regex(STORED), MinMethod::default())?;
    for format in [Table, Markdown, Csv, Json, Nfa, Jff, Dot, Mermaid, Tikz, Svg, Html] {
        let text = bench.write(&min, format)?;
        assert_means(&Language::parse(&text)?, STORED, &text);
    }
    Ok(())
}

#[test]
fn constructions() -> Result<(), Error> {
    let (first, second, mut bench) = (&regex("a|ab"), &regex("a|b"), Workbench::new());
    let wider = first.over("a-c")?;
    for (operation, expected) in [
        (Operation::Union(first, second), "a|ab|b"),
        (Operation::Intersection(first, second), "a"),
        (Operation::Difference(first, second), "ab"),
        (Operation::Concat(first, second), "ab?[ab]"),
        (Operation::Complement(&wider), "(([bc]|a[ac]|ab[a-c])[a-c]*)?"),
        (Operation::Reverse(first), "b?a"),
        (Operation::Star(first), "(ab?)*"),
    ] {
        assert_means(&bench.combine(operation)?.into(), expected, expected);
    }
    assert_eq!(bench.enfa(&regex("(a|b)*abb"), EnfaMethod::Aho)?.state_count(), 11);
    let two_states = Language::parse("X := aX | aY\nY := λ")?;
    assert_eq!(bench.dfa(&two_states, DfaMethod::Powerset)?.state_count(), 4);

    let words: Words = bench.words(&regex("a*b?"), 2)?;
    assert!(words.eq(["", "a", "b", "aa", "ab"]));
    assert_eq!(bench.count_words(&regex("a*b?"), 2)?, ["1", "2", "2"]);
    Ok(())
}

#[test]
fn wording() -> Result<(), Error> {
    let steps = |lang, sign| {
        let mut bench = Workbench::new().show_steps(true).lang(lang).empty_sign(sign);
        bench.dfa(&regex("a*"), DfaMethod::Subset).map(|_| bench.take_steps())
    };
    let english = steps(Lang::English, EmptySign::Lambda)?;
    let spanish = steps(Lang::Spanish, EmptySign::Epsilon)?;
    assert!(english.contains("closure") && english.contains('λ'));
    assert!(spanish.contains("clausura") && spanish.contains('ε') && !spanish.contains('λ'));
    Ok(())
}

#[test]
fn warnings_by_name() {
    for (name, spec) in [
        ("overlapping-rules", "%%\n[ab] 1\n[bc] 2\n"),
        ("empty-result", "%%\n(ab){-}(ab)|c 1\n"),
        ("empty-token", "%%\na*/b 1\n"),
        ("foreign-syntax", "%%\n\\bword\\b 1\n"),
        ("invisible-character", "%%\na\u{200B}b 1\n"),
        ("action-macro", "%{\nmacro_rules! m { () => { yy.text() } }\n%}\n%%\na { m!(); }\n"),
        ("zero-token", "%%\na 1\n<<EOF>> return 0;\n"),
    ] {
        let builder = || Builder::from_text("a.l", spec).allow("warnings");
        let error = builder().deny(name).to_rust().expect_err(name);
        assert!(error.to_string().contains(&format!("[{name}]")), "{error}");
        assert!(!builder().warn(name).to_rust().unwrap().warnings().is_empty());
    }
}

#[test]
fn traits() {
    is_name::<(Format, Lang, EmptySign)>();
    is_plain::<(Words, Operation<&Language>)>();
    assert_eq!((Format::Table, Lang::English, EmptySign::Lambda), Default::default());
}
