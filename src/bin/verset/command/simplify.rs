//! The `simplify` command.

use std::io::Write;

use clap::Args;

use super::{Outcome, Reading, Status};
use crate::report::Out;

#[derive(Args)]
pub struct Simplify {
    /// The constraint to simplify
    constraint: String,
}

impl Simplify {
    pub(super) fn run(self, reading: Reading, out: &mut Out) -> Outcome {
        writeln!(out, "{}", reading.parse(&self.constraint)?.simplify())?;
        Ok(Status::Yes)
    }
}
