//! Through a build script, rustc's errors and panics name their place in the spec.

use std::collections::BTreeSet;
use std::path::Path;

use crate::common::feed;
use crate::workshop::{succeed, Workshop};

/// Marks each place in these specs at which something goes wrong.
const MARK: char = '§';

/// `Workshop::generate_in_script` runs this in a process of its own, with the names of specs.
#[test]
fn a_build_script() {
    let specs = std::env::var("LEXGEN_SPECS").unwrap_or_default();
    for spec in specs.split_whitespace() {
        let builder = lexgen::Builder::new(spec);
        assert!(builder.generate().unwrap().rust() == builder.to_rust().unwrap().rust());
    }
}

/// A crate of `tokens.l` and the files that it includes, and the marked places in them.
fn workshop(name: &str, files: &[(&str, &str)]) -> (Workshop, BTreeSet<String>) {
    let (workshop, mut places) = (Workshop::new(name), BTreeSet::new());
    for (name, text) in files {
        workshop.write(&format!("{name}.l"), &text.replace(MARK, ""));
        for (line, text) in (1..).zip(text.lines()) {
            let marks = (1..).zip(text.chars()).filter(|&(_, symbol)| symbol == MARK).enumerate();
            places.extend(
                marks.map(|(earlier, (at, _))| format!("{name}.l:{line}:{}", at - earlier)),
            );
        }
    }
    workshop.generate_in_script(&[("tokens", files[0].1.replace(MARK, ""))]);
    workshop.write("main.rs", "include!(concat!(env!(\"OUT_DIR\"), \"/tokens.rs\"));\n");
    (workshop, places)
}

/// The file's name, the line and the column of each place that follows `lead`.
fn places_after(lead: &str, report: &str) -> BTreeSet<String> {
    let paths = report.split(lead).skip(1).filter_map(|rest| rest.lines().next());
    paths.filter_map(|path| Some(path.rsplit('/').next()?.trim_end_matches(':').into())).collect()
}

fn errors(workshop: &Workshop) -> String {
    let mut rustc = workshop.compiler("rustc", "2021", "main.rs");
    feed(rustc.args(["--crate-type=lib", "--emit=metadata", "-Aunused"]), b"").stderr
}

/// The place of each error, but not those of its notes.
fn error_places(report: &str) -> BTreeSet<String> {
    let errors = report.split("error[").skip(1).filter_map(|error| error.lines().nth(1));
    places_after("--> ", &Vec::from_iter(errors).join("\n"))
}

#[test]
fn a_type_error_in_any_code_has_its_line_and_column() {
    let main = "%option token-type=\"Token<'a>\"\n\
        %top{ const TOP: u8 = §\"top\"; }\n\
        %{\npub enum Token<'a> { A, B, Number(u32), Word(&'a str) }\nfn one() -> u8 { §'é' }\n%}\n\
        %before{ let _: u8 = §'b'; }\n%x lower\n%%\n\
        \tlet local: u8 = §\"entry\";\n\
        a\tToken::A\nb  return Token::§Bee;\nc  Token::B\nd  return §5;\n\
        é  { if local > 3 { return Token::Number(§\"é\"); } else { break; } yy.begin(lower); yy.§nothing(); }\n\
        f  §yy.text()\ng  { let n = 1; §Some(n) }\nh  return §one();\n\
        i  match local { 1 => Ok(Token::A), 2 => Ok(Token::Word(§2)), _ => Err(\"no\") }\n\
        %include \"more.l\"\n%%\nfn late() {\n\tlet _: u8 = §1.0;\n}\n";
    let more = "j return Token::Word(§1);\r\n\r\nk   { §yy.text().len() }\r\nl  Token::§Nope\r\n";
    let (workshop, places) = workshop("link-errors", &[("tokens", main), ("more", more)]);
    let report = errors(&workshop);
    assert_eq!(error_places(&report), places, "{report}");
    assert!(!report.contains("trait") && !report.contains("tokens.rs"), "{report}");
}

#[test]
fn so_has_one_in_a_type_and_under_the_token_buffer() {
    let main = "%option buffer extra-type=\"Vec<§Nothing>\"\n%%\na 1\nb §'b'\n";
    let (workshop, places) = workshop("link-types", &[("tokens", main)]);
    let report = errors(&workshop);
    assert_eq!(error_places(&report), places, "{report}");
}

#[test]
fn a_panic_has_its_line_and_column() {
    let main = "%include \"code.l\"\n%%\na  { if true { return None::<i32>.§unwrap(); } }\n\
        b\t{ let n = 0; if n > 0 { return 1; } §assert!(n > 0); }\nc  helper()\n%include \"more.l\"\n%%\n\
        fn main() {\n    for text in [\"a\", \"b\", \"c\", \"d\"] {\n        \
        std::panic::catch_unwind(|| Lexer::new(text).count()).unwrap_err();\n    }\n}\n";
    let code = "\n%{\nfn helper() -> i32 { §unreachable!() }\n%}\n";
    let more = "d    yy.text().parse().§unwrap()\n";
    let (workshop, places) =
        workshop("link-panics", &[("tokens", main), ("code", code), ("more", more)]);
    let report = feed(workshop.build("main", &["-Aunused"]).env("RUST_BACKTRACE", "0"), b"").stderr;
    assert_eq!(places_after("panicked at ", &report), places, "{report}");
}

#[test]
fn names_mean_what_they_do_in_one_file() {
    let main = "%option error-type=\"String\"\n%{\npub enum Error { Seven = 7 }\n\
        macro_rules! line { ($yy:ident) => { $yy.line() as i32 } }\n%}\n%x lower\n%%\n\
        a  { yy.begin(lower); Error::Seven as i32 + line!(yy) }\n<lower>b  include!(\"beside.rs\")\n%%\n\
        fn main() { assert!(Lexer::new(\"ab\").eq([Ok(8), Ok(2)])); }\n";
    let (workshop, _) = workshop("link-names", &[("tokens", main)]);
    workshop.write("out/beside.rs", "1 + 1");
    succeed(&mut workshop.build("main", &[]));
}

#[test]
fn the_files_grow_in_proportion_to_the_spec() {
    fn size(path: &Path) -> u64 {
        let entries = path.read_dir().into_iter().flatten();
        path.metadata().unwrap().len()
            + entries.map(|entry| size(&entry.unwrap().path())).sum::<u64>()
    }
    let rules = |letter| String::from_iter((0..2500).map(|n| format!("{letter}{n} {n}\n")));
    let (many, more) = (rules('a') + "z §'z'\n", rules('b'));
    let main = "%option tables-only\n%%\n%include \"many.l\"\n";
    let (linked, places) = workshop("link-large", &[("tokens", main), ("many", &many)]);
    assert_eq!(error_places(&errors(&linked)), places);

    // Only one of two such files could have its places, so the lexer is one file.
    let main = format!("{main}%include \"more.l\"\n");
    let (alone, _) =
        workshop("link-larger", &[("tokens", &main), ("many", &many), ("more", &more)]);
    assert_eq!(alone.out_dir().read_dir().unwrap().count(), 1);
    assert!(size(&linked.out_dir()).max(size(&alone.out_dir())) < 1 << 20);
}
