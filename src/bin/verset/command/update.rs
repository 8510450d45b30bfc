//! The `update` command.

use std::io::Write;

use clap::Args;
use verset::Strategy;

use super::{Language, Outcome, Status, named};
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
    pub(super) fn run(self, language: Language, out: &mut Out) -> Outcome {
        language.check_order(&self.constraint, &self.version)?;
        let constraint = language.parse(&self.constraint)?;
        let version = language.of_versions(&constraint).parse_version(&self.version)?;
        match constraint.update(&version, self.strategy) {
            Ok(updated) => Ok(writeln!(out, "{updated}").map(|()| Status::Yes)?),
            Err(error) => {
                complain(&error);
                Ok(Status::No)
            }
        }
    }
}
