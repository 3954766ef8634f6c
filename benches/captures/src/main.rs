//! Takes log lines apart into five fields, in four ways that take turns.

mod splitters;

use std::hint::black_box;
use std::time::Instant;

use self::splitters::SPLITTERS;

const LINES: usize = 20_000;
const ROUNDS: usize = 21;

fn main() {
    let log = log();
    let expected = (SPLITTERS[0].1)(&log);
    assert_eq!(expected.lines, LINES);
    let mut times = SPLITTERS.map(|_| Vec::new());
    for round in 0..ROUNDS {
        for place in (0..SPLITTERS.len()).map(|place| (place + round) % SPLITTERS.len()) {
            let ((name, split), start) = (SPLITTERS[place], Instant::now());
            let digest = split(black_box(&log));
            times[place].push(start.elapsed().as_secs_f64());
            assert_eq!(digest, expected, "{name} finds other fields");
        }
    }

    println!(
        "| A log line with five groups | MB/s | ns a line | lexgen is this many times as fast |"
    );
    println!("|---|--:|--:|--:|");
    for ((name, _), own) in SPLITTERS.iter().zip(&times) {
        let seconds = median(own.clone());
        let ratio = median(own.iter().zip(&times[0]).map(|(own, ours)| own / ours).collect());
        let (speed, each) = (log.len() as f64 / seconds / 1e6, seconds * 1e9 / LINES as f64);
        println!("| {name} | {speed:.0} | {each:.0} | {ratio:.2} |");
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Seeded lines in the Common Log Format, whose fields vary in length.
fn log() -> String {
    let random = &mut fastrand::Rng::with_seed(1);
    let mut log = String::new();
    for _ in 0..LINES {
        let client = [0; 4].map(|_| random.u8(..).to_string()).join(".");
        let [day, hour, minute, second] = [28, 24, 60, 60].map(|end| random.u8(1..end));
        let time = format!("{day:02}/Mar/2025:{hour:02}:{minute:02}:{second:02} +0000");
        let method = random.choice(["GET", "GET", "GET", "POST", "HEAD", "DELETE"]).unwrap();
        let mut path = String::new();
        for _ in 0..random.usize(1..5) {
            path.push('/');
            path.extend((0..random.usize(2..12)).map(|_| random.lowercase()));
        }
        let (status, bytes) = (random.choice([200, 200, 304, 404]).unwrap(), random.u32(..90_000));
        log += &format!("{client} - - [{time}] \"{method} {path} HTTP/1.1\" {status} {bytes}\n");
    }
    log
}
