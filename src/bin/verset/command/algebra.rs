//! The commands that work on whole sets: `simplify`, `convert` and `relate`.

use std::io::Write;

use clap::Args;
use verset::{Dialect, Relation};

use super::{Outcome, Reading, Status, named};
use crate::excerpt::quoted;
use crate::report::{Out, complain, note};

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

#[derive(Args)]
pub struct Convert {
    /// The constraint to convert
    constraint: String,
    /// The dialect to write
    #[arg(long, value_name = "NAME", value_parser = named::<Dialect>)]
    to: Dialect,
    /// Ask for agreement on releases alone
    #[arg(long)]
    releases_only: bool,
}

impl Convert {
    pub(super) fn run(self, reading: Reading, out: &mut Out) -> Outcome {
        let original = reading.parse(&self.constraint)?;
        let converted =
            match if self.releases_only { original.convert_releases(self.to) } else { original.convert(self.to) } {
                Ok(converted) => converted,
                Err(error) => {
                    complain(&error);
                    if !self.releases_only && original.convert_releases(self.to).is_ok() {
                        note("note: `--releases-only` asks for agreement on releases alone");
                    }
                    return Ok(Status::No);
                }
            };
        writeln!(out, "{converted}")?;
        out.flush()?;
        let comparison = original.relate(&converted);
        for (member, side) in [(comparison.only_a(), "the original"), (comparison.only_b(), "the result")] {
            if let Some(member) = member {
                note(&format!("note: pre-releases or refs differ: only {side} admits {}", quoted(&member.to_string())));
            }
        }
        Ok(Status::Yes)
    }
}

#[derive(Args)]
pub struct Relate {
    /// The first constraint
    a: String,
    /// The second constraint
    b: String,
    /// Read B in this dialect; an option then applies to each dialect that has it
    #[arg(long, value_name = "NAME", value_parser = named::<Dialect>)]
    other_dialect: Option<Dialect>,
    /// Exit with 1 unless this holds: equal, subset, superset, disjoint or overlap
    #[arg(long, value_name = "RELATION", value_parser = named::<Relation>)]
    expect: Option<Relation>,
}

impl Relate {
    pub(super) fn run(self, reading: Reading, out: &mut Out) -> Outcome {
        let other = self.other_dialect.unwrap_or(reading.dialect);
        // An option is left out for a dialect that lacks it, unless both do.
        let side = |dialect: Dialect, opposite: Dialect| {
            let applies = |option| dialect.supports(option) || !opposite.supports(option);
            let none = verset::Options::new();
            Reading {
                dialect,
                include_prerelease: reading.include_prerelease && applies(none.with_include_prerelease(true)),
                zero_padding: reading.zero_padding && applies(none.with_zero_padding(true)),
            }
        };
        let (a, b) = (side(reading.dialect, other).parse(&self.a)?, side(other, reading.dialect).parse(&self.b)?);
        let comparison = a.relate(&b);
        writeln!(out, "{}", comparison.relation())?;
        for (region, witness) in
            [("only-a", comparison.only_a()), ("only-b", comparison.only_b()), ("both", comparison.both())]
        {
            witness.map_or(Ok(()), |witness| writeln!(out, "{region}: {witness}"))?;
        }
        Ok(self.expect.is_none_or(|expected| comparison.holds(expected)).into())
    }
}
