//! Compares the lexers' tokens, and times them in turns.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use crate::contestants::Contestant;
use crate::workloads::{Style, Workload};
use crate::{Result, Token};

/// A turn is this many passes. The first brings the input and the lexer's code into the caches.
const PASSES: u32 = 3;

/// Each lexer's fastest pass over a workload.
pub struct Row {
    pub name: String,
    pub style: Style,
    pub bytes: usize,
    times: Vec<(Contestant, Duration)>,
}

impl Row {
    /// In megabytes a second.
    pub fn speed(&self, contestant: Contestant) -> Option<f64> {
        let (_, time) = self.times.iter().find(|(other, _)| *other == contestant)?;
        Some(self.bytes as f64 / time.as_secs_f64() / 1e6)
    }

    pub fn ratio(&self, contestant: Contestant, to: Contestant) -> Option<f64> {
        Some(self.speed(contestant)? / self.speed(to)?)
    }

    /// The spec and the derive, in the form that the workload is about.
    pub fn ours(&self) -> [Contestant; 2] {
        match self.style {
            Style::Reader => [Contestant::SpecReader, Contestant::DeriveReader],
            _ => [Contestant::Spec, Contestant::Derive],
        }
    }
}

pub fn check_tokens(workload: &Workload) -> Result<()> {
    let text = workload.terminated();
    let pieces: Vec<_> = text.split_inclusive('\0').collect();
    let expected = (workload.tokens)(Contestant::Logos, &pieces);
    for contestant in workload.contestants() {
        let tokens = match contestant {
            Contestant::Flex => flex_tokens(workload)?,
            _ => (workload.tokens)(contestant, &pieces),
        };
        if let Some(at) = (0..=expected.len()).find(|&at| tokens.get(at) != expected.get(at)) {
            let (name, found, wanted) = (&workload.name, tokens.get(at), expected.get(at));
            return Err(format!("{name}: {contestant:?} has {found:?}, logos {wanted:?}").into());
        }
    }
    Ok(())
}

pub fn race(workload: &Workload, rounds: u32) -> Result<Row> {
    let mut times: Vec<_> =
        workload.contestants().into_iter().map(|c| (c, Duration::MAX)).collect();
    let mut first_digest = None;
    for _ in 0..rounds {
        for (contestant, best) in &mut times {
            let (time, digest) = match contestant {
                Contestant::Flex => flex_turn(workload)?,
                _ => turn(workload, *contestant),
            };
            if *first_digest.get_or_insert(digest) != digest {
                return Err(format!("{}: {contestant:?} has another digest", workload.name).into());
            }
            *best = time.min(*best);
        }
    }
    Ok(Row {
        name: workload.name.clone(),
        style: workload.style,
        bytes: workload.text.len(),
        times,
    })
}

/// The fastest pass, and its digest.
pub fn turn(workload: &Workload, contestant: Contestant) -> (Duration, u64) {
    let text = workload.terminated();
    let pieces: Vec<_> = text.split_inclusive('\0').collect();
    let pass = |_| {
        let start = Instant::now();
        let digest = std::hint::black_box((workload.pass)(contestant, &pieces));
        (start.elapsed(), digest)
    };
    (0..PASSES).map(pass).min().expect("there is a pass")
}

fn flex_tokens(workload: &Workload) -> Result<Vec<Token>> {
    let numbers = flex(workload, "tokens")?;
    Ok(numbers.chunks_exact(3).map(|n| (n[0] as usize, n[1] as usize, n[2] as usize)).collect())
}

fn flex_turn(workload: &Workload) -> Result<(Duration, u64)> {
    match flex(workload, "time")?[..] {
        [nanoseconds, digest] => Ok((Duration::from_nanos(nanoseconds), digest)),
        _ => Err("flex's scanner printed no time".into()),
    }
}

/// The numbers that flex's scanner prints. It reads all its input before it prints any.
fn flex(workload: &Workload, task: &str) -> Result<Vec<u64>> {
    let pieces = if workload.style == Style::Lines { "lines" } else { "whole" };
    let mut command = Command::new(workload.flex);
    command.args([task, pieces, &PASSES.to_string()]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn()?;
    child.stdin.take().ok_or("no pipe to flex")?.write_all(workload.text.as_bytes())?;
    let output = String::from_utf8(child.wait_with_output()?.stdout)?;
    output.split_ascii_whitespace().map(|number| Ok(number.parse()?)).collect()
}
