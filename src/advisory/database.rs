//! Records, found by their package.

use std::collections::{HashMap, HashSet};

use compact_str::CompactString;
use serde_json::value::RawValue;

use super::ecosystem::Ecosystem;
use super::fault::Flaw;
use super::package::split;
use super::record::{self, Record, RecordError};
use super::{Affected, Package};

/// OSV records, by ecosystem and normalised name. Withdrawn ones are left out.
///
/// A record's ranges are evaluated when its package is asked for, so reading costs little more than the JSON.
///
/// ```
/// use verset::advisory::{Database, Package};
///
/// let mut database = Database::new();
/// database.add_json(r#"{"id": "X-1", "affected": [{
///     "package": {"ecosystem": "npm", "name": "left"},
///     "ranges": [{"type": "SEMVER", "events": [{"introduced": "0"}, {"fixed": "1.4.2"}]}]
/// }]}"#)?;
/// let found = database.advisories(&Package::new("npm", "left").unwrap());
/// assert_eq!(found[0].id(), "X-1");
/// assert_eq!(found[0].affected().contains("1.4.2-rc.1"), Some(true));
/// # Ok::<(), verset::advisory::RecordError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Database {
    headings: Vec<Heading>,
    /// By the name of their ecosystem.
    shelves: HashMap<&'static str, Shelf>,
    /// Whether it takes no packages but those that it has.
    is_selective: bool,
}

/// The entries of one ecosystem.
#[derive(Clone, Debug, Default)]
struct Shelf {
    by_name: HashMap<String, Vec<Entry>>,
    /// All that entries name, kept or not.
    releases: HashSet<CompactString>,
}

#[derive(Clone, Debug)]
struct Heading {
    id: CompactString,
    aliases: Vec<String>,
    summary: String,
}

/// An item of a record's `affected`. Its lists are still JSON.
#[derive(Clone, Debug)]
struct Entry {
    heading: usize,
    release: CompactString,
    ranges: Option<Box<str>>,
    versions: Option<Box<str>>,
}

/// One record, with what it says of one package.
#[derive(Clone, Debug)]
pub struct Advisory<'a> {
    heading: &'a Heading,
    affected: Affected,
}

impl Database {
    /// One without records.
    pub fn new() -> Self {
        Self::default()
    }

    /// One that keeps only what records say of these packages, and so needs little memory.
    pub fn only<'a>(packages: impl IntoIterator<Item = &'a Package>) -> Self {
        let mut database = Self { is_selective: true, ..Self::default() };
        for package in packages {
            let shelf = database.shelves.entry(package.ecosystem.name).or_default();
            shelf.by_name.entry(package.name().to_owned()).or_default();
        }
        database
    }

    /// Adds one record. Records with the same id count as one.
    ///
    /// # Errors
    /// If the text is no record. A mistake in its ranges or versions is a [fault](Affected::faults) instead.
    pub fn add_json(&mut self, json: &str) -> Result<(), RecordError> {
        let (record, heading) = (Record::read(json)?, self.headings.len());
        let mut is_kept = false;
        for entry in record.entries() {
            let Some((ecosystem, name)) = entry.package() else { continue };
            let (ecosystem, release) = split(ecosystem);
            // No one can ask for a package of an unknown ecosystem.
            let Some(ecosystem) = Ecosystem::named(ecosystem) else { continue };
            let shelf = self.shelves.entry(ecosystem.name).or_default();
            if !shelf.releases.contains(release) {
                shelf.releases.insert(release.into());
            }
            let name = ecosystem.normalize(name);
            let entries = match self.is_selective {
                true => shelf.by_name.get_mut(&name),
                false => Some(shelf.by_name.entry(name).or_default()),
            };
            if let Some(entries) = entries {
                let [ranges, versions] = [entry.ranges, entry.versions].map(|it| it.map(RawValue::get).map(Box::from));
                entries.push(Entry { heading, release: release.into(), ranges, versions });
                is_kept = true;
            }
        }
        if is_kept {
            let id = record.id.0.as_ref().into();
            self.headings.push(Heading { id, aliases: record.aliases(), summary: record.summary() });
        }
        Ok(())
    }

    /// Whether any record is about the package's ecosystem and release. If none is, finding nothing proves nothing.
    pub fn covers(&self, package: &Package) -> bool {
        let wanted = split(package.ecosystem()).1;
        let shelf = self.shelves.get(package.ecosystem.name);
        shelf.is_some_and(|shelf| shelf.releases.iter().any(|release| is_same_release(release, wanted)))
    }

    /// The records that name the package, in the order of their ids.
    ///
    /// For a package without a release, what they say of every release counts.
    pub fn advisories(&self, package: &Package) -> Vec<Advisory<'_>> {
        let wanted = split(package.ecosystem()).1;
        let named = self.shelves.get(package.ecosystem.name).and_then(|shelf| shelf.by_name.get(package.name()));
        let mut entries: Vec<_> =
            named.into_iter().flatten().filter(|entry| is_same_release(&entry.release, wanted)).collect();
        let id = |entry: &Entry| self.headings[entry.heading].id.as_str();
        entries.sort_by_key(|entry| id(entry));
        let advisory = |entries: &[&Entry]| Advisory {
            heading: &self.headings[entries[0].heading],
            affected: evaluate(entries, package),
        };
        entries.chunk_by(|a, b| id(a) == id(b)).map(advisory).collect()
    }
}

fn evaluate(entries: &[&Entry], package: &Package) -> Affected {
    let (mut affected, mut has_commits) = (Affected::new(package), false);
    for entry in entries {
        if let Some(ranges) = &entry.ranges {
            has_commits |= record::add_ranges(&mut affected, ranges);
        }
        if let Some(versions) = &entry.versions {
            record::add_versions(&mut affected, versions);
        }
    }
    if affected.is_blank() {
        affected.add_flaw(if has_commits { Flaw::OnlyCommits } else { Flaw::NoVersions });
    }
    affected
}

/// Releases agree as far as both have numbers: `9` is `9.3` and `enterprise_linux:9::baseos`. No release is any.
fn is_same_release(a: &str, b: &str) -> bool {
    if a.is_empty() || b.is_empty() || a.eq_ignore_ascii_case(b) {
        return true;
    }
    let mut pairs = numbers(a).zip(numbers(b)).peekable();
    pairs.peek().is_some() && pairs.all(|(a, b)| a == b)
}

/// The numbers of a release: 22 and 04 for `Pro:22.04:LTS`, 15 and 5 for `Server 15 SP5`.
fn numbers(release: &str) -> impl Iterator<Item = &str> {
    let is_number = |word: &&str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
    let words = release.split([':', ' ', '.', '-']).skip_while(move |word| !is_number(word));
    words.map(|word| word.trim_start_matches("SP")).take_while(is_number)
}

impl<'a> Advisory<'a> {
    /// The record's id, such as `GHSA-…`.
    pub fn id(&self) -> &'a str {
        &self.heading.id
    }

    /// Its ids in other databases, such as `CVE-…`.
    pub fn aliases(&self) -> &'a [String] {
        &self.heading.aliases
    }

    /// Its summary, or else the start of its details. It may hold any character.
    pub fn summary(&self) -> &'a str {
        &self.heading.summary
    }

    /// The versions of the package that it affects.
    pub fn affected(&self) -> &Affected {
        &self.affected
    }
}
