//! The long tables of a lexer, which are written after the short ones that refer to them.

use rustc_hash::FxHashSet;

use super::writer::Writer;
use crate::tables::Numbers;

/// The most bytes that are written as a list of numbers. A string is less readable, but rustc
/// reads it as one token.
const MAX_LISTED_BYTES: usize = 1024;

pub enum Data<'t> {
    Bytes(&'t [u8]),
    Words(&'t [u32]),
    Keys(&'t [u64]),
}

impl Data<'_> {
    /// A large table is a static, so that a program holds it once. A small one is a constant, whose
    /// address takes no load.
    fn is_large(&self) -> bool {
        MAX_LISTED_BYTES
            < match *self {
                Data::Bytes(bytes) => bytes.len(),
                Data::Words(words) => size_of_val(words),
                Data::Keys(keys) => size_of_val(keys),
            }
    }
}

/// The long tables, which come last.
#[derive(Default)]
pub struct Statics<'t> {
    tables: Vec<(String, Data<'t>)>,
    /// The fields that have given their name to a table.
    fields: FxHashSet<String>,
}

impl<'t> Statics<'t> {
    /// Returns an expression for a reference to the table.
    pub fn add(&mut self, field: &str, data: Data<'t>) -> String {
        let mut name = field.to_uppercase();
        if !self.fields.insert(name.clone()) {
            name = format!("{name}_{}", self.tables.len());
        }
        let reference = if data.is_large() { format!("&{name}") } else { name.clone() };
        self.tables.push((name, data));
        reference
    }

    /// Writes a field of type `Cells`. Short ones stay in place, where the compiler can fold them.
    pub fn cells(&mut self, out: &mut Writer, field: &str, numbers: &'t Numbers) {
        let open = format!("{field}: Cells {{ width: {}, bytes: ", numbers.width());
        if numbers.bytes().len() <= 8 {
            out.list(&format!("{open}&["), "] },", numbers.bytes());
        } else {
            out.line(format!("{open}{} }},", self.add(field, Data::Bytes(numbers.bytes()))));
        }
    }

    pub fn write(self, out: &mut Writer) {
        for (name, data) in self.tables {
            out.gap();
            let open = |item: &str, count: usize| match data.is_large() {
                true => format!("static {name}: [{item}; {count}] = "),
                false => format!("const {name}: &[{item}; {count}] = &"),
            };
            match data {
                Data::Words(words) => out.list(&(open("u32", words.len()) + "["), "];", words),
                Data::Keys(keys) => {
                    let items = keys.iter().map(|key| format!("{key:#x}"));
                    out.list(&(open("u64", keys.len()) + "["), "];", items);
                }
                Data::Bytes(bytes) if data.is_large() => {
                    let open = open("u8", bytes.len()) + "*b\"\\";
                    out.block(open, "\";", |out| write_string_lines(out, bytes));
                }
                Data::Bytes(bytes) => out.list(&(open("u8", bytes.len()) + "["), "];", bytes),
            }
        }
    }
}

fn write_string_lines(out: &mut Writer, bytes: &[u8]) {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    let room = out.room() - r"\xff\".len();
    let mut line = Vec::new();
    for (index, &byte) in bytes.iter().enumerate() {
        let digit = |shift: u8| DIGITS[usize::from(byte >> shift & 15)];
        match byte {
            0 => line.extend_from_slice(br"\0"),
            _ if byte.is_ascii_alphanumeric() => line.push(byte),
            _ => line.extend_from_slice(&[b'\\', b'x', digit(4), digit(0)]),
        }
        if line.len() > room || index + 1 == bytes.len() {
            line.push(b'\\');
            out.line(std::str::from_utf8(&line).expect("escapes are ASCII"));
            line.clear();
        }
    }
}
