//! The `bump` command.

use std::io::Write;

use clap::Args;
use verset::Part;

use super::{Language, Outcome, Status, named};
use crate::report::Out;

#[derive(Args)]
pub struct Bump {
    /// One of major, minor, patch, revision, prerelease, release
    #[arg(value_parser = named::<Part>)]
    part: Part,
    /// The version to count on from
    version: String,
    /// Make the result a pre-release of this name, such as rc
    #[arg(long, value_name = "NAME")]
    pre: Option<String>,
}

impl Bump {
    pub(super) fn run(self, language: Language, out: &mut Out) -> Outcome {
        let version = language.parse_version(&self.version)?;
        writeln!(out, "{}", language.dialect.bump(&version, self.part, self.pre.as_deref())?)?;
        Ok(Status::Yes)
    }
}
