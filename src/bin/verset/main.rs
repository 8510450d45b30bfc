//! The `verset` command. It uses the library through its public API alone.

mod command;
#[path = "../../diagnostic/excerpt.rs"]
mod excerpt;
mod manifest;
mod report;

use std::io::Write;
use std::process::ExitCode;

use clap::Parser;

use command::Cli;
use report::Failure;

fn main() -> ExitCode {
    let mut out = report::stdout();
    let outcome = Cli::try_parse().map_err(Failure::Usage).and_then(|cli| cli.run(&mut out));
    let flushed = out.flush();
    ExitCode::from(outcome.and_then(|status| Ok(flushed.map(|()| status)?)).unwrap_or_else(Failure::report) as u8)
}
