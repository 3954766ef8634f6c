//! Each call costs time and memory in proportion to the input, on the rules that are worst for it.
//! Time is counted in the bytes that the run time looks at, and memory in the bytes that it asks for.

mod derived;
mod edits;
mod spec;

use std::io::{self, Read};

use crate::steps;

/// Comments that are never closed: the walk of each one reaches the end of the input.
const UNCLOSED: &str = "/* a ";

const SMALL: usize = 1000;

struct Cost {
    steps: u64,
    allocated: u64,
}

fn costs(unit: &str, work: impl Fn(&str)) -> [Cost; 2] {
    // Copies keep their lines up to date once any lexer of the kind has needed that, which costs a
    // fixed amount to find out. A first run settles it.
    work(&unit.repeat(2 * SMALL));
    [SMALL, 10 * SMALL].map(|count| {
        let input = unit.repeat(count);
        steps::take();
        let memory = allocation_counter::measure(|| work(&input));
        Cost { steps: steps::take() as u64, allocated: memory.bytes_total }
    })
}

/// Ten times the input would cost a hundred times as much if anything were quadratic. A buffer that
/// doubles may take twice its share.
#[track_caller]
fn assert_linear(unit: &str, work: impl Fn(&str)) {
    let [small, large] = costs(unit, work);
    assert!(large.steps <= 12 * small.steps, "{} and {} steps", small.steps, large.steps);
    let bytes = (small.allocated, large.allocated);
    assert!(bytes.1 <= 21 * bytes.0, "{bytes:?} bytes");
}

/// It is linear, and never holds more than a few buffers.
#[track_caller]
fn assert_bounded(unit: &str, work: impl Fn(&str)) {
    let input = unit.repeat(1_000_000 / unit.len());
    let peak = allocation_counter::measure(|| work(&input)).bytes_max;
    assert!(peak < 600_000, "{peak} bytes at once");
    assert_linear(unit, work);
}

/// Gives one byte a read.
struct Trickle<'b>(&'b [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut room[..1])
    }
}

/// The input with an invalid byte for each `!`.
fn flawed(input: &str) -> Vec<u8> {
    input.bytes().map(|byte| if byte == b'!' { 0xFF } else { byte }).collect()
}

#[test]
#[should_panic(expected = "steps")]
fn quadratic_time_is_noticed() {
    assert_linear("a", |input| (0..input.len()).for_each(steps::count));
}

#[test]
#[should_panic(expected = "bytes")]
fn quadratic_memory_is_noticed() {
    assert_linear("a", |input| (0..input.len()).for_each(|end| drop(input[..end].to_owned())));
}
