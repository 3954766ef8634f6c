//! The ways to each stage. The default is the one that the command line takes.

/// How a regex becomes an NFA with λ moves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum EnfaMethod {
    /// Thompson's construction, in which a concatenation adds a start and an accepting state.
    #[default]
    Thompson,
    /// The same, but a concatenation adds no state. Lexers are made this way.
    Compact,
}

/// Which states accept once λ moves are removed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum NfaMethod {
    /// Every state whose λ-closure has an accepting state.
    #[default]
    Closure,
    /// Those that accepted before, and the start if its λ-closure has one of them.
    Start,
}

/// How a DFA is made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum DfaMethod {
    /// The subset construction, with the λ-closure of each subset.
    #[default]
    Subset,
    /// The removal of λ moves, and then the subset construction.
    LambdaFree,
    /// Brzozowski's derivatives. An automaton or a grammar is first turned into a regex.
    Derivatives,
}

/// How a DFA is minimized. All give the same automaton, by different steps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum MinMethod {
    /// Hopcroft's algorithm. Lexers are minimized this way.
    #[default]
    Hopcroft,
    /// The partitions Q/E0, Q/E1, …
    Moore,
    /// Marking the pairs of states that can be told apart.
    Table,
}

/// How an automaton becomes a regex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RegexMethod {
    /// Solving its equations with Arden's lemma.
    #[default]
    Arden,
    /// Kleene's recurrence for R(i,j,k).
    Kleene,
}
