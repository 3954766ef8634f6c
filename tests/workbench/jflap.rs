//! JFLAP's other types of file, and the labels that it reads in its own way.

use lexgen::workbench::Language;

use crate::support::{all_read_as, read_as, Folder};

fn jflap(kind: &str, body: &str) -> String {
    format!(
        "<?xml version=\"1.0\"?><!--Created with JFLAP 7.1.-->\
         <structure>&#13;\n<type>{kind}</type>\n{body}</structure>"
    )
}

#[test]
fn jflap_regexes_and_grammars() {
    let expression = |text| jflap("re", &format!("<expression>{text}</expression>"));
    all_read_as(&[&expression("(a+!)(b+[.?)*"), &expression("(λ+a)([.?+b)*")], r"a?(b|\[\.\?)*");
    assert!(read_as(&expression("a|b"), r"a\|b").contains("its union is `+`"));

    let grammar = |productions: &[&str]| {
        let productions = productions.iter().map(|text| {
            format!(
                "<production><left>{}</left><right>{}</right></production>",
                &text[..1],
                &text[1..]
            )
        });
        jflap("grammar", &productions.collect::<String>())
    };
    all_read_as(
        &[&grammar(&["AabA", "A|S", "AcZ", "S"]), &grammar(&["SA|", "AAab", "A"])],
        r"(ab)*\|",
    );
    assert!(Language::parse(&grammar(&["SaSb", "S"])).unwrap_err().message().contains("linear"));
}

#[test]
fn a_jflap_label_that_looks_like_a_list_is_a_string() {
    let warning = |label: &str| {
        let body = format!(
            "<state id='0'><initial/></state><state id='1'><final/></state>\
             <transition><from>0</from><to>1</to><read>{label}</read></transition>"
        );
        read_as(&jflap("fa", &body), &format!("\"{label}\""))
    };
    for label in ["0,1", "a, b, c", "0+1", "a|b", "a-z", "lambda"] {
        assert!(warning(label).contains("is read as a string"), "{label}");
    }
    for label in [",", "if", "->", "10"] {
        assert_eq!(warning(label), "", "{label}");
    }
}

#[test]
fn jflap_gets_no_label_that_it_misreads_unannounced() {
    let folder = Folder::new("for jflap");
    let labels = |call: &str| {
        let ended = folder.lexgen(&format!("convert --to min --format jff -e {call}"));
        let labels =
            ended.stdout.split("<read>").skip(1).map(|rest| rest.split('<').next().unwrap());
        (labels.collect::<Vec<_>>().join(" "), ended.stderr)
    };
    assert_eq!(labels("[^a]. --alphabet a,b,c"), ("b c a b c".to_owned(), String::new()));
    assert_eq!(labels(r"\[ --alphabet ["), ("[[-[]".to_owned(), String::new()));
    for call in ["[^a]", ".", r"\["] {
        assert!(labels(call).1.contains("--alphabet"), "{call}");
    }
}
