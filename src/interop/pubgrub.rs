//! Sets for the pubgrub resolver.

use std::fmt;

use crate::{Constraint, Version, VersionSet};

/// A [`VersionSet`] as pubgrub's `VersionSet`, so that a resolver has each dialect's pre-release
/// rules exactly.
///
/// It leaves out the set's refs: pubgrub needs a complement that loses nothing.
///
/// ```
/// use pubgrub::VersionSet as _;
/// use verset::{Dialect, ResolverSet};
///
/// let wanted = ResolverSet::from(Dialect::Npm.parse("^1.2.3")?);
/// assert!(wanted.complement().contains(&"1.5.0-rc.1".parse()?));
/// # Ok::<(), verset::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ResolverSet(VersionSet);

impl From<VersionSet> for ResolverSet {
    fn from(set: VersionSet) -> Self {
        Self(set.with_refs([]))
    }
}

impl From<Constraint> for ResolverSet {
    fn from(constraint: Constraint) -> Self {
        VersionSet::from(constraint).into()
    }
}

impl AsRef<VersionSet> for ResolverSet {
    fn as_ref(&self) -> &VersionSet {
        &self.0
    }
}

/// The native language, except that a set of one version is just that version.
impl fmt::Display for ResolverSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.least() {
            Some(only) if self.0 == VersionSet::singleton(&only) => only.fmt(f),
            _ => self.0.fmt(f),
        }
    }
}

impl pubgrub::VersionSet for ResolverSet {
    type V = Version;

    fn empty() -> Self {
        Self(VersionSet::empty())
    }

    fn singleton(version: Version) -> Self {
        Self(VersionSet::singleton(&version))
    }

    fn complement(&self) -> Self {
        Self(self.0.complement())
    }

    fn intersection(&self, other: &Self) -> Self {
        Self(self.0.intersection(&other.0))
    }

    fn contains(&self, version: &Version) -> bool {
        self.0.contains(version)
    }

    fn union(&self, other: &Self) -> Self {
        Self(self.0.union(&other.0))
    }

    fn is_disjoint(&self, other: &Self) -> bool {
        self.0.is_disjoint(&other.0)
    }

    fn subset_of(&self, other: &Self) -> bool {
        self.0.is_subset(&other.0)
    }
}
