//! A package, as records name it.

use super::ecosystem::{self, Ecosystem};
use crate::dialect::Dialect;
use crate::version::Version;

/// A package of one ecosystem, and perhaps of one release of it. All spellings of its name are equal.
///
/// ```
/// use verset::advisory::Package;
///
/// assert_eq!(Package::new("PyPI", "Some_Lib"), Package::new("pypi", "some-lib"));
/// assert_eq!(Package::new("Debian:12", "zlib").unwrap().dialect(), verset::Dialect::Deb);
/// assert_eq!(Package::new("Hackage", "aeson"), None);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Package {
    pub(super) ecosystem: &'static Ecosystem,
    /// With what follows its `:`.
    written: String,
    name: String,
}

impl Package {
    /// The ecosystem has OSV's name, in any case: `npm`, `crates.io`, `Debian:12`. `None` if its order is not known.
    pub fn new(ecosystem: &str, name: &str) -> Option<Self> {
        let known = Ecosystem::named(split(ecosystem).0)?;
        let written = [known.name, &ecosystem[known.name.len()..]].concat();
        Some(Self { ecosystem: known, written, name: known.normalize(name) })
    }

    /// Its ecosystem, with any release.
    pub fn ecosystem(&self) -> &str {
        &self.written
    }

    /// Its name, in the normal form of its ecosystem.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The dialect that orders its versions.
    pub fn dialect(&self) -> Dialect {
        self.ecosystem.dialect
    }

    /// Reads one of its versions as the bounds of a record are read: tolerantly.
    pub fn version(&self, text: &str) -> Option<Version> {
        ecosystem::read(self.dialect(), text)
    }
}

/// The name of an ecosystem, and what narrows it.
pub(super) fn split(ecosystem: &str) -> (&str, &str) {
    ecosystem.split_once(':').unwrap_or((ecosystem, ""))
}
