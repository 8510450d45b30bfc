//! The advisories that the manifests of a run are held against.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use verset::advisory::{Advisory, Database, Package};

use super::Config;
use crate::advisories::{doubt, load};
use crate::report::{Message, warn};

#[derive(Default)]
pub struct Advisories {
    /// Those of the flag, which win over any `verset.toml`.
    flagged: Option<Database>,
    configured: HashMap<PathBuf, Database>,
    /// The warnings that were given. Many manifests ask about one package, and a fix asks again.
    said: RefCell<HashSet<String>>,
}

impl Advisories {
    /// Reads the paths of the flag, or else those that the configurations name.
    pub fn read<'a>(flagged: &[PathBuf], configs: impl Iterator<Item = &'a Config>) -> Result<Self, Message> {
        let mut advisories = Self::default();
        if !flagged.is_empty() {
            load(flagged, advisories.flagged.insert(Database::new()))?;
            return Ok(advisories);
        }
        for path in configs.filter_map(|config| config.advisories.as_ref()) {
            if !advisories.configured.contains_key(path) {
                load(std::slice::from_ref(path), advisories.configured.entry(path.clone()).or_default())?;
            }
        }
        Ok(advisories)
    }

    pub fn are_absent(&self) -> bool {
        self.flagged.is_none() && self.configured.is_empty()
    }

    fn database(&self, configured: Option<&Path>) -> Option<&Database> {
        self.flagged.as_ref().or_else(|| self.configured.get(configured?))
    }

    /// The wanted records that name a package. What makes them doubtful goes to stderr.
    pub(super) fn of(
        &self,
        package: &Package,
        config: &Config,
        is_wanted: impl Fn(&Advisory<'_>) -> bool,
    ) -> Vec<Advisory<'_>> {
        let Some(database) = self.database(config.advisories.as_deref()) else { return Vec::new() };
        if !database.covers(package) {
            self.say(format!("no record is about {}, so its packages are not judged", package.ecosystem()));
        }
        let mut records = database.advisories(package);
        records.retain(is_wanted);
        for record in &records {
            record.affected().faults().iter().for_each(|fault| self.say(doubt(record, package, fault)));
        }
        records
    }

    fn say(&self, warning: String) {
        if self.said.borrow_mut().insert(warning.clone()) {
            warn(warning);
        }
    }
}
