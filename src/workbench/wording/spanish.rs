//! Every phrase in Spanish.

use super::phrase::Phrase::{self, *};
use crate::diagnostic::counted;

/// `empty` is the sign of the empty word.
pub fn say(phrase: Phrase, empty: &str) -> String {
    let states = |count| counted(count, "estado");
    match phrase {
        // Thompson's construction
        Thompson => format!("Construcción de Thompson del AFND-{empty}"),
        FramedConcatenation => {
            "Cada símbolo y cada operador añade un estado inicial y un estado final nuevos.".into()
        }
        CompactConcatenation => {
            "Cada símbolo, unión y cierre añade un estado inicial y uno final; la concatenación, ninguno.".into()
        }
        MergedConcatenation => {
            "En una concatenación, el estado final de la primera parte es el inicial de la segunda.".into()
        }
        FragmentHeadings => "expresión\tinicial\tfinal\ttransiciones nuevas".into(),
        Ends { count, start, end } => format!(
            "{}: el inicial es {start} y el final es {end}.", states(count)
        ),
        StateRun { first, last } => format!("estados {first} a {last}"),
        NewStart { start, targets } => format!(
            "El nuevo estado inicial {start} tiene transiciones {empty} a {targets}."
        ),

        // Closures and subsets
        Closure(of) => format!("clausura-{empty}({of})"),
        Move { from, on } => format!("mover({from}, {on})"),
        Closures => format!(
            "Clausuras-{empty}\n\
             La clausura de un estado es todo lo que alcanza solo con transiciones {empty}."
        ),
        LambdaRemoval => format!(
            "Del AFND-{empty} al AFND\n\
             δ'(q, a) = clausura-{empty}(mover(clausura-{empty}(q), a))"
        ),
        ClosuresAccept(states) => format!(
            "Es final cada estado cuya clausura contiene un estado final: {states}"
        ),
        StartAccepts(states) => format!(
            "El estado inicial pasa a ser final si su clausura contiene un estado final: {states}"
        ),
        Subsets => "Construcción de subconjuntos del AFD".into(),
        ClosedSubsets => format!(
            "Un estado del AFD es un conjunto S de estados del AFND-{empty}, y δ(S, a) = clausura-{empty}(mover(S, a))."
        ),
        PlainSubsets => {
            "Un estado del AFD es un conjunto S de estados del AFND, y δ(S, a) reúne sus destinos con a.".into()
        }
        Start => "inicial".into(),
        New => "nuevo".into(),
        AcceptsAsItHolds(state) => format!(", que es final porque contiene {state}"),
        NoNewSet(count) => format!("No aparece ningún conjunto nuevo: {}.", states(count)),
        ByParts => {
"El AFD, por partes\n\
             Hay demasiados subconjuntos, así que se unen los AFD mínimos de las partes."
.into()
}
 Powerset => "El AFD de todos los subconjuntos".into(),
        ReachableSubsets { reached, all } => format!(
            "Son accesibles {reached} de los {all} subconjuntos. Los demás se marcan como inaccesibles."
        ),
        Unreachable => "inaccesible".into(),

        // Derivatives
        Derivatives => format!(
            "Derivadas\n\
             D(r, a) describe lo que puede seguir a a en una palabra de r. Cada derivada distinta es un\n\
             estado del AFD, que es final si contiene {empty}."
        ),
        WhichAccepts => ", que es final".into(),
        NoNewDerivative(count) => format!("No aparece ninguna derivada nueva: {}.", states(count)),

        // Useless states
        UnreachableStates(states) => format!(
            "Estados inaccesibles\nNinguna palabra lleva a {states}."
        ),
        DeadStates(states) => format!(
            "Estados muertos\nNo se acepta ninguna palabra desde {states}."
        ),
        MissingMoves => "Las transiciones que faltan llevan al estado sumidero, ∅.".into(),

        // Minimization
        ByAcceptance => "si son finales".into(),
        ByRule => "la regla que aceptan".into(),
        Hopcroft(by) => format!(
            "Minimización del AFD por el algoritmo de Hopcroft\n\
             Los estados se agrupan primero según {by}.\n\
             Una clase se divide cuando solo algunos de sus estados van a un divisor con un símbolo."
        ),
        Splitter { splitter, on, entering, others } => format!(
            "Divisor {splitter} con {on}: {entering} va a él y {others} no."
        ),
        NoSplitterLeft => "No queda ningún divisor que divida una clase.".into(),
        Partitions(by) => format!(
            "Minimización del AFD por el conjunto cociente\n\
             Q/E0 agrupa los estados según {by}.\n\
             Dos estados siguen juntos si con cada símbolo van a la misma clase."
        ),
        BlockHeadings => "  clase\testado".into(),
        Pairs(by) => format!(
            "Minimización del AFD por marcado de pares\n\
             La ronda 0 marca los pares que se distinguen según {by}.\n\
             Cada ronda siguiente marca los pares que algún símbolo lleva a un par marcado."
        ),
        Round(round) => format!("Ronda {round}"),
        NeverMarked => "Nunca marcados, luego equivalentes".into(),
        GoesTo { on, pair } => format!("con {on} va a {pair}"),
        Triangle => {
            "La tabla da la ronda que marcó cada par, y = donde no lo marcó ninguna.".into()
        }
        Merging => "El AFD mínimo\nCada clase del conjunto cociente pasa a ser un estado.".into(),
        Becomes(name) => format!("pasa a ser {name}"),
        DeadBlock(states) => format!("{states} no acepta ninguna palabra: es el estado sumidero."),
        LivingStates(count) => format!("{}, sin contar el sumidero.", states(count)),

        // From an automaton to a regex
        Equations => format!(
            "Las ecuaciones características del autómata\n\
             X_q son las palabras que se aceptan desde q, así que incluye {empty} si q es final."
        ),
        Solving(or) => format!(
            "Resolución de las ecuaciones\n\
             Lema de Arden: la menor solución de X = AX{or}B es X = A*B."
        ),
        ByArden(equation) => format!("  por el lema de Arden:  {equation}"),
        Substituted(equation) => format!("  sustituyendo:          {equation}"),
        Kleene(or) => format!(
            "La recurrencia de Kleene\n\
             R(i,j,k) describe los caminos del estado i al j que solo pasan por estados hasta el k.\n\
             R(i,j,k) = R(i,j,k-1){or}R(i,k,k-1) R(k,k,k-1)* R(k,j,k-1)"
        ),
        IsNumber { name, number } => format!("{name} es {number}"),
        Numbering(list) => format!("El estado {list}."),
        NothingAccepts => "Ningún estado es final, luego L = ∅".into(),
        Simplifying(regex) => format!(
            "Simplificación\n\
             La expresión regular dada se simplifica a {regex}, y no se ha encontrado otra más corta."
        ),

        // Grammars
        FromRightLinear => format!(
            "De la gramática lineal por la derecha al autómata\n\
             Cada no terminal es un estado, y el axioma es el inicial. A := aB es una transición de A a B.\n\
             A := a es una transición a un estado final, y A := {empty} hace final a A."
        ),
        FromLeftLinear(start) => format!(
            "De la gramática lineal por la izquierda al autómata\n\
             Cada no terminal es un estado, y el axioma es el final. A := Ba es una transición de B a A.\n\
             A := a es una transición a A desde un estado inicial nuevo, {start}."
        ),
        StateAccepts(state) => format!("{state} es final"),
        MayAccept(state) => format!(
            "{state} es final, lo que permiten todas las transiciones que llegan a él"
        ),
        ToRightLinear => {
            "Del autómata a una gramática lineal por la derecha\n\
             Una transición de p a q con a da p := aq si de q sale alguna, y p := a si q es final.".into()
        }
        ToLeftLinear => {
            "Del autómata a una gramática lineal por la izquierda\n\
             Una transición de p a q con a da q := pa si a p llega alguna, y q := a si p es el inicial.".into()
        }
        StartSymbol { start, states } => format!(
            "El axioma {start} representa los estados finales, {states}."
        ),
        Renamed { state, name } => format!("El estado {state} se escribe {name}."),
        EmptyWordAccepted(start) => format!(
            "Se acepta la palabra vacía, luego {start} := {empty}."
        ),

        // Closure operations
        Product => {
            "El autómata producto\n\
             Un estado del AFD es un par de estados, y δ((p,q), a) = (δ1(p, a), δ2(q, a)).".into()
        }
        EitherAccepts => "Para la unión, un par es final si lo es alguno de sus estados.".into(),
        BothAccept => "Para la intersección, un par es final si lo son sus dos estados.".into(),
        OnlyFirstAccepts => {
            "Para la diferencia, un par es final si lo es su primer estado y no el segundo.".into()
        }
        NoNewPair(count) => format!("No aparece ningún par nuevo: {}.", states(count)),
        Operand(number) => format!("El autómata de la entrada {number}"),
        Complement(alphabet) => format!(
            "Complemento\n\
             Se completa el AFD sobre {alphabet}. Después son finales justo los estados que no lo eran."
        ),
        Concatenation => format!(
            "Concatenación\n\
             Cada estado final del primer autómata recibe una transición {empty} al inicial del segundo,\n\
             y deja de ser final."
        ),
        Star => format!(
            "Cierre de Kleene\n\
             Un estado inicial y final nuevo va con {empty} al antiguo, y cada estado final vuelve a él con {empty}."
        ),
        Reversal => format!(
            "Reflexión\n\
             Se invierte cada transición, y el antiguo estado inicial es el único final. El estado final\n\
             pasa a ser el inicial. Si no hay solo uno, un estado inicial nuevo va con {empty} a cada uno."
        ),
        StartAndAccepting { start, states } => format!(
            "El estado inicial es {start}, y los estados finales son {states}."
        ),

        // Runs
        Configurations(word) => format!(
            "Descripciones instantáneas para {word}\n\
             Cada descripción instantánea es un estado y lo que queda por leer."
        ),
        WholeWordLeadsTo(states) => format!("La palabra completa lleva a {states}."),
        AsAbove => "como arriba".into(),
        Accepts => "acepta".into(),
        DoesNotAccept => "no acepta".into(),
        HasNoMove(on) => format!("no tiene transición con {on}"),
        Derivation(word) => format!("Derivación de {word}"),
        NoDerivation => "La gramática no genera esta palabra.".into(),
        Plane(word) => format!("Caminos para {word}"),
        PlaneKey => {
            "Las líneas gruesas y ● marcan los caminos que aceptan, que terminan en ◉.".into()
        }
        MorePaths => "… y más caminos".into(),

        // Tables, diagrams and pages
        ListHeadings => "estado\tcon\ta".into(),
        Note => "nota".into(),
        Rule(number) => format!("regla {number}"),
        Result => "Resultado".into(),
        CutOff => "… Se omite el resto: es demasiado largo para leerlo.".into(),
        LanguageTag => "es".into(),
        Dfa => "AFD".into(),
        Nfa => "AFND".into(),
        LambdaNfa => format!("AFND-{empty}"),
        Word => "Palabra".into(),
        Buttons => "Reiniciar\tAtrás\tPaso\tHasta el final".into(),
        TransitionTable => "Tabla de transiciones".into(),
        Steps => "Pasos".into(),
        TooLargeToDraw => "Este autómata es demasiado grande para dibujarlo.".into(),
        Accepted => "aceptada".into(),
        Rejected => "rechazada".into(),

        // Answers
        EmptyWord => format!("{empty} (la palabra vacía)"),
        WordIs { word, verdict } => format!("{word} es {verdict}"),
        ByRuleNumber(number) => format!(" por la regla {number}"),
        Equivalent => "equivalentes".into(),
        NotEquivalent { word, has, lacks } => format!(
            "no equivalentes: {word} es aceptada por `{has}` pero no por `{lacks}`"
        ),
        Right => "correcta".into(),
        Wrong => "incorrecta".into(),
        Unreadable => "ilegible".into(),
        Missing => "sin entregar".into(),
        MissingCount(count) => format!("sin entregar: {count}"),
        WronglyAccepts(word) => format!("acepta {word}, que la solución rechaza"),
        WronglyRejects(word) => format!("rechaza {word}, que la solución acepta"),
        NoAutomaton => "no es un AFD: no está dada como autómata".into(),
        HasLambdaMove(state) => format!("no es un AFD: {state} tiene una transición {empty}"),
        HasTwoMoves { state, on } => format!(
            "no es un AFD: {state} tiene varias transiciones con {on}"
        ),
        LacksMove { state, on } => format!(
            "no es un AFD completo: {state} no tiene transición con {on}"
        ),
        NotMinimal { count, enough } => format!(
            "no es un AFD mínimo: tiene {}, y basta con {enough}", states(count)
        ),
        Tally { right, wrong, unreadable } => format!(
            "correctas: {right}, incorrectas: {wrong}, ilegibles: {unreadable}"
        ),
    }
}
