fn main() -> std::process::ExitCode {
    lexgen::cli::main()
}
