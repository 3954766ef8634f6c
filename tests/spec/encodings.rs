//! Files as people save them give the same result as clean ones.

use crate::support::Sandbox;

const SPEC: &str = "%{\n// año\nconst TEXT: &str = \"two\nlines\";\n%}\nD [0-9]\n%x A\n%%\n{D}+ return 1;\nñ |\nj {\n    yy.begin(A);\n}\n<A>k return 2;\n";
const INPUT: &str = "42ñk\né7\n";

/// A text in each encoding, with the name of the encoding if it has to be guessed.
fn encoded(text: &str) -> Vec<(Vec<u8>, &'static str)> {
    let marked = format!("\u{feff}{text}");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    vec![
        (marked.clone().into_bytes(), ""),
        (utf16(&marked, u16::to_le_bytes), ""),
        (utf16(&marked, u16::to_be_bytes), ""),
        (marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(), ""),
        (utf16(text, u16::to_le_bytes), "read as UTF-16"),
        (utf16(text, u16::to_be_bytes), "read as UTF-16"),
        (text.chars().map(|c| u8::try_from(c).unwrap()).collect(), "read as Latin-1"),
    ]
}

#[test]
fn every_form_of_a_spec_gives_the_same_lexer() {
    let clean = Sandbox::with_spec(SPEC).run(&["spec.l", "-t"]).stdout;
    let texts = [
        SPEC.replace('\n', "\r\n"),
        SPEC.replace('\n', "\r"),
        SPEC.replace('\n', "\r\r\n"),
        SPEC.replace('\n', " \t\n").replace("two \t\n", "two\n"),
        SPEC.trim_end().to_owned(),
        format!("{SPEC}\n\n  \n"),
        format!("{SPEC}%%"),
        format!("{SPEC}\x1a"),
    ];
    let forms = texts.map(|text| (text.into_bytes(), "")).into_iter();
    for (bytes, guess) in forms.chain(encoded(&SPEC.replace('\n', "\r\n"))) {
        let ran = Sandbox::with_spec(&bytes).run(&["spec.l", "-t"]);
        ran.assert(0, guess);
        assert_eq!(ran.stderr.is_empty(), guess.is_empty());
        assert!(ran.stdout == clean, "{}", bytes.escape_ascii());
    }
}

#[test]
fn every_encoding_of_the_input_gives_the_same_tokens() {
    let sandbox = Sandbox::with_spec(SPEC);
    let clean = sandbox.feed(&["scan", "spec.l", "--json"], INPUT).stdout;
    for (bytes, guess) in encoded(INPUT) {
        sandbox.write("entrada é.txt", &bytes);
        let ran = sandbox.run(&["scan", "spec.l", "--json", "entrada é.txt"]);
        ran.assert(0, guess);
        let is_marked = bytes.starts_with("\u{feff}".as_bytes());
        assert_eq!(ran.stderr.contains("skip-bom"), is_marked);
        assert_eq!((ran.stderr.is_empty(), &ran.stdout), (guess.is_empty() && !is_marked, &clean));
    }
}
