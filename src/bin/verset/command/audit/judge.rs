//! Holds one installed package against the records.

use std::collections::{BTreeMap, HashMap, HashSet};

use verset::Version;
use verset::advisory::{Advisory, Database, Package};

use super::query::Query;
use crate::advisories::{doubt, listed};
use crate::excerpt::quoted;
use crate::report::warn;

/// The records of each package, evaluated once however many of its versions are installed.
pub struct Judge<'a> {
    database: &'a Database,
    /// How many queries are still to come for each package. Its records are dropped after the last.
    pending: HashMap<&'a Package, usize>,
    known: HashMap<&'a Package, Vec<Advisory<'a>>>,
}

/// A record that affects a package.
pub struct Hit<'a> {
    pub id: &'a str,
    pub aliases: &'a [String],
    pub summary: &'a str,
    pub fix: Option<Version>,
    /// The name by which the record knows it.
    pub query: &'a Query,
}

pub struct Verdict<'a> {
    /// In the order of their ids.
    pub hits: Vec<Hit<'a>>,
    /// Why there may be more.
    pub doubt: Option<String>,
}

impl<'a> Judge<'a> {
    pub fn new(database: &'a Database, queries: impl Iterator<Item = &'a Query>) -> Self {
        let mut pending = HashMap::new();
        queries.for_each(|query| *pending.entry(&query.package).or_default() += 1);
        Self { database, pending, known: HashMap::new() }
    }

    /// `names` are those of one package. Faulty records are reported on stderr, once for each package.
    pub fn verdict(&mut self, names: &'a [Query]) -> Verdict<'a> {
        let (mut hits, mut undecided, mut seen) = (BTreeMap::new(), Vec::new(), HashSet::new());
        for query in names {
            let advisories = self.known.remove(&query.package).unwrap_or_else(|| self.look_up(&query.package));
            let version = query.package.version(&query.version);
            for advisory in advisories.iter().filter(|advisory| seen.insert(advisory.id())) {
                match advisory.affected().contains(&query.version) {
                    Some(true) => {
                        let fix = version.as_ref().and_then(|version| advisory.affected().fix_above(version)).cloned();
                        let (id, aliases, summary) = (advisory.id(), advisory.aliases(), advisory.summary());
                        hits.insert(id, Hit { id, aliases, summary, fix, query });
                    }
                    Some(false) => {}
                    None => undecided.push(advisory.id()),
                }
            }
            self.keep_if_needed(&query.package, advisories);
        }
        Verdict { hits: hits.into_values().collect(), doubt: self.doubt(names, &undecided) }
    }

    fn look_up(&self, package: &Package) -> Vec<Advisory<'a>> {
        let advisories = self.database.advisories(package);
        for advisory in &advisories {
            advisory.affected().faults().iter().for_each(|fault| warn(doubt(advisory, package, fault)));
        }
        advisories
    }

    fn keep_if_needed(&mut self, package: &'a Package, advisories: Vec<Advisory<'a>>) {
        let pending = self.pending.entry(package).or_default();
        *pending = pending.saturating_sub(1);
        if *pending > 0 {
            self.known.insert(package, advisories);
        }
    }

    fn doubt(&self, names: &[Query], undecided: &[&str]) -> Option<String> {
        if let Some(Query { package, version }) = names.iter().find(|it| it.package.version(&it.version).is_none()) {
            return Some(format!("`{}` is no {} version", quoted(version), package.ecosystem()));
        }
        if let Some(Query { package, .. }) = names.iter().find(|it| !self.database.covers(&it.package)) {
            return Some(format!("no record is about {}", package.ecosystem()));
        }
        (!undecided.is_empty()).then(|| format!("{} cannot tell whether it is affected", listed(undecided)))
    }
}
