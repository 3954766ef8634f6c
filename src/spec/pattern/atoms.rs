//! The leaves of a pattern's tree.

use std::collections::HashMap;

use super::class::{Resolver, Unit};
use super::dialect::Dialect;
use super::errors::too_large;
use super::expand::Placed;
use super::sets::{self, Set};
use super::token::{Bracket, Symbol, Token};
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::encoding::Encoding;
use crate::limits::MAX_PATTERN_SIZE;
use crate::regex::{Operation, Regex};

/// The flags in force at a place in a pattern.
#[derive(Clone, Copy)]
pub struct Modes {
    pub caseless: bool,
    pub dot_all: bool,
}

/// Builds the leaves of all patterns of a spec.
pub struct Atoms<'s> {
    pub source: &'s Source,
    pub dialect: Dialect,
    /// By text, unit, `caseless` and the file's encoding. Unicode classes are slow to build, and
    /// definitions repeat them.
    known: HashMap<(&'s str, Unit, bool, Encoding), Vec<Set>>,
    /// How many ranges have been handled. Past the limit, the memory for more is not even taken.
    ranges: usize,
}

impl<'s> Atoms<'s> {
    pub fn new(source: &'s Source, dialect: Dialect) -> Self {
        Atoms { source, dialect, known: HashMap::new(), ranges: 0 }
    }

    pub fn is_exhausted(&self) -> bool {
        self.ranges > MAX_PATTERN_SIZE
    }

    /// Counts work on this many ranges, and tells whether that is within the limit.
    pub fn charge(&mut self, ranges: usize) -> bool {
        self.ranges += ranges;
        !self.is_exhausted()
    }

    pub fn line_feed(&self) -> Regex {
        Regex::Class(self.dialect.unit([]).class(sets::range('\n', '\n')))
    }

    /// The atom that `tokens` start with, if they do, and how many of them it takes. A character
    /// that is split into bytes gives several atoms.
    pub fn read(
        &mut self,
        tokens: &[Placed],
        modes: Modes,
        rule: Span,
    ) -> Result<Option<(Vec<Regex>, usize)>, Diagnostic> {
        let span = tokens[0].span;
        let atom = match &tokens[0].token {
            Token::Symbol(symbol) => (self.symbol(*symbol, span, modes)?, 1),
            Token::Dollar => (self.symbol(Symbol::Plain('$'), span, modes)?, 1),
            Token::Dot => {
                let unit = self.dialect.unit([]);
                let left_out = if modes.dot_all { Set::empty() } else { sets::range('\n', '\n') };
                (vec![Regex::Class(unit.class(unit.complement(left_out)))], 1)
            }
            Token::Quoted(symbols) => {
                let mut parts = Vec::new();
                self.ranges += 1;
                for &(symbol, span) in symbols.iter().take(MAX_PATTERN_SIZE + 1) {
                    parts.extend(self.symbol(symbol, span, modes)?);
                }
                (vec![Regex::concat(parts)], 1)
            }
            Token::Bracket(_) => self.class_expression(tokens, modes)?,
            _ => return Ok(None),
        };
        if self.is_exhausted() {
            return Err(too_large(rule));
        }
        Ok(Some(atom))
    }

    fn symbol(
        &mut self,
        symbol: Symbol,
        span: Span,
        modes: Modes,
    ) -> Result<Vec<Regex>, Diagnostic> {
        let resolver = self.resolver(self.dialect.unit([symbol]), modes);
        let sets = match symbol {
            Symbol::Property | Symbol::Shorthand(_) => {
                self.remembered(span, resolver, || resolver.symbol(symbol, span))?
            }
            _ => resolver.symbol(symbol, span)?,
        };
        self.ranges += sets.iter().map(|set| set.ranges().len()).sum::<usize>();
        Ok(sets.into_iter().map(|set| Regex::Class(resolver.unit.class(set))).collect())
    }

    /// Classes joined by operators, from left to right.
    fn class_expression(
        &mut self,
        tokens: &[Placed],
        modes: Modes,
    ) -> Result<(Vec<Regex>, usize), Diagnostic> {
        let mut operands: Vec<(Operation, &Bracket, Span)> = Vec::new();
        let mut operator = Operation::Union;
        for pair in tokens.chunks(2) {
            let Token::Bracket(bracket) = &pair[0].token else { break };
            operands.push((operator, bracket, pair[0].span));
            match pair.get(1).map(|next| &next.token) {
                Some(Token::Operator(next)) => operator = *next,
                _ => break,
            }
        }

        let unit = self.dialect.unit(operands.iter().flat_map(|(_, bracket, _)| bracket.symbols()));
        let resolver = self.resolver(unit, modes);
        let mut result = Set::empty();
        for &(operator, bracket, span) in &operands {
            for set in self.remembered(span, resolver, || Ok(vec![resolver.bracket(bracket)?]))? {
                self.ranges += set.ranges().len().max(bracket.members.len());
                match operator {
                    _ if self.is_exhausted() => {}
                    Operation::Difference => result.difference(&set),
                    Operation::Intersection => result.intersect(&set),
                    Operation::Union => result.union(&set),
                }
            }
        }
        Ok((vec![Regex::Class(unit.class(result))], 2 * operands.len() - 1))
    }

    fn resolver(&self, unit: Unit, modes: Modes) -> Resolver<'s> {
        Resolver { source: self.source, dialect: self.dialect, unit, caseless: modes.caseless }
    }

    fn remembered(
        &mut self,
        span: Span,
        resolver: Resolver<'s>,
        resolve: impl FnOnce() -> Result<Vec<Set>, Diagnostic>,
    ) -> Result<Vec<Set>, Diagnostic> {
        let encoding = resolver.source.file(span.start).encoding;
        let key = (&resolver.source[span], resolver.unit, resolver.caseless, encoding);
        if let Some(sets) = self.known.get(&key) {
            return Ok(sets.clone());
        }
        let sets = resolve()?;
        self.known.insert(key, sets.clone());
        Ok(sets)
    }
}
