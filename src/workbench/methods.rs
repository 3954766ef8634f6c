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
    /// As in the dragon book: a concatenation makes one state of the first end and the second start.
    Aho,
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
    /// All 2ⁿ subsets of the n states. Tables and diagrams mark those that no word leads to.
    Powerset,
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

/// An operation under which the regular languages are closed, with its operands.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Operation<L> {
    /// The words of either language.
    Union(L, L),
    /// The words of both.
    Intersection(L, L),
    /// The words of the first that are not in the second.
    Difference(L, L),
    /// A word of the first, and then one of the second.
    Concat(L, L),
    /// The words over its alphabet that it does not have.
    Complement(L),
    /// Its words, read backwards.
    Reverse(L),
    /// Any number of its words in a row.
    Star(L),
}

/// A format in which an automaton is written as text. Each can be read back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The transition table, in aligned columns.
    #[default]
    Table,
    /// The transition table in Markdown.
    Markdown,
    /// The transition table for a spreadsheet.
    Csv,
    /// The states, the alphabet and the transitions as a JSON object.
    Json,
    /// The `.nfa` format.
    Nfa,
    /// JFLAP's format.
    Jff,
    /// The state diagram for Graphviz.
    Dot,
    /// The state diagram as a Mermaid flowchart.
    Mermaid,
    /// The state diagram for LaTeX, with TikZ's library `automata`.
    Tikz,
    /// The state diagram as a picture.
    Svg,
    /// A page with the diagram, the table, and a box in which to step through a word.
    Html,
}
