//! `lexgen grade` with a key for each question, on folders as Moodle exports them.

use serde_json::json;

use crate::support::Folder;

const ANA: &str = "class/Ana Pérez_101_assignsubmission_file_";

fn assignment(name: &str) -> Folder {
    let folder = Folder::new(name);
    folder.write("keys/Q2.re", "(a|b)*abb");
    folder.write("keys/Q10.gr", "S -> aS | b");
    folder.write(&format!("{ANA}/q2.txt"), "(a+b)*abb");
    folder.write(&format!("{ANA}/work/q10.re.txt"), "a*b");
    folder.write(&format!("{ANA}/work/q10.png"), b"\x89PNG\r\n\x1a\n\0\0");
    folder.write("class/=Ben/Q2.re", "(a|b)*ab");
    folder.write("class/=Ben/Q2.gr", "S -> aS | bS | abb");
    folder.write("class/=Ben/ten.re", "a*b");
    folder.write("class/Cai/all.zip", b"PK\x03\x04\0\0");
    folder.write("class/Dan/.DS_Store", "");
    folder
}

#[test]
#[cfg(unix)]
fn each_student_has_a_row_for_each_question() {
    let folder = assignment("assignment");
    let call = |flags| folder.lexgen(&format!("grade keys class --sheet class/marks.csv{flags}"));
    let ended = ["", " --lang es", " --json", " --csv"].map(call);
    assert!(ended.iter().all(|ended| ended.status == 1 && ended.stderr.is_empty()), "{ended:?}");
    let all = ended.map(|ended| ended.stdout).join("\n") + "\n" + &folder.read("class/marks.csv");
    insta::assert_snapshot!(all);
}

#[test]
fn what_does_not_fit_the_layout_is_told() {
    let folder = assignment("layout");
    let one = folder.lexgen("grade keys class/=Ben --json").objects();
    assert_eq!((one.len(), &one[0]["student"]), (2, &json!("=Ben")));

    folder.write("class/keys/q2.re", "a");
    assert_eq!(folder.lexgen("grade class/keys class --json").objects().len(), 4);

    folder.write("class/Eva_102_assignsubmission_file_q2.re", "a");
    assert!(folder.lexgen("grade keys class").stderr.contains("in no student's folder"));
    assert!(folder.lexgen("grade keys class/Cai/all.zip").stderr.contains("unpack it first"));
    let refused = folder.lexgen("grade keys class --sheet class/=Ben/Q2.re");
    assert!(refused.status != 0 && folder.read("class/=Ben/Q2.re") == "(a|b)*ab", "{refused:?}");

    folder.write("keys/q2.gr", "S -> a");
    assert!(folder.lexgen("grade keys class").stderr.contains("keys for the same question"));
}

#[test]
fn with_one_key_an_archive_and_an_empty_folder_have_rows() {
    let rows = assignment("one-key").lexgen("grade keys/Q2.re class --json").objects();
    let [.., archive, empty] = &rows[..] else { panic!("{rows:?}") };
    assert!(archive["error"].as_str().unwrap().contains("unpack it"), "{archive}");
    assert_eq!(empty["verdict"], "missing");
}

#[test]
fn a_regex_is_right_in_a_textbook_s_syntax_unless_one_is_given() {
    let folder = Folder::new("syntaxes");
    let call = "grade -e (a|b)*abb -e (a+b)*abb -e (a∪b)*abb -e (a/b)*.a.b.b -e (a+b)*ab --json";
    let verdicts = |flags| {
        let rows = folder.lexgen(&format!("{call}{flags}")).objects();
        assert!(rows.iter().all(|row| row["verdict"] != "right" || row["warnings"][0].is_string()));
        Vec::from_iter(rows.iter().map(|row| row["verdict"] == "right"))
    };
    assert_eq!(verdicts(""), [true, true, true, false]);
    assert_eq!(verdicts(" --syntax lex"), [false; 4]);
}
