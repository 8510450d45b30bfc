//! The `verset` command. It uses the library through its public API alone.

mod cli;
mod excerpt;
mod manifest;

fn main() -> std::process::ExitCode {
    cli::run()
}
