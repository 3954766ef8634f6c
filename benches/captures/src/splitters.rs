//! The ways to get the fields of each line. All but the last also check that it is well formed.

use std::sync::LazyLock;

use regex::{CaptureLocations, Regex};

pub type Splitter = fn(&str) -> Digest;

pub const SPLITTERS: [(&str, Splitter); 4] = [
    ("lexgen, with named fields", with_lexgen),
    ("logos, with `Regex::captures`", with_logos),
    ("logos, with `Regex::captures_read`", with_logos_and_one_buffer),
    ("`lines` and `split_once`, which check nothing", by_hand),
];

/// What depends on where each field lies.
#[derive(Debug, Default, PartialEq)]
pub struct Digest {
    pub lines: usize,
    hash: usize,
}

type Fields<'s> = [&'s str; 5];

fn digest<'s>(lines: impl Iterator<Item = Fields<'s>>) -> Digest {
    let add =
        |hash: usize, field: &&str| (hash ^ field.as_ptr().addr()).rotate_left(5) ^ field.len();
    lines.fold(Digest::default(), |sum, fields| Digest {
        lines: sum.lines + 1,
        hash: fields.iter().fold(sum.hash, add),
    })
}

macro_rules! lexers {
    ($pattern:literal) => {
        static REGEX: LazyLock<Regex> = LazyLock::new(|| Regex::new(concat!("^", $pattern, "$")).unwrap());

        #[derive(lexgen_macro::Lexer)]
        #[lexer(skip "\n")]
        enum Ours<'s> {
            #[regex($pattern)]
            Line { client: &'s str, time: &'s str, method: &'s str, path: &'s str, status: &'s str },
        }

        #[derive(logos::Logos)]
        #[logos(skip "\n")]
        enum Theirs<'s> {
            #[regex($pattern, |lex| REGEX.captures(lex.slice()).map(|found| found.extract().1))]
            Line(Fields<'s>),
        }

        #[derive(logos::Logos)]
        #[logos(skip "\n", extras = CaptureLocations)]
        enum Thrifty<'s> {
            #[regex($pattern, read_fields)]
            Line(Fields<'s>),
        }
    };
}

lexers!(
    r#"(?<client>[0-9.]+) - - \[(?<time>[^\]\n]+)\] "(?<method>[A-Z]+) (?<path>[^ \n]+) HTTP/1\.[01]" (?<status>[0-9]{3}) [0-9]+"#
);

fn read_fields<'s>(lex: &mut logos::Lexer<'s, Thrifty<'s>>) -> Option<Fields<'s>> {
    let line = lex.slice();
    REGEX.captures_read(&mut lex.extras, line)?;
    Some(
        [1, 2, 3, 4, 5].map(|group| lex.extras.get(group).map_or("", |(from, to)| &line[from..to])),
    )
}

fn with_lexgen(log: &str) -> Digest {
    let lines = Ours::lexer(log).flatten();
    digest(lines.map(|Ours::Line { client, time, method, path, status }| {
        [client, time, method, path, status]
    }))
}

fn with_logos(log: &str) -> Digest {
    digest(logos::Lexer::new(log).flatten().map(|Theirs::Line(fields)| fields))
}

fn with_logos_and_one_buffer(log: &str) -> Digest {
    let lines = logos::Lexer::with_extras(log, REGEX.capture_locations()).flatten();
    digest(lines.map(|Thrifty::Line(fields)| fields))
}

fn by_hand(log: &str) -> Digest {
    digest(log.lines().filter_map(|line| {
        let (client, rest) = line.split_once(' ')?;
        let (time, rest) = rest.split_once('[')?.1.split_once(']')?;
        let (method, rest) = rest.split_once('"')?.1.split_once(' ')?;
        let (path, rest) = rest.split_once(' ')?;
        Some([client, time, method, path, rest.split(' ').nth(1)?])
    }))
}
