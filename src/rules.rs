//! What a front end hands to the pipeline: token rules, with no trace of how they were written.

use crate::id::id_type;
use crate::regex::{Class, Look, Regex};

id_type! {
    /// A rule, by its place in [`RuleSet::rules`]. Of two matches of one length, the lower id wins.
    RuleId
}

id_type! {
    /// A start condition, which the derive calls a mode.
    ConditionId
}

impl ConditionId {
    /// The condition in which a lexer starts.
    pub const INITIAL: ConditionId = ConditionId::new(0);
}

/// The rules of one lexer.
#[derive(Clone, Debug)]
pub struct RuleSet {
    /// The rules, strongest first.
    pub rules: Vec<Rule>,
    /// How many start conditions there are: at least one.
    pub conditions: usize,
    /// What the lexer reads.
    pub input: InputKind,
    /// How much input an error covers.
    pub unmatched: Unmatched,
    /// Which match wins.
    pub choice: Choice,
}

/// How a lexer chooses among the matches at one place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Choice {
    /// The longest wins, and of those the one of the earliest rule.
    #[default]
    Longest,
    /// Each rule has the match that a backtracking matcher finds first, and the earliest rule wins whose
    /// match is not empty.
    First,
}

/// What a lexer reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputKind {
    /// Valid UTF-8. No pattern may match anything else.
    Text,
    /// Any bytes.
    Bytes,
}

/// How much input is given up when no rule matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unmatched {
    /// One character, or one byte of [`InputKind::Bytes`], as in lex.
    OneSymbol,
    /// All that the automaton read before it got stuck, and at least one symbol, as in logos.
    UpToDeadEnd,
}

/// A token rule.
#[derive(Clone, Debug)]
pub struct Rule {
    /// The token's text. Lex's `^` is a leading [`Look::LineStart`](crate::regex::Look).
    pub pattern: Regex,
    /// Text that must follow. It counts in the contest for the longest match, but is not consumed.
    pub trailing: Option<Regex>,
    /// The conditions in which the rule is active.
    pub conditions: Vec<ConditionId>,
    /// What the engine must know about the rule's action.
    pub effect: Effect,
}

/// What becomes of a match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// Nothing has to happen, so the engine may drop the match without reporting it.
    Skip,
    /// The action runs.
    Act,
    /// The action runs, and may hand the text on to the next best match.
    ActOrReject,
}

/// What a rule's code is likely to do to the start condition. It bears on speed alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeChange {
    /// It switches to this one, or pushes it.
    To(ConditionId),
    /// It pops one, which is mostly the initial one.
    Back,
}

/// A change of start condition that a rule is sure to make.
#[cfg(feature = "scanner")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Switch {
    Begin(ConditionId),
    /// `None` is the current condition.
    Push(Option<ConditionId>),
    Pop,
}

impl RuleSet {
    /// Each rule with its id.
    pub fn iter(&self) -> impl Iterator<Item = (RuleId, &Rule)> {
        self.rules.iter().enumerate().map(|(index, rule)| (RuleId::new(index), rule))
    }
}

impl std::ops::Index<RuleId> for RuleSet {
    type Output = Rule;

    fn index(&self, id: RuleId) -> &Rule {
        &self.rules[id.index()]
    }
}

impl Rule {
    /// The pattern and the trailing context, if there is one.
    pub fn regexes(&self) -> impl Iterator<Item = &Regex> {
        std::iter::once(&self.pattern).chain(&self.trailing)
    }

    /// The class of the symbols before which the rule does not match.
    pub fn not_before(&self) -> Option<&Class> {
        let Regex::Concat(parts) = self.trailing.as_ref().unwrap_or(&self.pattern) else {
            return None;
        };
        let Regex::NotBefore(class) = parts.last()? else { return None };
        Some(class)
    }

    /// That class, if it has characters of several bytes. The engine tests those, not the automaton.
    pub fn guard(&self) -> Option<&Class> {
        self.not_before().filter(|class| !class.is_narrow())
    }

    /// Whether the rule takes its preferred match, and not its longest.
    pub fn is_lazy(&self) -> bool {
        self.regexes().any(Regex::is_lazy)
    }

    /// Whether the automaton must read the byte after a match before it can report it.
    pub fn looks_ahead(&self) -> bool {
        let reads = |look: &Look| look.looks_ahead() && *look != Look::InputEnd;
        let test = |node: &Regex| matches!(node, Regex::Look(look) if reads(look));
        self.not_before().is_some_and(Class::is_narrow)
            || self.regexes().any(|regex| regex.contains(&test))
    }
}
