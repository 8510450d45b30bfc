//! The `convert` command.

use std::io::Write;

use clap::Args;
use verset::Dialect;

use super::{Language, Outcome, Status, named};
use crate::excerpt::quoted;
use crate::report::{Message, Out, complain, note};

#[derive(Args)]
pub struct Convert {
    /// The constraint to convert
    constraint: String,
    /// The dialect to read, as --dialect
    #[arg(long, value_name = "NAME", value_parser = named::<Dialect>)]
    from: Option<Dialect>,
    /// The dialect to write
    #[arg(long, value_name = "NAME", value_parser = named::<Dialect>)]
    to: Dialect,
    /// Ask for agreement on releases alone
    #[arg(long)]
    releases_only: bool,
}

impl Convert {
    pub(super) fn run(self, language: Language, out: &mut Out) -> Outcome {
        let from = self.from.unwrap_or(language.dialect);
        if language.dialect != from && language.dialect != Dialect::default() {
            return Err(Message::new(format!("`--from {from}` and `--dialect {}` disagree", language.dialect)).into());
        }
        let is_by_default = self.from.is_none() && from == Dialect::default();
        let name_source = || {
            let hint = if is_by_default { "; `--from NAME` reads another" } else { "" };
            note(&format!("note: the constraint was read in the {from} dialect{hint}"));
        };

        let original = Language { dialect: from, ..language }.parse(&self.constraint)?;
        let outcome = if self.releases_only { original.convert_releases(self.to) } else { original.convert(self.to) };
        let converted = match outcome {
            Ok(converted) => converted,
            Err(error) => {
                complain(&error);
                name_source();
                if original.scheme().zip(self.to.scheme()).is_some_and(|(own, other)| own != other) {
                    return Ok(Status::Trouble);
                }
                if !self.releases_only && original.convert_releases(self.to).is_ok() {
                    note("note: `--releases-only` asks for agreement on releases alone");
                }
                return Ok(Status::No);
            }
        };
        writeln!(out, "{converted}")?;
        out.flush()?;
        if is_by_default {
            name_source();
        }
        let comparison = original.relate(&converted);
        for (member, side) in [(comparison.only_a(), "the original"), (comparison.only_b(), "the result")] {
            if let Some(member) = member {
                note(&format!("note: the two differ: only {side} admits {}", quoted(&member.to_string())));
            }
        }
        Ok(Status::Yes)
    }
}
