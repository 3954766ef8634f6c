//! Escapes such as `\b`, `\z` and `\1`.

use super::{warn, Place};
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::spec::pattern::expand::Placed;
use crate::spec::pattern::token::{Group, Member, Symbol, Token};

/// The letters that are escapes elsewhere, whether they are so in a class too, and what to write.
const LETTERS: &[(&str, bool, &str)] = &[
    ("A", false, "`^` is the start of a line; for that of the input, use a start condition"),
    ("z", false, "for the end of the input, write `r/<<EOF>>`"),
    ("Z", false, "for the end of the input or of its last line, write `r/\\n?<<EOF>>`"),
    ("B", false, "for a token that a word character follows, write `r/\\w`"),
    ("G", false, "every token starts where the last one ended, so leave it out"),
    ("K", false, "to take a part of the token, name it, as in `a(?<rest>b)`"),
    ("h", true, "for a blank or a tab, write `[ \\t]`"),
    ("H", true, "for all but a blank or a tab, write `[^ \\t]`"),
    ("V", true, "for all but a line break, write `[^\\n-\\r]`"),
    ("R", false, "for a line break, write `(\\r\\n|\\n|\\r)`"),
    ("N", false, "for all but `\\n` write `.`, and for a character by its number `\\u{…}`"),
    ("C", false, "for any byte, write `(?s:.)` in bytes mode"),
    ("e", true, "for the escape character, write `\\x1b`"),
    ("c", true, "write a control character by its number, as in `\\x01`"),
    ("o", true, "write an octal byte with no letter and no braces, as in `\\101`"),
    ("QE", true, "to match text as it stands, put it in double quotes"),
    ("gk", false, BACK_REFERENCE),
];

const BACK_REFERENCE: &str =
    "no pattern can refer back: write each case out, or compare the parts in the action";

/// The warning for an escaped letter, which stands for itself.
pub fn letter(source: &Source, span: Span, is_in_class: bool) -> Option<Diagnostic> {
    let letter = source[span].strip_prefix('\\').filter(|letter| letter.len() == 1)?;
    let (.., help) = (LETTERS.iter())
        .find(|&&(letters, in_class, _)| letters.contains(letter) && (in_class || !is_in_class))?;
    Some(warn(span, format!("`\\{letter}` is only the letter `{letter}`"), *help))
}

impl Place<'_> {
    pub(super) fn escape(&self) -> Option<Diagnostic> {
        match self.text().as_bytes() {
            br"\b" => self.word_boundary(),
            [_, digit @ b'1'..=b'9'] => self.back_reference(usize::from(digit - b'0')),
            _ => letter(self.source, self.this.span, false),
        }
    }

    /// Between quotes nobody expects a class or an assertion, but `\e` is a character elsewhere.
    pub(super) fn quoted(&self, symbols: &[(Symbol, Span)]) -> Option<Diagnostic> {
        let is_escape = |span: Span| {
            let rest = &self.source[Span::new(span.start, self.this.span.end)];
            rest.strip_prefix(r"\e").is_some_and(|rest| !rest.starts_with(char::is_lowercase))
        };
        let &(_, span) = symbols.iter().find(|&&(_, span)| is_escape(span))?;
        letter(self.source, span, false)
    }

    /// A backspace has its uses between single symbols, as in the overstrikes of a man page.
    fn word_boundary(&self) -> Option<Diagnostic> {
        if self.after.first().is_some_and(is_repeat) {
            return None;
        }
        let before = Side::of(self.source, self.before.iter().rev());
        let after = Side::of(self.source, self.after.iter());
        let is_boundary = matches!(
            (before, after),
            (Side::Word, _)
                | (_, Side::Word)
                | (Side::Letter, Side::Edge)
                | (Side::Edge, Side::Letter)
        );
        let help = match before {
            Side::Word | Side::Letter => "for a word that ends here, write `(?![[:alnum:]_])`",
            _ => "leave it out: a rule for whole words keeps a token from starting within one",
        };
        is_boundary.then(|| {
            warn(self.this.span, "`\\b` is a backspace, and no word boundary", help)
                .note("a backspace that is written `\\x08` draws no warning")
        })
    }

    fn back_reference(&self, number: usize) -> Option<Diagnostic> {
        let is_group = |at: &&Placed| match at.token {
            Token::Open(group) => group == Group::Named || &self.source[at.span] == "(",
            _ => false,
        };
        (self.before.iter().filter(is_group).count() >= number).then(|| {
            let what = if number < 8 { "the byte" } else { "the digit" };
            let message = format!("`\\{number}` is {what} {number}, and no back-reference");
            warn(self.this.span, message, BACK_REFERENCE)
        })
    }
}

/// What stands on one side of a `\b`.
#[derive(Clone, Copy)]
enum Side {
    /// The start or the end of the pattern, or of an alternative.
    Edge,
    /// One word character.
    Letter,
    /// Several.
    Word,
    Other,
}

impl Side {
    /// `tokens` lead away from the `\b`.
    fn of<'t>(source: &Source, tokens: impl Iterator<Item = &'t Placed>) -> Side {
        let mut tokens = tokens.filter(|at| !matches!(at.token, Token::Open(_) | Token::Close));
        let mut letters = 0;
        let mut is_repeated = false;
        let stop = tokens.find(|at| {
            let count = word_characters(source, at);
            letters += count;
            is_repeated |= is_repeat(at);
            count == 0 && !is_repeat(at)
        });
        match (letters, stop.map(|at| &at.token)) {
            (0, None | Some(Token::Bar | Token::Caret)) => Side::Edge,
            (0, _) => Side::Other,
            (1, _) if !is_repeated => Side::Letter,
            _ => Side::Word,
        }
    }
}

fn is_repeat(at: &Placed) -> bool {
    matches!(at.token, Token::Repeat(_) | Token::Count(_))
}

/// How many word characters a token matches in a row, if it matches nothing else.
fn word_characters(source: &Source, at: &Placed) -> usize {
    let is_word = |symbol: &Symbol| match symbol {
        Symbol::Plain(plain) => plain.is_alphanumeric(),
        Symbol::Shorthand(letter) => "dw".contains(*letter),
        _ => *symbol == Symbol::Property,
    };
    let is_member = |&(member, span): &(Member, Span)| match member {
        Member::Symbol(symbol) => is_word(&symbol) || matches!(&source[span], "_" | "$" | "-"),
        Member::Dash => true,
        Member::Posix => !matches!(&source[span], "[:space:]" | "[:blank:]" | "[:cntrl:]"),
    };
    match &at.token {
        Token::Symbol(symbol) => is_word(symbol).into(),
        Token::Bracket(bracket) => {
            (!bracket.negated && bracket.members.iter().all(is_member)).into()
        }
        Token::Quoted(symbols) if symbols.iter().all(|(symbol, _)| is_word(symbol)) => {
            symbols.len()
        }
        _ => 0,
    }
}
