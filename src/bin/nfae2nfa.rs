//! The `nfae2nfa` program, which removes the λ moves from an automaton.

fn main() -> std::process::ExitCode {
    lexgen::cli::nfae2nfa()
}
