//! All that steps, traces and answers can say.

/// One thing to say, with the names and numbers that go into it.
///
/// A phrase that opens a section has the title on its first line. A row of headings has tabs
/// between them.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "only the programs give answers"))]
pub enum Phrase<'a> {
    // Thompson's construction
    Thompson,
    FramedConcatenation,
    CompactConcatenation,
    MergedConcatenation,
    FragmentHeadings,
    Ends { count: usize, start: usize, end: usize },
    StateRun { first: usize, last: usize },
    NewStart { start: &'a str, targets: &'a str },

    // Closures and subsets
    Closure(&'a str),
    Move { from: &'a str, on: &'a str },
    Closures,
    LambdaRemoval,
    ClosuresAccept(&'a str),
    StartAccepts(&'a str),
    Subsets,
    ClosedSubsets,
    PlainSubsets,
    Start,
    New,
    AcceptsAsItHolds(&'a str),
    NoNewSet(usize),
    ByParts,
    Powerset,
    ReachableSubsets { reached: usize, all: usize },
    Unreachable,

    // Derivatives
    Derivatives,
    WhichAccepts,
    NoNewDerivative(usize),

    // Useless states
    UnreachableStates(&'a str),
    DeadStates(&'a str),
    MissingMoves,

    // Minimization
    ByAcceptance,
    ByRule,
    Hopcroft(&'a str),
    Splitter { splitter: &'a str, on: &'a str, entering: &'a str, others: &'a str },
    NoSplitterLeft,
    Partitions(&'a str),
    BlockHeadings,
    Pairs(&'a str),
    Round(usize),
    NeverMarked,
    GoesTo { on: &'a str, pair: &'a str },
    Triangle,
    Merging,
    Becomes(&'a str),
    DeadBlock(&'a str),
    LivingStates(usize),

    // From an automaton to a regex
    Equations,
    Solving(&'a str),
    ByArden(&'a str),
    Substituted(&'a str),
    Kleene(&'a str),
    IsNumber { name: &'a str, number: usize },
    Numbering(&'a str),
    NothingAccepts,
    Simplifying(&'a str),

    // Grammars
    FromRightLinear,
    FromLeftLinear(&'a str),
    StateAccepts(&'a str),
    MayAccept(&'a str),
    ToRightLinear,
    ToLeftLinear,
    StartSymbol { start: &'a str, states: &'a str },
    Renamed { state: &'a str, name: &'a str },
    EmptyWordAccepted(&'a str),

    // Closure operations
    Product,
    EitherAccepts,
    BothAccept,
    OnlyFirstAccepts,
    NoNewPair(usize),
    Operand(usize),
    Complement(&'a str),
    Concatenation,
    Star,
    Reversal,
    StartAndAccepting { start: &'a str, states: &'a str },

    // Runs
    Configurations(&'a str),
    WholeWordLeadsTo(&'a str),
    AsAbove,
    Accepts,
    DoesNotAccept,
    HasNoMove(&'a str),
    Derivation(&'a str),
    NoDerivation,
    Plane(&'a str),
    PlaneKey,
    MorePaths,

    // Tables, diagrams and pages
    ListHeadings,
    Note,
    Rule(usize),
    Result,
    CutOff,
    LanguageTag,
    Dfa,
    Nfa,
    LambdaNfa,
    Word,
    Buttons,
    TransitionTable,
    Steps,
    TooLargeToDraw,
    Accepted,
    Rejected,

    // Answers
    EmptyWord,
    WordIs { word: &'a str, verdict: &'a str },
    ByRuleNumber(usize),
    Equivalent,
    NotEquivalent { word: &'a str, has: &'a str, lacks: &'a str },
    Right,
    Wrong,
    Unreadable,
    Missing,
    MissingCount(usize),
    WronglyAccepts(&'a str),
    WronglyRejects(&'a str),
    NoAutomaton,
    HasLambdaMove(&'a str),
    HasTwoMoves { state: &'a str, on: &'a str },
    LacksMove { state: &'a str, on: &'a str },
    NotMinimal { count: usize, enough: usize },
    Tally { right: usize, wrong: usize, unreadable: usize },
}
