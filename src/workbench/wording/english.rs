//! Every phrase in English.

use super::phrase::Phrase::{self, *};
use crate::diagnostic::counted;

/// `empty` is the sign of the empty word.
pub fn say(phrase: Phrase, empty: &str) -> String {
    let states = |count| counted(count, "state");
    match phrase {
        // Thompson's construction
        Thompson => "Thompson's construction".into(),
        FramedConcatenation => {
            "Each symbol and each operator adds a new start and a new end.".into()
        }
        CompactConcatenation => {
            "Each symbol, union and repeat adds a new start and a new end; concatenation adds none.".into()
        }
        MergedConcatenation => {
            "In a concatenation, the end of the first part is the start of the second.".into()
        }
        FragmentHeadings => "expression\tstart\tend\tnew moves".into(),
        Ends { count, start, end } => format!(
            "{}: the start is {start} and the accepting state is {end}.", states(count)
        ),
        StateRun { first, last } => format!("states {first} to {last}"),
        NewStart { start, targets } => format!(
            "The new start {start} has {empty} moves to {targets}."
        ),

        // Closures and subsets
        Closure(of) => format!("{empty}-closure({of})"),
        Move { from, on } => format!("move({from}, {on})"),
        Closures => format!(
            "{empty}-closures\n\
             The closure of a state is all that it reaches by {empty} moves alone."
        ),
        LambdaRemoval => format!(
            "Removing {empty} moves\n\
             δ'(q, a) = {empty}-closure(move({empty}-closure(q), a))"
        ),
        ClosuresAccept(states) => format!(
            "Each state whose closure accepts is accepting: {states}"
        ),
        StartAccepts(states) => format!(
            "The start joins the accepting states if its closure accepts: {states}"
        ),
        Subsets => "Subset construction".into(),
        ClosedSubsets => format!(
            "A state is a set S of NFA states, and δ(S, a) = {empty}-closure(move(S, a))."
        ),
        PlainSubsets => {
            "A state is a set S of NFA states, and δ(S, a) is all that they move to on a.".into()
        }
        Start => "start".into(),
        New => "new".into(),
        AcceptsAsItHolds(state) => format!(", which accepts as it holds {state}"),
        NoNewSet(count) => format!("No new set appears: {}.", states(count)),
        ByParts => {
"The DFA, part by part\n\
             There are too many subsets, so the minimal DFAs of the parts are joined."
.into()
}
 Powerset => "The automaton of all subsets".into(),
        ReachableSubsets { reached, all } => format!(
            "Words lead to {reached} of the {all} subsets. The others are marked as unreachable."
        ),
        Unreachable => "unreachable".into(),

        // Derivatives
        Derivatives => format!(
            "Derivatives\n\
             D(r, a) matches what may follow a in a word of r. Each different derivative is a\n\
             state, which accepts if it matches {empty}."
        ),
        WhichAccepts => ", which accepts".into(),
        NoNewDerivative(count) => format!("No new derivative appears: {}.", states(count)),

        // Useless states
        UnreachableStates(states) => format!("Unreachable states\nNo word leads to {states}."),
        DeadStates(states) => format!("Dead states\nNo word is accepted from {states}."),
        MissingMoves => "Missing moves lead to the dead state, ∅.".into(),

        // Minimization
        ByAcceptance => "whether they accept".into(),
        ByRule => "the rule that they accept".into(),
        Hopcroft(by) => format!(
            "Minimization by Hopcroft's algorithm\n\
             The states are first grouped by {by}.\n\
             A block splits when only some of its states move into a splitter on a symbol."
        ),
        Splitter { splitter, on, entering, others } => format!(
            "Splitter {splitter} on {on}: {entering} moves into it and {others} does not."
        ),
        NoSplitterLeft => "No splitter is left that splits a block.".into(),
        Partitions(by) => format!(
            "Minimization by partitions\n\
             Q/E0 groups the states by {by}.\n\
             Two states stay together if on every symbol they move into the same block."
        ),
        BlockHeadings => "  block\tstate".into(),
        Pairs(by) => format!(
            "Minimization by marking pairs\n\
             Round 0 marks the pairs that differ in {by}.\n\
             Each later round marks the pairs that some symbol takes to a marked pair."
        ),
        Round(round) => format!("Round {round}"),
        NeverMarked => "Never marked, so equivalent".into(),
        GoesTo { on, pair } => format!("on {on} goes to {pair}"),
        Triangle => "The table gives the round that marked each pair, and = where none did.".into(),
        Merging => "Merging equivalent states\nEach block becomes one state.".into(),
        Becomes(name) => format!("becomes {name}"),
        DeadBlock(states) => format!("{states} accepts no word: it is the dead state."),
        LivingStates(count) => format!("{}, not counting the dead one.", states(count)),

        // From an automaton to a regex
        Equations => format!(
            "The equations of the automaton\n\
             X_q stands for the words that are accepted from q, so it has {empty} if q accepts."
        ),
        Solving(or) => format!(
            "Solving the equations\n\
             Arden's lemma: the least solution of X = AX{or}B is X = A*B."
        ),
        ByArden(equation) => format!("  by Arden's lemma:  {equation}"),
        Substituted(equation) => format!("  substituted:       {equation}"),
        Kleene(or) => format!(
            "Kleene's recurrence\n\
             R(i,j,k) matches the paths from state i to state j that pass only states up to k.\n\
             R(i,j,k) = R(i,j,k-1){or}R(i,k,k-1) R(k,k,k-1)* R(k,j,k-1)"
        ),
        IsNumber { name, number } => format!("{name} is {number}"),
        Numbering(list) => format!("State {list}."),
        NothingAccepts => "No state accepts, so L = ∅".into(),
        Simplifying(regex) => format!(
            "Simplifying\n\
             The regex that was given simplifies to {regex}, and no shorter was found."
        ),

        // Grammars
        FromRightLinear => format!(
            "From the right-linear grammar to an automaton\n\
             Each nonterminal is a state, and the first is the start. A := aB is a move from A to B.\n\
             A := a is a move to an accepting state, and A := {empty} makes A accept."
        ),
        FromLeftLinear(start) => format!(
            "From the left-linear grammar to an automaton\n\
             Each nonterminal is a state, and the first accepts. A := Ba is a move from B to A.\n\
             A := a is a move to A from a new start, {start}."
        ),
        StateAccepts(state) => format!("{state} accepts"),
        MayAccept(state) => format!("{state} accepts, which every move into it allows"),
        ToRightLinear => {
            "From the automaton to a right-linear grammar\n\
             A move from p to q on a gives p := aq if a move leaves q, and p := a if q accepts.".into()
        }
        ToLeftLinear => {
            "From the automaton to a left-linear grammar\n\
             A move from p to q on a gives q := pa if a move enters p, and q := a if p is the start.".into()
        }
        StartSymbol { start, states } => format!(
            "The start symbol {start} stands for the accepting states, {states}."
        ),
        Renamed { state, name } => format!("State {state} is written {name}."),
        EmptyWordAccepted(start) => format!("The empty word is accepted, so {start} := {empty}."),

        // Closure operations
        Product => {
            "The product automaton\n\
             A state is a pair of states, and δ((p,q), a) = (δ1(p, a), δ2(q, a)).".into()
        }
        EitherAccepts => "For the union, a pair accepts if either of its states does.".into(),
        BothAccept => "For the intersection, a pair accepts if both of its states do.".into(),
        OnlyFirstAccepts => {
            "For the difference, a pair accepts if its first state does and its second does not.".into()
        }
        NoNewPair(count) => format!("No new pair appears: {}.", states(count)),
        Operand(number) => format!("The automaton of input {number}"),
        Complement(alphabet) => format!(
            "Complement\n\
             The DFA is made complete over {alphabet}. Then exactly the states that did not accept do."
        ),
        Concatenation => format!(
            "Concatenation\n\
             Each accepting state of the first automaton gets a {empty} move to the start of the second,\n\
             and no longer accepts."
        ),
        Star => format!(
            "Kleene star\n\
             A new accepting start gets a {empty} move to the old one, and each accepting state one back to it."
        ),
        Reversal => format!(
            "Reversal\n\
             Each move is turned round, and the old start is the one accepting state. The accepting state\n\
             becomes the start. Unless there is just one, a new start gets a {empty} move to each."
        ),
        StartAndAccepting { start, states } => format!(
            "The start is {start}, and the accepting states are {states}."
        ),

        // Runs
        Configurations(word) => format!("Configurations for {word}"),
        WholeWordLeadsTo(states) => format!("The whole word leads to {states}."),
        AsAbove => "as above".into(),
        Accepts => "accepts".into(),
        DoesNotAccept => "does not accept".into(),
        HasNoMove(on) => format!("has no move on {on}"),
        Derivation(word) => format!("Derivation of {word}"),
        NoDerivation => "The grammar does not derive this word.".into(),
        Plane(word) => format!("Paths for {word}"),
        PlaneKey => "Heavy lines and ● mark the paths that accept, and ◉ is where they end.".into(),
        MorePaths => "… and more paths".into(),

        // Tables, diagrams and pages
        ListHeadings => "state\ton\tto".into(),
        Note => "note".into(),
        Rule(number) => format!("rule {number}"),
        Result => "Result".into(),
        CutOff => "… The rest is left out: it is too long to read.".into(),
        LanguageTag => "en".into(),
        Dfa => "DFA".into(),
        Nfa => "NFA".into(),
        LambdaNfa => format!("NFA with {empty} moves"),
        Word => "Word".into(),
        Buttons => "Restart\tBack\tStep\tTo the end".into(),
        TransitionTable => "Transition table".into(),
        Steps => "Steps".into(),
        TooLargeToDraw => "This automaton is too large to draw.".into(),
        Accepted => "accepted".into(),
        Rejected => "rejected".into(),

        // Answers
        EmptyWord => format!("{empty} (the empty word)"),
        WordIs { word, verdict } => format!("{word} is {verdict}"),
        ByRuleNumber(number) => format!(" by rule {number}"),
        Equivalent => "equivalent".into(),
        NotEquivalent { word, has, lacks } => format!(
            "not equivalent: {word} is accepted by `{has}` but not by `{lacks}`"
        ),
        Right => "right".into(),
        Wrong => "wrong".into(),
        Unreadable => "unreadable".into(),
        Missing => "missing".into(),
        MissingCount(count) => format!("{count} missing"),
        WronglyAccepts(word) => format!("accepts {word}, which the key rejects"),
        WronglyRejects(word) => format!("rejects {word}, which the key accepts"),
        NoAutomaton => "is not a DFA: it is not given as an automaton".into(),
        HasLambdaMove(state) => format!("is not a DFA: {state} has a {empty} move"),
        HasTwoMoves { state, on } => format!("is not a DFA: {state} has several moves on {on}"),
        LacksMove { state, on } => format!("is not complete: {state} has no move on {on}"),
        NotMinimal { count, enough } => format!(
            "is not minimal: it has {}, and can do with {enough}", states(count)
        ),
        Tally { right, wrong, unreadable } => format!(
            "{right} right, {wrong} wrong, {unreadable} unreadable"
        ),
    }
}
