//! Minimization by Hopcroft's algorithm.

use super::subject::Subject;
use crate::automata::dfa::{Dfa, Quotient};
use crate::automata::hopcroft::{self, Split};
use crate::automata::moore;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

pub fn minimize(subject: &Subject, steps: &mut Steps) -> Quotient {
    if !steps.wanted() {
        return hopcroft::minimize(&subject.dfa);
    }
    subject.introduce(|by| Phrase::Hopcroft(by), steps);

    let mut block_of = moore::partitions(&subject.dfa).next().expect("there is a first partition");
    steps.line(format!("P = {}", subject.partition_label(&block_of)));
    let mut block_count = block_of.iter().max().map_or(0, |last| last + 1);
    let quotient = hopcroft::minimize_observed(&subject.dfa, &mut |split| {
        let Split { splitter, column, entering, others } = split;
        entering.iter().for_each(|state| block_of[state.index()] = block_count);
        block_count += 1;
        if !steps.wanted() || (others == [Dfa::DEAD] && !subject.shows_dead()) {
            return;
        }
        steps.blank();
        steps.tell(Phrase::Splitter {
            splitter: &subject.block_label(splitter),
            on: &subject.column_label(column),
            entering: &subject.block_label(entering),
            others: &subject.block_label(others),
        });
        steps.line(format!("P = {}", subject.partition_label(&block_of)));
    });
    steps.blank();
    steps.tell(Phrase::NoSplitterLeft);
    quotient
}
