//! One generator's lexer at one task, wherever it runs.

use std::hint::black_box;
use std::path::PathBuf;
use std::time::Instant;

use common::tokens::List;
use common::{Language, Pass, Task};

use crate::error::Result;
use crate::flex;
use crate::inputs::Input;

/// Who made a lexer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Side {
    Logos,
    Derive,
    Spec,
    Flex,
    Re2rust,
}

impl Side {
    pub const ALL: [Side; 5] = [Side::Logos, Side::Derive, Side::Spec, Side::Flex, Side::Re2rust];

    pub fn name(self) -> &'static str {
        match self {
            Side::Logos => "logos",
            Side::Derive => "derive",
            Side::Spec => "spec",
            Side::Flex => "flex -Cf",
            Side::Re2rust => "re2rust",
        }
    }
}

pub struct Entrant {
    pub side: Side,
    pub task: Task,
    runner: Runner,
}

enum Runner {
    Function(Pass),
    #[cfg_attr(not(feature = "peers"), allow(dead_code))]
    Flex(PathBuf),
}

/// What some passes over an input came to.
pub struct Turn {
    pub seconds_per_pass: f64,
    pub digest: u64,
}

impl Entrant {
    pub fn find(side: Side, language: Language, task: Task) -> Option<Entrant> {
        let runner = match side {
            Side::Logos => Runner::Function(with_logos::pass(language, task)?),
            Side::Derive => Runner::Function(with_derive::pass(language, task)?),
            Side::Spec => Runner::Function(with_spec::pass(language, task)?),
            #[cfg(feature = "peers")]
            Side::Re2rust => Runner::Function(with_peers::pass(language, task)?),
            #[cfg(feature = "peers")]
            Side::Flex if task == Task::Sum => Runner::Flex(with_peers::flex(language)?),
            _ => return None,
        };
        Some(Entrant { side, task, runner })
    }

    pub fn turn(&self, input: &Input, passes: u32, list: &mut List) -> Result<Turn> {
        let (time, digest) = match &self.runner {
            Runner::Flex(program) => flex::time(program, input, passes)?,
            Runner::Function(pass) => {
                let pieces = self.pieces(input);
                let (start, mut digest) = (Instant::now(), 0);
                for _ in 0..passes {
                    digest = black_box(pass(black_box(&pieces), list));
                }
                (start.elapsed(), digest)
            }
        };
        Ok(Turn { seconds_per_pass: time.as_secs_f64() / f64::from(passes), digest })
    }

    /// All tokens of the input, if the side has a lexer for the language.
    pub fn tokens(
        side: Side,
        language: Language,
        task: Task,
        input: &Input,
    ) -> Result<Option<List>> {
        let task = if side == Side::Flex { Task::Sum } else { task };
        let Some(entrant) = Entrant::find(side, language, task) else { return Ok(None) };
        match &entrant.runner {
            Runner::Flex(program) => flex::tokens(program, input).map(Some),
            Runner::Function(fill) => {
                let (mut all, mut list) = (List::new(), List::new());
                for piece in entrant.pieces(input) {
                    fill(&[piece], &mut list);
                    all.extend(&list);
                }
                Ok(Some(all))
            }
        }
    }

    fn pieces<'i>(&self, input: &'i Input) -> Vec<&'i str> {
        match self.side {
            Side::Re2rust => input.terminated_pieces().collect(),
            _ => input.pieces().collect(),
        }
    }
}
