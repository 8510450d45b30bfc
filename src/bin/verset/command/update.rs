//! The `update` command.

use std::io::Write;

use clap::Args;
use verset::Strategy;

use super::{Outcome, Reading, Status, named};
use crate::report::{Out, complain};

#[derive(Args)]
pub struct Update {
    /// The constraint to rewrite
    constraint: String,
    /// The version that it must admit
    version: String,
    /// replace moves what refuses the version, widen keeps all that matches, and bump also raises the floor
    #[arg(long, value_name = "NAME", default_value_t, value_parser = named::<Strategy>)]
    strategy: Strategy,
}

impl Update {
    pub(super) fn run(self, reading: Reading, out: &mut Out) -> Outcome {
        reading.check_order(&self.constraint, &self.version)?;
        let constraint = reading.parse(&self.constraint)?;
        let version = reading.of_versions(&constraint).parse_version(&self.version)?;
        match constraint.update(&version, self.strategy) {
            Ok(updated) => Ok(writeln!(out, "{updated}").map(|()| Status::Yes)?),
            Err(error) => {
                complain(&error);
                Ok(Status::No)
            }
        }
    }
}
