//! The `irx` command.

fn main() -> std::process::ExitCode {
    irx::main()
}
