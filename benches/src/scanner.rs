//! Times `Scanner` on the patterns that split text for language models.

use std::hint::black_box;
use std::time::Instant;

use lexgen::Scanner;
use regex_automata::dfa::{dense, Automaton, StartKind};
use regex_automata::Anchored;

use crate::error::Result;
use crate::inputs::{Library, Prose, Source};
use crate::measure::median;
use crate::table;

const MODELS: &str = include_str!("../../tests/scanner/models.tsv");

/// The dense DFA has no look-ahead and no possessive repeat, so in its race neither side has.
const PLAINER: [(&str, &str); 5] =
    [(r"(?!\S)", ""), ("++", "+"), ("?+", "?"), ("*+", "*"), ("3}+", "3}")];

const TEXTS: [(&str, Source); 4] = [
    ("English", Source::Written(Prose::English)),
    ("Rust", Source::RegexAutomata),
    ("Russian", Source::Written(Prose::Russian)),
    ("Chinese", Source::Written(Prose::Chinese)),
];

/// What every side makes of the pieces. It depends on where each one ends.
#[derive(Clone, Copy, Default, PartialEq)]
struct Digest(u64);

impl Digest {
    #[inline(always)]
    fn add(&mut self, length: usize) {
        self.0 = self.0.rotate_left(5) ^ length as u64;
    }
}

type Side<'a> = &'a dyn Fn(&str) -> Digest;

pub fn print(library: &Library, rounds: u32) -> Result<()> {
    let headings = [
        "Rules at run time",
        "`for_each`, MB/s",
        "÷ pretokie",
        "÷ fancy-regex",
        "`for` ÷ dense DFA",
        "Build, ms",
    ];
    let mut lines = vec![headings.map(String::from).to_vec()];
    for (model, pattern) in MODELS.lines().filter_map(|line| line.split_once('\t')) {
        let start = Instant::now();
        let scanner = Scanner::first_match([pattern])?;
        let build = start.elapsed().as_secs_f64() * 1e3;
        let fancy = fancy_regex::Regex::new(pattern)?;
        let plain = PLAINER
            .iter()
            .fold(pattern.to_owned(), |pattern, (old, new)| pattern.replace(old, new));
        let config = dense::Config::new().start_kind(StartKind::Anchored);
        let (dfa, looped) = (
            dense::Builder::new().configure(config).build(&plain)?,
            Scanner::first_match([&plain])?,
        );

        for (name, source) in &TEXTS {
            let text: String = library.load(source)?.pieces().collect();
            let ours = |text: &str| by_for_each(&scanner, text);
            let (seconds, by_hand, is_equal) =
                race(&ours, &|text| by_pretokie(model, text), &text, rounds);
            let (_, backtracking, is_right) =
                race(&ours, &|text| by_fancy_regex(&fancy, text), &text, 3);
            let (_, dense, is_alike) =
                race(&|text| by_loop(&looped, text), &|text| by_dfa(&dfa, text), &text, rounds);
            if !is_right || !is_alike {
                return Err(format!("{model}: the pieces of the {name} text differ").into());
            }
            lines.push(vec![
                format!("{model}, {name}"),
                format!("{:.0}", text.len() as f64 / seconds / 1e6),
                format!("{by_hand:.2}{}", if is_equal { "" } else { "†" }),
                format!("{backtracking:.0}"),
                format!("{dense:.2}"),
                format!("{build:.0}"),
            ]);
        }
    }
    table::print(&lines);
    println!("† pretokie's pieces are not all those of the pattern.\n");
    Ok(())
}

/// Our seconds, the median of the rounds' ratios, and whether both found the same pieces.
fn race(ours: Side, theirs: Side, text: &str, rounds: u32) -> (f64, f64, bool) {
    let time = |side: Side| {
        let start = Instant::now();
        black_box(side(black_box(text)));
        start.elapsed().as_secs_f64()
    };
    let is_equal = ours(text) == theirs(text);
    let times = Vec::from_iter((0..rounds).map(|_| (time(ours), time(theirs))));
    let ratio = median(times.iter().map(|(ours, theirs)| theirs / ours).collect());
    (median(times.iter().map(|pair| pair.0).collect()), ratio, is_equal)
}

fn by_for_each(scanner: &Scanner, text: &str) -> Digest {
    let mut digest = Digest::default();
    scanner.scan(text).for_each(|(_, span)| digest.add(span.len()));
    digest
}

fn by_loop(scanner: &Scanner, text: &str) -> Digest {
    let mut digest = Digest::default();
    for (_, span) in scanner.scan(text) {
        digest.add(span.len());
    }
    digest
}

/// `for_each_piece` is pretokie's fastest way.
fn by_pretokie(model: &str, text: &str) -> Digest {
    let mut digest = Digest::default();
    match model {
        "GPT-2" => pretokie::Gpt2::new(text).for_each_piece(|piece| digest.add(piece.len())),
        "cl100k" => pretokie::Cl100k::new(text).for_each_piece(|piece| digest.add(piece.len())),
        _ => pretokie::O200k::new(text).for_each_piece(|piece| digest.add(piece.len())),
    }
    digest
}

fn by_fancy_regex(regex: &fancy_regex::Regex, text: &str) -> Digest {
    let mut digest = Digest::default();
    regex.find_iter(text).flatten().for_each(|piece| digest.add(piece.range().len()));
    digest
}

fn by_dfa(dfa: &dense::DFA<Vec<u32>>, text: &str) -> Digest {
    let (mut digest, mut input) =
        (Digest::default(), regex_automata::Input::new(text).anchored(Anchored::Yes));
    while let Ok(Some(end)) = dfa.try_search_fwd(&input) {
        digest.add(end.offset() - input.start());
        input.set_start(end.offset());
    }
    digest
}
