//! The `ambigram` command.

fn main() -> std::process::ExitCode {
    ambigram::cli::main()
}
