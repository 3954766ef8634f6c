//! Branches give the tokens of the tables. They are code, so the lexers of many seeds are written into
//! one program, which rustc compiles.

use std::process::Command;

use crate::branches::fork::Step;
use crate::branches::nest::Jump;
use crate::branches::Branches;
use crate::emit::engine::write_automaton;
use crate::emit::parts::Parts;
use crate::emit::writer::Writer;
use crate::pipeline;
use crate::properties::dice::Dice;
use crate::properties::{keywords, languages, random};
use crate::rules::RuleSet;
use crate::tables::LexerTables;

/// The program has the whole run time, so the tables must have every field.
const PARTS: [&str; 9] = [
    "branches",
    "dead-ends",
    "trailing",
    "candidates",
    "guards",
    "groups",
    "tagged",
    "streams",
    "bom",
];

/// Rules of each kind in turn, and texts for them.
fn case(seed: u64, dice: &mut Dice) -> (RuleSet, [Vec<u8>; 3]) {
    match seed % 4 {
        0 => {
            let (rules, texts) = keywords::rules(dice);
            (rules, [(); 3].map(|()| keywords::input(dice, &texts)))
        }
        1 => {
            let rules = languages::rules(dice);
            (
                rules,
                [5, 40, 100]
                    .map(|pieces| (0..pieces).flat_map(|_| languages::piece(dice)).collect()),
            )
        }
        _ => {
            let rules = random::rules(dice);
            let inputs = [20, 100, 400].map(|length| random::input(dice, &rules, length));
            (rules, inputs)
        }
    }
}

/// Whether a lexer has each kind of branch.
fn kinds(tables: &LexerTables, branches: &Branches) -> [bool; 7] {
    let nodes = &branches.nest.nodes;
    let arms = || nodes.iter().flat_map(|node| &node.fork.arms);
    [
        !branches.words.is_empty(),
        branches.has_characters(),
        arms().any(|arm| matches!(arm.step, Step::Behind { .. })),
        arms().any(|arm| arm.verdict.is_some_and(|verdict| verdict.overshoot > 0)),
        nodes.iter().any(|node| node.fork.run.as_ref().is_some_and(|run| run.0.closer.is_some())),
        nodes.iter().flat_map(|node| node.exits.values()).any(|exit| exit.jump == Jump::Table),
        tables.guards.are_needed(),
    ]
}

#[test]
fn branches_agree_with_the_tables() {
    let (mut out, mut checks, mut counts) = (Writer::default(), Vec::new(), [0; 7]);
    let parts = PARTS.iter().fold(Parts::default(), |parts, name| parts.with(name, true));
    out.line(
        include_str!("driver.rs").replace("ROOT", &env!("CARGO_MANIFEST_DIR").replace('\\', "/")),
    );
    for seed in 0..super::rounds(160) {
        let choices = super::choices(seed);
        let dice = &mut Dice::new(&choices);
        let (rules, inputs) = case(seed, dice);
        let Ok(compiled) = pipeline::compile(&rules, 2000, &mut |_| {}) else { continue };
        let (mut tables, every) = (compiled.tables, 1 + dice.below(3));
        tables.mark_constants(|rule| rule % every == 0);
        let branches = Branches::new(&tables);
        counts
            .iter_mut()
            .zip(kinds(&tables, &branches))
            .for_each(|(n, has)| *n += usize::from(has));
        out.block(format!("mod seed_{seed} {{"), "}", |out| {
            out.line(
                "use super::{engine, runtime};\npub use self::{automaton::TABLES, branches::find};",
            );
            write_automaton(out, &tables, Some(&branches), Default::default(), &parts);
        });
        let inputs = inputs.map(|input| format!("b\"{}\"", input.escape_ascii())).join(", ");
        let lexer = format!("Lexer(seed_{seed}::TABLES, seed_{seed}::find)");
        checks.push(format!("check({seed}, {lexer}, {}, &[{inputs}])", rules.conditions));
    }
    out.list("fn main() { report(&[", "]) }", checks);
    assert!(counts.iter().all(|&count| count >= 3), "too few of some kind of branch: {counts:?}");

    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("main.rs"), out.finish()).unwrap();
    let mut rustc = Command::new("rustc");
    rustc.args(["--edition=2021", "--cfg=test", "-Awarnings", "-Dunreachable_code", "main.rs"]);
    for command in [&mut rustc, &mut Command::new(folder.path().join("main"))] {
        let output = command.current_dir(folder.path()).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    }
}
