//! Generates a text for each shape of token from a seed. Lengths and order are drawn anew for every
//! token, so that a processor cannot learn them.

use common::words;
use fastrand::Rng;

const BYTES: usize = 1_000_000;

/// The common letters stand more than once.
const LATIN: &str = "eeeeeetttttaaaaoooiiiinnnnssssrrrrhhlllddcccuummffppggwybvkxjqz";
const CYRILLIC: &str = "оооооееееааааииииннннтттсссрррввллккммддппуяыьгзбчйхжшюцщэфё";
const HEX: &str = "0123456789abcdef";

const BLANKS: &[(u32, &str)] = &[(40, " "), (1, "  "), (2, "\n"), (3, "\n    "), (1, "\n        ")];
const COMMAS: &[(u32, &str)] = &[(7, ", "), (1, ",\n")];
const PUNCTUATION: &[(u32, &str)] = &[(16, " "), (2, ", "), (1, ". "), (1, ".\n")];
const HEX_GAPS: &[(u32, &str)] = &[(56, " "), (2, "  "), (1, "\t"), (1, "\u{a0}"), (4, "\n")];
const ESCAPES: &[(u32, &str)] = &[(4, r"\n"), (3, r#"\""#), (2, r"\\"), (1, r"\t")];
const CURRENCIES: &[(u32, &str)] = &[(6, "USD"), (2, "EUR"), (1, "CHF"), (1, "VBMPX")];

#[derive(Clone, Copy)]
pub enum Shape {
    /// Names, keywords and numbers in ASCII.
    Words,
    /// The same, but a fifth of the tokens are characters that no rule matches.
    WordsAndErrors,
    /// Strings with an escape every 5 bytes, on average.
    Escapes,
    /// Strings of nothing but `\uXXXX`.
    UnicodeEscapes,
    Dates,
    /// Dates, numbers, and the likes of `2024-5`, whose years are a fifth of the tokens.
    NearDates,
    Ledger,
    /// Of 15 digits each.
    Floats,
    Russian,
    Chinese,
    HexPairs,
}

pub fn text(shape: Shape) -> String {
    let mut draw = Draw(Rng::with_seed(1));
    let mut text = String::new();
    while text.len() < BYTES {
        let (item, gaps) = draw.item(shape);
        text += &item;
        text += draw.weighted(gaps);
    }
    text
}

struct Draw(Rng);

impl Draw {
    /// One or a few tokens, and what may stand after them.
    fn item(&mut self, shape: Shape) -> (String, &'static [(u32, &'static str)]) {
        match shape {
            Shape::WordsAndErrors if self.one_in(5) => (self.letters("@#$?", 1), BLANKS),
            Shape::Words | Shape::WordsAndErrors => (self.word(), BLANKS),
            Shape::Escapes => (self.string(Draw::text_and_escape), COMMAS),
            Shape::UnicodeEscapes => (self.string(Draw::unicode_escape), COMMAS),
            Shape::Dates => (self.date(), BLANKS),
            Shape::NearDates => (self.near_date(), BLANKS),
            Shape::Ledger => (self.posting(), &[(9, "\n"), (1, "\n\n")]),
            Shape::Floats => (self.float(), COMMAS),
            Shape::Russian => (self.russian(), PUNCTUATION),
            Shape::Chinese => (self.chinese(), PUNCTUATION),
            Shape::HexPairs => (self.letters(HEX, 2), HEX_GAPS),
        }
    }

    fn word(&mut self) -> String {
        match self.0.u32(..20) {
            0..5 => words::SCRIPT[self.0.usize(..words::SCRIPT.len())].to_owned(),
            5..8 => self.number(),
            8..11 => format!("{}_{}", self.spell(LATIN, 8), self.spell(LATIN, 8)),
            11 => self.capitalized(LATIN, 12),
            _ => self.spell(LATIN, 12),
        }
    }

    fn number(&mut self) -> String {
        (self.0.u32(..100_000) >> self.0.u32(..16)).to_string()
    }

    fn string(&mut self, part: fn(&mut Draw) -> String) -> String {
        let contents: String = (0..self.length(20)).map(|_| part(self)).collect();
        format!("\"{contents}\"")
    }

    fn text_and_escape(&mut self) -> String {
        let length = self.0.usize(0..=6);
        self.letters(LATIN, length) + self.weighted(ESCAPES)
    }

    fn unicode_escape(&mut self) -> String {
        format!(r"\u{}", self.letters(HEX, 4))
    }

    fn date(&mut self) -> String {
        format!("{}-{:02}-{:02}", self.0.u32(1970..2030), self.0.u32(1..=12), self.0.u32(1..=28))
    }

    fn near_date(&mut self) -> String {
        match self.0.u32(..3) {
            0 => format!("{}-{}", self.0.u32(1970..2030), self.0.u32(1..=9)),
            1 => self.date(),
            _ => self.number(),
        }
    }

    fn posting(&mut self) -> String {
        let parts: Vec<_> = (0..self.0.u32(2..=4)).map(|_| self.capitalized(LATIN, 12)).collect();
        let (date, account, padding) = (self.date(), parts.join(":"), " ".repeat(self.length(4)));
        let amount = format!("{}{}.{:02}", self.sign(), self.number(), self.0.u32(..100));
        format!("{date} {account}{padding}{amount} {}", self.weighted(CURRENCIES))
    }

    fn float(&mut self) -> String {
        let digits = self.0.u64(10u64.pow(14)..10u64.pow(15)).to_string();
        let (whole, fraction) = digits.split_at(self.length(4));
        format!("{}{whole}.{fraction}", self.sign())
    }

    fn sign(&mut self) -> &'static str {
        self.weighted(&[(2, ""), (1, "-")])
    }

    fn russian(&mut self) -> String {
        match self.one_in(8) {
            true => self.capitalized(CYRILLIC, 14),
            false => self.spell(CYRILLIC, 14),
        }
    }

    fn chinese(&mut self) -> String {
        (0..self.length(9)).map(|_| self.0.char('\u{4e00}'..='\u{9fa5}')).collect()
    }

    fn capitalized(&mut self, alphabet: &str, longest: usize) -> String {
        self.letters(alphabet, 1).to_uppercase() + &self.spell(alphabet, longest - 1)
    }

    fn spell(&mut self, alphabet: &str, longest: usize) -> String {
        let length = self.length(longest);
        self.letters(alphabet, length)
    }

    fn letters(&mut self, alphabet: &str, length: usize) -> String {
        let letters: Vec<_> = alphabet.chars().collect();
        (0..length).map(|_| letters[self.0.usize(..letters.len())]).collect()
    }

    /// At least 1. Short ones are more common than long ones.
    fn length(&mut self, longest: usize) -> usize {
        let limit = self.0.usize(longest / 2..=longest);
        self.0.usize(1..=limit)
    }

    fn one_in(&mut self, count: u32) -> bool {
        self.0.u32(..count) == 0
    }

    /// Each choice comes as often as its weight says.
    fn weighted(&mut self, choices: &[(u32, &'static str)]) -> &'static str {
        let mut place = self.0.u32(..choices.iter().map(|(weight, _)| weight).sum::<u32>());
        for &(weight, choice) in choices {
            match place.checked_sub(weight) {
                Some(rest) => place = rest,
                None => return choice,
            }
        }
        unreachable!("the place is below the sum of the weights")
    }
}
