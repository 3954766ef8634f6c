//! The tables that branches refer to. They are collected while the code is written, and follow it.

use crate::branches::fork::Arm;
use crate::branches::words::WordTables;
use crate::emit::statics::{self, Statics};
use crate::emit::values::{write_run, write_words};
use crate::emit::writer::Writer;
use crate::id::place_in;
use crate::tables::RunSet;

#[derive(Default)]
pub struct Data<'b> {
    runs: Vec<&'b RunSet>,
    /// The sets of bytes that are tested by a bit in a table.
    sets: Vec<&'b [u8]>,
    /// For each byte, the place of its arm in a fork.
    arms: Vec<[u8; 256]>,
}

impl<'b> Data<'b> {
    /// An expression for this run.
    pub fn run(&mut self, set: &'b RunSet) -> String {
        format!("RUN_{}", place_in(&mut self.runs, set))
    }

    /// An expression that is 0 unless `byte` is one of these.
    pub fn bit_of_byte(&mut self, bytes: &'b [u8]) -> String {
        let set = place_in(&mut self.sets, bytes);
        format!("SETS_{}[byte as usize] & {:#04x}", set / 8, 1 << (set % 8))
    }

    /// An expression for the place of the arm that takes `byte`.
    pub fn arm_of_byte(&mut self, arms: &[Arm]) -> String {
        let mut places = [0; 256];
        for (index, arm) in arms.iter().enumerate() {
            arm.bytes.iter().for_each(|&byte| places[usize::from(byte)] = index as u8);
        }
        format!("ARMS_{}[byte as usize]", place_in(&mut self.arms, places))
    }

    pub fn write(&self, out: &mut Writer, words: &[WordTables]) {
        let sets: Vec<_> = self.sets.chunks(8).map(bits).collect();
        let mut statics = Statics::default();
        out.gap();
        for (index, run) in self.runs.iter().enumerate() {
            write_run(out, &format!("const RUN_{index}: &Run = &"), run, ";");
        }
        if !words.is_empty() {
            out.gap();
            out.block("const WORDS: &[Words<'static>] = &[", "];", |out| {
                words.iter().for_each(|words| write_words(out, &mut statics, words));
            });
        }
        for (kind, tables) in [("sets", &sets), ("arms", &self.arms)] {
            for (index, table) in tables.iter().enumerate() {
                statics.add(&format!("{kind}_{index}"), statics::Data::Bytes(table));
            }
        }
        statics.write(out);
    }
}

/// For each byte, a bit for each of these sets that has it.
fn bits(sets: &[&[u8]]) -> [u8; 256] {
    let mut bits = [0; 256];
    for (bit, set) in sets.iter().enumerate() {
        set.iter().for_each(|&byte| bits[usize::from(byte)] |= 1 << bit);
    }
    bits
}
