//! What a ratio is of, and what it is to.

use common::Task;

use crate::entrant::Side;

/// A lexer at a task.
pub type Role = (Side, Task);

/// Each side at a task, beside a baseline that comes to the same digest.
#[derive(Clone, Copy)]
pub struct Comparison {
    pub task: Task,
    baseline: Baseline,
    /// Follows the name of a side in the heading of its column.
    suffix: &'static str,
}

#[derive(Clone, Copy)]
enum Baseline {
    Logos(Task),
    /// The same side at another task.
    Own(Task),
}

impl Comparison {
    /// Those that a row with this task shows. The first is its main one.
    pub fn all_of(task: Task) -> Vec<Comparison> {
        let new = |task, baseline, suffix| Comparison { task, baseline, suffix };
        match task {
            Task::Read => vec![new(task, Baseline::Own(Task::Sum), "")],
            Task::Tokenize => vec![
                new(task, Baseline::Logos(Task::Fill), ""),
                new(task, Baseline::Own(Task::Fill), " ÷ own list"),
                new(Task::SumFromBuffer, Baseline::Logos(Task::Sum), " + `iter`"),
            ],
            _ => vec![new(task, Baseline::Logos(task), "")],
        }
    }

    /// To whose speed that of a side is a ratio.
    pub fn baseline(self, side: Side) -> Role {
        match self.baseline {
            Baseline::Logos(task) => (Side::Logos, task),
            Baseline::Own(task) => (side, task),
        }
    }

    pub fn heading(self, side: Side) -> String {
        side.name().to_owned() + self.suffix
    }
}
