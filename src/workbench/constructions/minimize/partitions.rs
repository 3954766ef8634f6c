//! Minimization by the partitions Q/E0, Q/E1, …

use super::subject::Subject;
use crate::automata::dfa::Quotient;
use crate::automata::moore;
use crate::workbench::constructions::work::Work;
use crate::workbench::error::Error;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

pub fn minimize(subject: &Subject, work: &mut Work) -> Result<Quotient, Error> {
    let dfa = &subject.dfa;
    let mut budget = work.budget("refining the partitions");
    let steps = &mut work.steps;
    subject.introduce(|by| Phrase::Partitions(by), steps);

    // A round that only parts a dead state that is not shown looks like no change, and ends the tale.
    let mut told: Option<(usize, String)> = None;
    let mut last = Vec::new();
    for (round, block_of) in moore::partitions(dfa).enumerate() {
        budget.spend(dfa.state_count() * dfa.alphabet.width())?;
        if steps.wanted() {
            let partition = subject.partition_label(&block_of);
            if told.as_ref().is_none_or(|(_, previous)| *previous != partition) {
                steps.line(format!("Q/E{round} = {partition}"));
                show_moves(subject, &block_of, steps);
                told = Some((round, partition));
            }
        }
        last = block_of;
    }
    if let Some((round, partition)) = told {
        steps.line(format!("Q/E{} = Q/E{round} = {partition}", round + 1));
    }
    Ok(dfa.quotient(&last))
}

/// The table of the blocks into which each state moves, from which the next partition is read.
fn show_moves(subject: &Subject, block_of: &[usize], steps: &mut Steps) {
    let blocks = subject.blocks(block_of);
    let mut block_names = vec![String::new(); block_of.len()];
    for (number, block) in (1..).zip(&blocks) {
        block_names[block_of[block[0].index()]] = format!("C{number}");
    }
    let block_name = |index: usize| block_names[block_of[index]].clone();

    let labels = subject.columns.iter().map(|column| subject.automaton.symbols_label(column));
    let header = steps.wording.headings(Phrase::BlockHeadings).into_iter().chain(labels).collect();
    let members = blocks.iter().flat_map(|block| block.iter().enumerate());
    let rows = members.map(|(place, &state)| {
        let block = if place == 0 { block_name(state.index()) } else { String::new() };
        let moves = subject.columns.iter().map(|on| block_name(subject.next(state, on).index()));
        [format!("  {block}"), subject.name(state).to_owned()].into_iter().chain(moves).collect()
    });
    steps.blank();
    steps.table([header].into_iter().chain(rows));
    steps.blank();
}
