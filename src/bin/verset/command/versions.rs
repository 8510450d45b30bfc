//! The commands that take versions: `check`, `filter` and `sort`.

use std::io::{self, IsTerminal, Write};

use clap::Args;
use verset::Constraint;

use super::input::{Item, Items, Versions};
use super::{Outcome, Reading, Status};
use crate::excerpt::quoted;
use crate::report::{Message, Out, harmless};

/// For how many alternatives `check` gives the reason.
const MAX_REASONS: usize = 8;
/// How many more versions `check` judges once no one reads its output. Its input may be endless.
const MAX_UNREAD: usize = 250_000;

#[derive(Args)]
pub struct Check {
    /// The constraint to check against
    constraint: String,
    #[command(flatten)]
    versions: Versions,
}

impl Check {
    pub(super) fn run(self, reading: Reading, out: &mut Out) -> Outcome {
        let constraint = reading.parse(&self.constraint)?;
        let (mut all_match, mut unread) = (None, 0);
        for item in self.versions.items(reading.dialect, true) {
            let (name, mut reasons): (_, Vec<_>) = match item? {
                Item::Version(version) => (
                    version.to_string(),
                    constraint.refusals(&version).take(MAX_REASONS + 1).map(|it| it.to_string()).collect(),
                ),
                Item::Ref(name) if constraint.set().contains_ref(&name) => (format!("@{name}"), Vec::new()),
                Item::Ref(name) => (format!("@{name}"), vec!["the constraint does not admit this ref".to_owned()]),
                Item::Custom(text) => {
                    (quoted(text.as_str()), vec!["it is custom text, which matches no constraint".to_owned()])
                }
            };
            if let Some(last) = reasons.get_mut(MAX_REASONS) {
                *last = "and so on for the other alternatives".to_owned();
            }
            match &reasons[..] {
                [] => writeln!(out, "{name} matches"),
                [reason] => writeln!(out, "{name} does not match: {reason}"),
                _ => writeln!(out, "{name} does not match any alternative:\n  {}", reasons.join("\n  ")),
            }?;
            *all_match.get_or_insert(true) &= reasons.is_empty();
            unread += usize::from(out.is_closed());
            if unread > 0 && all_match == Some(false) {
                break;
            } else if unread > MAX_UNREAD {
                return Err(Message::new("the output was closed long before the last version").into());
            }
        }
        Ok(all_match
            .ok_or_else(|| {
                Message::new("there is no version to check").with_help("give some as arguments, or on stdin")
            })?
            .into())
    }
}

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
}

impl Filter {
    pub(super) fn run(self, reading: Reading, out: &mut Out) -> Outcome {
        let constraint = reading.parse(&self.constraint)?;
        let items = self.versions.items(reading.dialect, true);
        if self.max || self.min {
            return extreme(&constraint, items, self.max, out);
        }
        let mut any = false;
        for item in items {
            match item? {
                Item::Version(version) if constraint.matches(&version) => line(out, version.as_str())?,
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
}

fn extreme(constraint: &Constraint, items: Items, highest: bool, out: &mut Out) -> Outcome {
    let (mut failure, mut refs) = (None, Vec::new());
    let versions =
        items.map_while(|item| item.map_err(|error| failure = Some(error)).ok()).filter_map(|item| match item {
            Item::Version(version) => Some(version),
            Item::Ref(name) if constraint.set().contains_ref(&name) && refs.len() < 2 && !refs.contains(&name) => {
                refs.push(name);
                None
            }
            _ => None,
        });
    let best = if highest { constraint.highest(versions) } else { constraint.lowest(versions) }?;
    failure.map_or(Ok(()), Err)?;
    let matches: Vec<_> = refs.iter().map(|name| format!("@{name}")).chain(best.map(|it| it.to_string())).collect();
    match &matches[..] {
        [] => return Ok(Status::No),
        [only] => line(out, only)?,
        [a, b, ..] => {
            Err(Message::new(format!("cannot compare `{}` with `{}`: refs have no order", quoted(a), quoted(b))))?
        }
    }
    Ok(Status::Yes)
}

#[derive(Args)]
pub struct Sort {
    #[command(flatten)]
    versions: Versions,
    /// Descend
    #[arg(long)]
    reverse: bool,
    /// Print only the first of equal versions
    #[arg(long)]
    unique: bool,
    /// Print each version's sort key and a tab before it
    #[arg(long)]
    keys: bool,
}

impl Sort {
    pub(super) fn run(self, reading: Reading, out: &mut Out) -> Outcome {
        let (mut versions, mut customs) = (Vec::new(), Vec::new());
        for item in self.versions.items(reading.dialect, false) {
            match item? {
                Item::Version(version) => versions.push(version),
                Item::Custom(text) => customs.push(text),
                Item::Ref(_) => {}
            }
        }
        reading.dialect.sort(&mut versions)?;
        customs.sort();
        if self.unique {
            versions.dedup();
            customs.dedup();
        }
        if self.reverse {
            // Equal versions keep the order of the input in both directions.
            versions.reverse();
            versions.chunk_by_mut(|a, b| a == b).for_each(<[_]>::reverse);
            customs.reverse();
        }

        let is_terminal = io::stdout().is_terminal();
        let shown = |text: &str| if is_terminal { harmless(text) } else { text.to_owned() };
        let write_customs = |out: &mut Out| {
            customs
                .iter()
                .try_for_each(|text| keyed(out, self.keys.then(|| shown(&text.sort_key())), &shown(text.as_str())))
        };
        if !self.reverse {
            write_customs(out)?;
        }
        versions.iter().try_for_each(|it| keyed(out, self.keys.then(|| reading.dialect.sort_key(it)), it.as_str()))?;
        if self.reverse {
            write_customs(out)?;
        }
        Ok(Status::Yes)
    }
}

fn keyed(out: &mut Out, key: Option<String>, text: &str) -> io::Result<()> {
    key.map_or(Ok(()), |key| write!(out, "{key}\t"))?;
    line(out, text)
}

fn line(out: &mut Out, text: &str) -> io::Result<()> {
    out.write_all(text.as_bytes())?;
    out.write_all(b"\n")
}
