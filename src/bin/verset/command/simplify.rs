//! The `simplify` command.

use std::io::Write;

use clap::Args;

use super::{Language, Outcome, Status};
use crate::report::Out;

#[derive(Args)]
pub struct Simplify {
    /// The constraint to simplify
    constraint: String,
}

impl Simplify {
    pub(super) fn run(self, language: Language, out: &mut Out) -> Outcome {
        writeln!(out, "{}", language.parse(&self.constraint)?.simplify())?;
        Ok(Status::Yes)
    }
}
