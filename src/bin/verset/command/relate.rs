//! The `relate` command.

use std::io::Write;

use clap::Args;
use serde_json::json;
use verset::{Dialect, Member, Relation};

use super::{Format, Language, Outcome, named};
use crate::report::{Message, Out, json_line};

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
    /// For people, or for programs
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Relate {
    pub(super) fn run(self, language: Language, out: &mut Out) -> Outcome {
        let other = self.other_dialect.unwrap_or(language.dialect);
        // An option is left out for a dialect that lacks it, unless both do.
        let side = |dialect: Dialect, opposite: Dialect| {
            let applies = |option| dialect.supports(option) || !opposite.supports(option);
            let none = verset::Options::new();
            Language {
                dialect,
                include_prerelease: language.include_prerelease && applies(none.with_include_prerelease(true)),
                zero_padding: language.zero_padding && applies(none.with_zero_padding(true)),
                loose: language.loose && applies(none.with_loose(true)),
            }
        };
        let (a, b) = (side(language.dialect, other).parse(&self.a)?, side(other, language.dialect).parse(&self.b)?);
        if let Some((ours, theirs)) = a.scheme().zip(b.scheme()).filter(|(ours, theirs)| ours != theirs) {
            let message = format!("A has {ours} versions and B has {theirs} versions, and those do not compare");
            return Err(Message::new(message).with_help("each scheme has a syntax and an order of its own").into());
        }
        let comparison = a.relate(&b);
        let regions = [comparison.only_a(), comparison.only_b(), comparison.both()].map(|it| it.map(Member::to_string));
        if self.format == Format::Json {
            let ([only_a, only_b, both], relation) = (regions, comparison.relation().to_string());
            json_line(out, &json!({ "relation": relation, "only_a": only_a, "only_b": only_b, "both": both }))?;
        } else {
            writeln!(out, "{}", comparison.relation())?;
            for (region, witness) in ["only-a", "only-b", "both"].into_iter().zip(regions) {
                witness.map_or(Ok(()), |witness| writeln!(out, "{region}: {witness}"))?;
            }
        }
        Ok(self.expect.is_none_or(|expected| comparison.holds(expected)).into())
    }
}
