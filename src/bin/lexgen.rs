//! The `lexgen` program. All of it is in the library, beside the phases that it runs.

fn main() -> std::process::ExitCode {
    lexgen::cli::main()
}
