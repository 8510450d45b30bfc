//! The `verset` command. It uses the library through its public API alone.

mod advisories;
mod command;
#[path = "../../diagnostic/excerpt.rs"]
mod excerpt;
mod manifest;
#[path = "../../diagnostic/nearest.rs"]
mod nearest;
mod project;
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
    let status = match (outcome, flushed) {
        (Ok(status), Ok(())) => status,
        (Ok(_), Err(error)) => Failure::Output(error).report(&mut out),
        (Err(failure), _) => failure.report(&mut out),
    };
    ExitCode::from(status as u8)
}
