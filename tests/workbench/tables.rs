//! Transition tables as people type, print and save them.

use lexgen::workbench::{EnfaMethod, Language, Workbench};

use crate::support::{all_read_as, read_as};

/// What each table of the first tests accepts.
const ENDS_IN_B: &str = "a*b+";

fn printed(text: &str) -> String {
    Workbench::new()
        .enfa(&Language::parse(text).unwrap(), EnfaMethod::Thompson)
        .unwrap()
        .to_string()
}

#[test]
fn any_divider_parts_the_columns() {
    all_read_as(
        &[
            "   δ   a   b\n→  q0  q0  q1\n * q1  -   q1",
            "a b\n->q0 q0 q1\n*q1 ∅ q1",
            "\ta\tb\n>q0\tq0\tq1\n*q1\t\tq1",
            "state\t\ta\tb\n-> q0\t\tq0\tq1\n* q1\t{}\tq1",
            "δ | a | b\n--+---+--\n→ q0 | q0 | q1\n* q1 | | q1",
            "     | a  b\n→ q0 | q0 q1\n* q1 | -  q1",
            "┌────┬──┬──┐\n│δ   │a │b │\n├────┼──┼──┤\n│→q0 │q0│q1│\n│*q1 │– │q1│\n└────┴──┴──┘",
            "+----+----+----+\n| Q  | a  | b  |\n+====+====+====+\n|>q0 | q0 | q1 |\n|q1* | -  | q1 |\n+----+----+----+",
            ",a,b\n->q0,q0,q1\n*q1,,q1",
            "a,b\n->q0,q0,q1\n*q1,-,q1",
            "δ, a, b\n→q0, q0, q1\n*q1, -, q1",
            "sep=;\n\"Estado\";\"a\";\"b\"\n\"'->q0\";\"q0\";\"q1\"\n\"*q1\";\"\";\"q1\"",
            "Present state  Input a  Input b\n→ q0  q0  q1\n(q1)  -  q1",
            "q δ(q,a) δ(q,b)\n→q0 q0 q1\n*q1 - q1",
        ],
        ENDS_IN_B,
    );
}

#[test]
fn markdown_may_have_bold_code_and_mathematics() {
    all_read_as(
        &[
            "# Exercise 3\n\nThe DFA:\n\n| δ | a | b |\n|:--|:-:|--:|\n| → q0 | q0 | q1 |\n| \\* q1 | - | q1 |\n\nThat is all.",
            "State | `a` | `b`\n--- | --- | ---\n&rarr; **q0** | q0 | q1\n*q<sub>1</sub> | ∅ | q<sub>1</sub>",
            "| $\\delta$ | $a$ | $b$ |\n|---|---|---|\n| $\\to q_0$ | $\\{q_0\\}$ | $q_{1}$ |\n| $*q_1$ | $\\emptyset$ | $q_1$ |",
            "| δ | a | b |\n| :-: | :-: | :-: |\n| -&gt;p | p | q |\n| **\\*q** | - | q |\n\n```\nnote\n```",
 "Here it is:\n```\n  a b\n> p p q\n* q - q\n```\n",
        ],
        ENDS_IN_B,
    );
}

#[test]
fn what_stands_around_a_table_is_passed_over() {
    all_read_as(
        &[
            "Ejercicio 1\n\n   a  b\n\n→ q₀ q0 q₁\n\n* q1 - q_1\n\n* = estado final\n→ estado inicial",
            "Exercise 4, c\na b\n→p p q\n*q - q",
 "Exercise 4 a\nδ a b\n→0 0 1\n*1 - 1",
            "AFN → AFD;;;;\n;;;;\n;;;Entrada;\n;;δ;a;b\n;->;q0;q0;q1\n;;;;\n;*;q1;;q1\n;Ana Pérez, grupo 2;;;",
            "\"Table 1, corrected\",,,\nQ,a,b,\n->q0,q0,q1,\n*q1,,q1,\nTotal: 2 states,,,",
            "# a comment\nδ a b\n→p p q  # the start\n// another\n*q - q",
            "δ a b\nq - q\np p q\nstart: p\nF = {q}",
            "state,a,b,initial,final\nq,,q,no,yes\np,p,q,yes,no",
            "Q,a,b,Remarks\n>0,0.0,1.0,checked\n*1,,1.0,",
 "from,symbol,to\n->p,a,p\np,b,*q\nq,b,q",
        ],
        ENDS_IN_B,
    );
    assert_eq!(printed("  a\n→* q₁₀ q10"), "   δ    a\n→* q10  q10\n");
}

#[test]
fn a_cell_may_be_a_set_and_a_column_may_be_lambda() {
    all_read_as(
        &[
            "δ 0 1 λ\n→p {p,q} {p} ∅\nq - - {r}\n*r {} { } -",
            "δ  0  1  ε\n→p  { p, q }  p  -\nq  -  -  r\n*r  -  -  -",
            "δ,0,1,lambda\n→p,\"p,q\",p,\nq,,,r\n*r,,,",
            "δ,0,1,~\n→p,{p,q},p,\nq,,,r\n*r,,,",
            "δ;0;1;eps\n→p;\"{p;q}\";p;\nq;;;r\n*r;;;",
            "δ | 0 | 0, 1 | ϵ\n→p | q | p |\nq | | | r\n*r | | |",
            "δ 0 1\n→p p, r p\n*r - -",
        ],
        "[01]*0",
    );
    all_read_as(&["δ 0-9 [.,] ( )\n→*p p q q -\nq - - - p"], r"([0-9]|[.,(]\))*");
    all_read_as(&["δ  (  ;  =\n→*p  p  -  p"], "[(=]*");
    all_read_as(&["δ a\n→* p \"final: p\"\n\"final: p\" \"p\""], "(aa)*");
    all_read_as(&["δ a b\n→p r -\n→q - r\n*r - -"], "a|b");
}

#[test]
fn a_row_that_is_named_as_a_set_is_one_state() {
    let table = "δ 0 1\n→{p} {q,p} {p}\n*{p,q} {p,q} ∅\n∅ ∅ ∅";
    assert_eq!(read_as(table, "1*0+"), "");
    assert_eq!(
        printed(table),
        "   δ      0      1\n→  {p}    {p,q}  {p}\n * {p,q}  {p,q}  ∅\n   ∅      ∅      ∅\n"
    );
}

#[test]
fn missing_marks_draw_a_warning() {
    assert!(read_as("δ a\np q\n*q -", "a").contains("no state is marked as the start"));
    assert!(read_as("δ a\n→p p", r"[^\s\S]").contains("no state is marked as accepting"));
}

#[test]
fn faults() {
    let texts = [
        "δ a b\n→q0 q1 q0\n*q1 q2 q0",
        "δ a b\n→even odd even\n*odd evn odd",
        "δ a b\n→p q\n*q p q",
        "δ a b\n→p q p\n*q p",
        "δ a b\n→p q p\n*q p q p",
        "δ,a,b\n→p,q,p\n*q,p,q\nq,p,p",
        "δ,a,,b\n→p,q,p,p\n*q,p,,q",
        "| state | digit | a |\n|---|---|---|\n| →p | p | p |",
        "Q,,1\n>0,0,1\n*1,1,0",
        "Dear teacher,\nI could not do this one.",
        "\0\0\u{1}",
        " \n",
    ];
    let errors = texts.map(|text| Language::parse(text).expect_err(text).to_string());
    insta::assert_snapshot!(errors.join("\n\n"));
}
