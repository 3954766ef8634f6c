//! `lexgen grade`, and the answers of `match` and `equiv` for a script.

use serde_json::json;

use crate::support::Folder;

/// The minimal DFA of `a*b`, which lacks moves.
const MINIMAL: &str = "δ a b\n→p p q\n*q - -";

fn class(name: &str) -> Folder {
    let folder = Folder::new(name);
    folder.write("class/key.txt", MINIMAL);
    folder.write("class/ana.gr", "S -> aS | b");
    folder.write("class/ben/answer.re", "a+b");
    folder.write("class/cai.csv", "Q;a;b\n>*p;p;q\n*q;;");
    folder.write("class/dan.jff", "<structure>\n<type>pda</type></structure>");
    folder.write("class/eva.txt", "[ab]*a[ab]{40}");
    folder.write("class/fay.png", b"\x89PNG\r\n\x1a\n\0\0");
    folder.write("class/gus.l", "%include \"key.txt\"");
    folder.write("class/.DS_Store", "");
    folder
}

#[test]
fn each_answer_gets_a_row_whatever_is_wrong_with_it() {
    let folder = class("grade");
    let call = |flags| {
        folder.lexgen(&format!("grade class/key.txt class gone.nfa --max-states 500{flags}"))
    };
    let ended = ["", " --lang es", " --json", " --csv"].map(call);
    assert!(ended.iter().all(|ended| ended.status == 1 && ended.stderr.is_empty()), "{ended:?}");
    let all = ended.map(|ended| ended.stdout).join("\n").replace("class\\", "class/");
    insta::assert_snapshot!(all);
    assert_eq!(folder.lexgen("grade -e a*b class/ana.gr class/key.txt").status, 0);
    assert_eq!(folder.lexgen("grade class/key.txt").status, 2);
    let faulty_key = folder.lexgen("grade class/dan.jff class --json");
    assert!(
        faulty_key.status == 1 && faulty_key.stdout.is_empty() && faulty_key.stderr.contains("pda")
    );
}

#[test]
fn more_than_the_language_can_be_required() {
    let folder = Folder::new("require");
    let answers = [
        ("1 minimal", MINIMAL),
        ("2 complete", "δ a b\n→p p q\n*q x x\nx x x"),
        ("3 roomy", "δ a b\n→p r q\nr r q\n*q x x\nx x x"),
        ("4 unreachable", "δ a b\n→p p q\n*q - -\n*u - -"),
        ("5 choice", "δ a b\n→p {p,r} q\nr - q\n*q - -"),
        ("6 lambda", "δ a b λ\n→p p - r\nr - q -\n*q - - -"),
        ("7 regex", "a*b"),
    ];
    for (name, text) in answers {
        folder.write(&format!("all/{name}"), text);
    }
    let right = |require| {
        let rows = folder.lexgen(&format!("grade -e a*b all --json --require {require}")).objects();
        assert!(rows.iter().all(|row| row.get("word").is_none()));
        let right = (1..).zip(rows).filter(|(_, row)| row["verdict"] == "right");
        right.map(|(number, _)| number).collect::<Vec<_>>()
    };
    assert_eq!(right("dfa"), [1, 2, 3, 4]);
    assert_eq!(right("complete"), [2, 3]);
    assert_eq!(right("minimal"), [1, 2]);
    assert_eq!(right("minimal,complete"), [2]);
    assert_eq!(right("complete --alphabet abc"), [0; 0]);
    insta::assert_snapshot!(folder
        .lexgen("grade -e a*b all --require minimal")
        .stdout
        .replace('\\', "/"));
}

#[test]
fn a_spreadsheet_shows_names_and_words_as_they_are() {
    let folder = Folder::new("spreadsheet");
    folder.write("=1+1", "a|-1");
    folder.write("@x,y", "a|007");
    folder.write("z", "a|10");
    let csv = folder.lexgen("grade -e a =1+1 @x,y z --csv").stdout;
    let rows: Vec<_> = csv.lines().collect();
    assert!(rows[1].starts_with("'=1+1,wrong,") && rows[1].ends_with(",'-1,true,,"), "{csv}");
    assert!(rows[2].starts_with("\"'@x,y\",wrong,") && rows[2].ends_with(",'007,true,,"), "{csv}");
    assert!(rows[3].ends_with(",10,true,,"), "{csv}");
}

#[test]
fn json_tells_a_no_from_a_faulty_file() {
    let folder = class("json");
    let answer = |call| {
        let ended = folder.lexgen(call);
        (ended.status, ended.objects())
    };
    let verdicts =
        vec![json!({ "word": "ab", "accepted": true }), json!({ "word": "", "accepted": false })];
    assert_eq!(answer("match class/ana.gr ab λ --json"), (1, verdicts));
    assert_eq!(
        answer("equiv class/ana.gr -e a*b --json"),
        (0, vec![json!({ "equivalent": true })])
    );
    let no = json!({ "equivalent": false, "word": "b", "accepted_by": "a*b", "rejected_by": "ab" });
    assert_eq!(answer("equiv -e ab -e a*b --json"), (1, vec![no]));
    let fault = json!({ "error": "this JFLAP file holds a `pda`", "file": "class/dan.jff", "line": 2, "column": 1 });
    assert_eq!(answer("match class/dan.jff a --json"), (1, vec![fault.clone()]));
    assert_eq!(answer("equiv class/dan.jff -e a --json"), (1, vec![fault]));
    assert!(answer("match gone a --json").1[0]["error"].is_string());
}
