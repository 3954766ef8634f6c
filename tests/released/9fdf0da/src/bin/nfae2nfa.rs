fn main() -> std::process::ExitCode {
    lexgen::cli::nfae2nfa()
}
