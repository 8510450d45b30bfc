//! The `sort` command.

use std::borrow::Borrow;
use std::io::{self, Write};

use clap::Args;
use verset::{Dialect, Incomparable, RelaxedVersion, Version};

use super::input::{Entry, Item, Versions, echo, shown};
use super::{Language, Outcome, Status};
use crate::report::Out;

#[derive(Args)]
pub struct Sort {
    #[command(flatten)]
    versions: Versions,
    #[command(flatten)]
    layout: Layout,
}

#[derive(Args)]
struct Layout {
    /// Descend
    #[arg(short, long)]
    reverse: bool,
    /// Print only the first of equal versions
    #[arg(short, long)]
    unique: bool,
    /// Print each version's sort key and a tab before it
    #[arg(long)]
    keys: bool,
}

/// The versions. A bare one takes less room than an entry, and most lists hold nothing else.
#[derive(Default)]
struct List {
    bare: Vec<Version>,
    /// From the first line that is more than its version on, all are here.
    entries: Vec<Entry>,
}

impl List {
    fn push(&mut self, entry: Entry) {
        if entry.line.is_none() && self.entries.is_empty() {
            self.bare.push(entry.version);
        } else {
            self.entries
                .extend(std::mem::take(&mut self.bare).into_iter().map(|version| Entry { version, line: None }));
            self.entries.push(entry);
        }
    }
}

impl Sort {
    pub(super) fn run(self, language: Language, out: &mut Out) -> Outcome {
        let (dialect, layout, by_build) = (language.dialect, self.layout, self.versions.by_build);
        let (mut list, mut customs) = (List::default(), Vec::new());
        for item in self.versions.items(language, false)? {
            match item? {
                Item::Version(entry) => list.push(entry),
                Item::Custom(text) => customs.push(text),
                Item::Ref(_) => {}
            }
        }
        dialect.sort(&mut list.bare)?;
        sort_entries(&mut list.entries, dialect)?;
        layout.arrange(&mut list.bare, by_build);
        layout.arrange(&mut list.entries, by_build);
        customs.sort();
        if layout.unique {
            customs.dedup();
        }

        let write_custom = |out: &mut Out, text: &RelaxedVersion| layout.write(out, || text.sort_key(), text.as_str());
        if !layout.reverse {
            customs.iter().try_for_each(|text| write_custom(out, text))?;
        }
        let bare = list.bare.iter().map(|version| (version, version.as_str()));
        for (version, text) in bare.chain(list.entries.iter().map(|entry| (&entry.version, entry.as_typed()))) {
            layout.write(out, || dialect.sort_key(version), text)?;
        }
        if layout.reverse {
            customs.iter().rev().try_for_each(|text| write_custom(out, text))?;
        }
        Ok(Status::Yes)
    }
}

fn sort_entries(entries: &mut [Entry], dialect: Dialect) -> Result<(), Incomparable> {
    // Keys order even the versions that do not compare.
    dialect.sort(&mut entries.iter().map(|entry| entry.version.clone()).collect::<Vec<_>>())?;
    entries.sort_by_cached_key(|entry| dialect.sort_key(&entry.version));
    Ok(())
}

impl Layout {
    /// Settles the ties of an ascending list, and turns it round.
    fn arrange<T: Borrow<Version>>(&self, list: &mut Vec<T>, by_build: bool) {
        let is_equal = |a: &T, b: &T| a.borrow() == b.borrow();
        let is_tie = |a: &T, b: &T| is_equal(a, b) && (!by_build || a.borrow().cmp_build(b.borrow()).is_eq());
        if by_build {
            list.chunk_by_mut(is_equal).for_each(|equals| equals.sort_by(|a, b| a.borrow().cmp_build(b.borrow())));
        }
        if self.unique {
            list.dedup_by(|a, b| is_tie(a, b));
        }
        if self.reverse {
            // Ties keep the order of the input in both directions.
            list.reverse();
            list.chunk_by_mut(is_tie).for_each(<[_]>::reverse);
        }
    }

    fn write(&self, out: &mut Out, key: impl FnOnce() -> String, text: &str) -> io::Result<()> {
        if self.keys {
            write!(out, "{}\t", shown(&key()))?;
        }
        echo(out, text)
    }
}
