//! What a symbol or a class stands for, in text mode and in bytes mode.

use regex_syntax::hir::ClassUnicodeRange;

use super::dialect::Dialect;
use super::sets::{self, Set};
use super::token::{Bracket, Member, Symbol};
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::regex::Class;
use crate::rules::InputKind;

/// What the members of a set are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unit {
    Character,
    Byte,
}

impl Unit {
    /// All members but those of `set`.
    pub fn complement(self, mut set: Set) -> Set {
        set.negate();
        if self == Unit::Byte {
            set.intersect(&sets::range('\0', '\u{ff}'));
        }
        set
    }

    pub fn class(self, set: Set) -> Class {
        match self {
            Unit::Character => Class::Chars(set),
            Unit::Byte => Class::bytes(set.iter().map(|r| r.start() as u8..=r.end() as u8)),
        }
    }
}

impl Dialect {
    /// The unit of a class that holds these symbols. Only characters have Unicode properties, so a
    /// class that names any is one of characters in bytes mode too.
    pub fn unit(self, symbols: impl IntoIterator<Item = Symbol>) -> Unit {
        let is_unicode =
            |symbol| matches!(symbol, Symbol::Property | Symbol::CodePoint('\u{80}'..));
        if self.input == InputKind::Text || symbols.into_iter().any(is_unicode) {
            Unit::Character
        } else {
            Unit::Byte
        }
    }
}

impl Bracket {
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.members.iter().filter_map(|(member, _)| match member {
            Member::Symbol(symbol) => Some(*symbol),
            Member::Dash | Member::Posix => None,
        })
    }
}

/// A member of a class, once characters are split into bytes where the mode says so.
enum Piece {
    One(char),
    Named(Set),
    Dash,
}

/// Gives symbols and classes their meaning at one place in a pattern.
#[derive(Clone, Copy)]
pub struct Resolver<'s> {
    pub source: &'s Source,
    pub dialect: Dialect,
    pub unit: Unit,
    pub caseless: bool,
}

impl Resolver<'_> {
    /// The sets that a symbol matches in turn: several for a character that is split into bytes.
    pub fn symbol(&self, symbol: Symbol, span: Span) -> Result<Vec<Set>, Diagnostic> {
        let sets =
            self.pieces(Member::Symbol(symbol), span)?.into_iter().map(|piece| match piece {
                Piece::One(only) => self.folded(sets::range(only, only)),
                Piece::Named(set) => set,
                Piece::Dash => sets::range('-', '-'),
            });
        Ok(sets.collect())
    }

    pub fn bracket(&self, bracket: &Bracket) -> Result<Set, Diagnostic> {
        let mut pieces = Vec::new();
        let mut named = std::collections::HashSet::new();
        for &(member, span) in &bracket.members {
            // A long class may name one large set many times.
            if named.contains(&self.source[span]) {
                pieces.push((Piece::Named(Set::empty()), span));
                continue;
            }
            pieces.extend(self.pieces(member, span)?.into_iter().map(|piece| (piece, span)));
            if let Some((Piece::Named(_), _)) = pieces.last() {
                named.insert(&self.source[span]);
            }
        }

        let (mut ranges, mut set) = (Vec::new(), Set::empty());
        let mut rest = &pieces[..];
        while !rest.is_empty() {
            rest = match rest {
                [(Piece::One(first), from), (Piece::Dash, _), (Piece::One(last), to), rest @ ..] => {
                    if first > last {
                        let (first, last) = (&self.source[*from], &self.source[*to]);
                        let error = Diagnostic::error("this range runs backwards");
                        return Err(error
                            .at(from.start..to.end)
                            .help(format!("write `{last}-{first}`, or `\\-` for a `-` itself")));
                    }
                    ranges.push(ClassUnicodeRange::new(*first, *last));
                    rest
                }
                [(Piece::One(only), _), rest @ ..] => {
                    ranges.push(ClassUnicodeRange::new(*only, *only));
                    rest
                }
                [(Piece::Named(named), _), rest @ ..] => {
                    set.union(named);
                    rest
                }
                _ => {
                    let error = Diagnostic::error("a range needs one character on each side");
                    return Err(error
                        .at(rest[0].1)
                        .help("for a `-` itself write `\\-`, or put it last"));
                }
            };
        }
        set.union(&self.folded(Set::new(ranges)));
        Ok(if bracket.negated { self.unit.complement(set) } else { set })
    }

    fn pieces(&self, member: Member, span: Span) -> Result<Vec<Piece>, Diagnostic> {
        let text = &self.source[span];
        let named = |set: Result<Set, Diagnostic>, negated: bool| {
            let set = self.folded(set.map_err(|error| error.at(span))?);
            Ok::<_, Diagnostic>(Piece::Named(if negated { self.unit.complement(set) } else { set }))
        };
        let piece = match member {
            Member::Dash => Piece::Dash,
            Member::Posix => {
                let name = text.trim_matches(['[', ':', '^', ']']);
                named(sets::posix(name), text.contains('^'))?
            }
            Member::Symbol(Symbol::Property) => {
                named(sets::property(&text[3..text.len() - 1]), text.starts_with("\\P"))?
            }
            Member::Symbol(Symbol::Shorthand(letter)) if !self.dialect.has_shorthands() => {
                Piece::One(letter)
            }
            Member::Symbol(Symbol::Shorthand(letter)) => {
                let is_ascii = self.dialect.input == InputKind::Bytes;
                let set = sets::shorthand(letter.to_ascii_lowercase(), is_ascii);
                named(Ok(set), letter.is_ascii_uppercase())?
            }
            Member::Symbol(Symbol::Byte(0x80..)) if self.unit == Unit::Character => {
                let error = Diagnostic::error("a byte over 127 cannot stand among characters");
                return Err(error.at(span).help("for a character, write `\\u{…}`"));
            }
            Member::Symbol(Symbol::Byte(byte)) => Piece::One(byte.into()),
            Member::Symbol(Symbol::Plain(wide @ '\u{80}'..)) if self.unit == Unit::Byte => {
                let bytes = self.source.file(span.start).encoding.bytes_of(wide);
                return Ok(bytes.into_iter().map(|byte| Piece::One(byte.into())).collect());
            }
            Member::Symbol(Symbol::Plain(only) | Symbol::CodePoint(only)) => Piece::One(only),
        };
        Ok(vec![piece])
    }

    fn folded(&self, mut set: Set) -> Set {
        if self.caseless {
            sets::fold_case(&mut set, self.unit == Unit::Character);
        }
        set
    }
}
