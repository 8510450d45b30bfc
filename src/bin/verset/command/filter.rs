//! The `filter` command.

use std::cmp::Ordering;
use std::io::Write;

use clap::Args;
use verset::{Constraint, Incomparable};

use super::input::{Entry, Item, Items, Versions, echo};
use super::{Language, Outcome, Status};
use crate::excerpt::quoted;
use crate::report::{Message, Out};

#[derive(Args)]
pub struct Filter {
    /// The constraint to filter by
    constraint: String,
    #[command(flatten)]
    versions: Versions,
    /// Print only the highest match
    #[arg(long, conflicts_with = "min")]
    max: bool,
    /// Print only the lowest match
    #[arg(long)]
    min: bool,
    /// Print only the match that the dialect's tool would choose
    #[arg(long, conflicts_with_all = ["max", "min", "by_build"])]
    pick: bool,
}

/// Which one match to print.
#[derive(Clone, Copy)]
enum Choice {
    /// The one that stands so to the others.
    Extreme {
        better: Ordering,
        by_build: bool,
    },
    Picked,
}

impl Filter {
    pub(super) fn run(self, language: Language, out: &mut Out) -> Outcome {
        let constraint = self.versions.constraint(&self.constraint, language)?;
        let better = if self.max { Ordering::Greater } else { Ordering::Less };
        let extreme = (self.max || self.min).then_some(Choice::Extreme { better, by_build: self.versions.by_build });
        let choice = extreme.or(self.pick.then_some(Choice::Picked));
        let items = self.versions.items(language.of_versions(&constraint), true)?;
        match choice {
            Some(choice) => write_one(&constraint, items, choice, out),
            None => write_all(&constraint, items, out),
        }
    }
}

fn write_all(constraint: &Constraint, items: Items, out: &mut Out) -> Outcome {
    let mut any = false;
    for item in items {
        match item? {
            Item::Version(entry) if constraint.matches(&entry.version) => echo(out, entry.as_typed())?,
            Item::Ref(name) if constraint.set().contains_ref(&name) => writeln!(out, "@{name}")?,
            _ => continue,
        }
        any = true;
        if out.is_closed() {
            break;
        }
    }
    Ok(any.into())
}

fn write_one(constraint: &Constraint, items: Items, choice: Choice, out: &mut Out) -> Outcome {
    let (mut failure, mut refs) = (None, Vec::new());
    let read = items.map_while(|item| item.map_err(|error| failure = Some(error)).ok());
    let entries = read.filter_map(|item| match item {
        Item::Version(entry) => Some(entry),
        // Two refs are enough for the error.
        Item::Ref(name) if constraint.set().contains_ref(&name) && refs.len() < 2 && !refs.contains(&name) => {
            refs.push(name);
            None
        }
        _ => None,
    });
    let best = choice.among(entries, constraint)?;
    failure.map_or(Ok(()), Err)?;

    let best = best.map(|entry| entry.as_typed().to_owned());
    let matches: Vec<_> = refs.iter().map(|name| format!("@{name}")).chain(best).collect();
    match &matches[..] {
        [] => Ok(Status::No),
        [only] => Ok(echo(out, only).map(|()| Status::Yes)?),
        [a, b, ..] => {
            Err(Message::new(format!("cannot compare `{}` with `{}`: refs have no order", quoted(a), quoted(b))).into())
        }
    }
}

impl Choice {
    fn among(
        self,
        entries: impl Iterator<Item = Entry>,
        constraint: &Constraint,
    ) -> Result<Option<Entry>, Incomparable> {
        let better = match self {
            Self::Picked => return constraint.pick(entries),
            Self::Extreme { better: Ordering::Greater, by_build: false } => return constraint.highest(entries),
            Self::Extreme { by_build: false, .. } => return constraint.lowest(entries),
            Self::Extreme { better, .. } => better,
        };
        let mut matches = entries.filter(|entry| constraint.matches(&entry.version));
        let Some(mut best) = matches.next() else { return Ok(None) };
        for entry in matches {
            let order = constraint.version_dialect().compare(&entry.version, &best.version)?;
            if order.then_with(|| entry.version.cmp_build(&best.version)) == better {
                best = entry;
            }
        }
        Ok(Some(best))
    }
}
