//! Sets for the pubgrub resolver.

use std::fmt;
use std::hash::{Hash, Hasher};

use crate::constraint::print::{Scope, Target};
use crate::constraint::written::Written;
use crate::dialect::Language;
use crate::{Constraint, Dialect, Options, Scheme, Version, VersionSet};

/// A [`VersionSet`] as pubgrub's `VersionSet`, so that a resolver has each dialect's pre-release
/// rules exactly.
///
/// One that was made from a [`Constraint`] prints in that dialect, and so do the sets that pubgrub
/// derives from it. It leaves out the set's refs: pubgrub needs a complement that loses nothing.
/// All ranges and versions of one package must be of one scheme, or [`VersionSet::union`] panics.
///
/// ```
/// use pubgrub::VersionSet as _;
/// use verset::{Dialect, ResolverSet};
///
/// let wanted = ResolverSet::from(Dialect::Npm.parse("^1.2.3")?);
/// assert!(wanted.complement().contains(&"1.5.0-rc.1".parse()?));
/// assert_eq!(wanted.to_string(), "^1.2.3 (npm)");
/// assert_eq!(format!("{wanted:#}"), "^1.2.3");
/// # Ok::<(), verset::Error>(())
/// ```
///
/// # Bitnami's order
///
/// pubgrub's `OfflineDependencyProvider` takes the greatest version by `Ord`, and that is not Bitnami's
/// order: it puts the revision `1.2.3-1` below `1.2.3`. The sets are right all the same. In your own
/// `DependencyProvider::choose_version`, choose by the dialect's order:
///
/// ```
/// use pubgrub::VersionSet as _;
/// use verset::{Dialect, ResolverSet};
///
/// let range = ResolverSet::from(Dialect::Bitnami.parse("^1")?);
/// let available = [Dialect::Bitnami.parse_version("1.2.3-1")?, Dialect::Bitnami.parse_version("1.2.3")?];
/// let chosen = available.iter().filter(|it| range.contains(it)).max_by_key(|it| Dialect::Bitnami.sort_key(it));
/// assert_eq!(chosen.unwrap().as_str(), "1.2.3-1");
/// # Ok::<(), verset::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ResolverSet {
    set: VersionSet,
    /// How the constraint that it stems from was read. Only `Display` heeds it.
    origin: Option<(Dialect, Options)>,
}

impl ResolverSet {
    fn combined(&self, other: &Self, set: VersionSet) -> Self {
        Self { set, origin: self.origin.or(other.origin) }
    }
}

impl From<VersionSet> for ResolverSet {
    fn from(set: VersionSet) -> Self {
        Self { set: set.with_refs([]), origin: None }
    }
}

impl From<Constraint> for ResolverSet {
    fn from(constraint: Constraint) -> Self {
        Self { origin: Some((constraint.dialect(), constraint.options())), ..VersionSet::from(constraint).into() }
    }
}

impl AsRef<VersionSet> for ResolverSet {
    fn as_ref(&self) -> &VersionSet {
        &self.set
    }
}

impl PartialEq for ResolverSet {
    fn eq(&self, other: &Self) -> bool {
        self.set == other.set
    }
}

impl Eq for ResolverSet {}

impl Hash for ResolverSet {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.set.hash(state);
    }
}

/// A set of one version is just that version. Any other is in the dialect that it stems from, or where
/// that cannot write it as a [`VersionSet`] prints.
///
/// A SemVer text that means another set in the native language has its dialect's name after it, so
/// that it reads back. `{:#}` leaves that out.
impl fmt::Display for ResolverSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(only) = self.set.least().filter(|only| self.set == VersionSet::singleton(only)) {
            return only.fmt(f);
        }
        let Some((dialect, options)) = self.origin else { return self.set.fmt(f) };
        let target = Target {
            language: Language::new(dialect, options),
            scope: Scope::Everything,
            written: &Written::default(),
        };
        let Some(spelling) = target.spell(&self.set) else {
            return target.wanted(&self.set).as_ref().unwrap_or(&self.set).fmt(f);
        };
        let is_ambiguous =
            self.set.scheme() == Some(Scheme::SemVer) && spelling.text.parse().as_ref() != Ok(&spelling.set);
        match (is_ambiguous && !f.alternate(), options == Options::new()) {
            (false, _) => f.pad(&spelling.text),
            (true, true) => f.pad(&format!("{} ({dialect})", spelling.text)),
            (true, false) => spelling.set.fmt(f),
        }
    }
}

impl pubgrub::VersionSet for ResolverSet {
    type V = Version;

    fn empty() -> Self {
        VersionSet::empty().into()
    }

    fn singleton(version: Version) -> Self {
        VersionSet::singleton(&version).into()
    }

    fn complement(&self) -> Self {
        self.combined(self, self.set.complement())
    }

    fn intersection(&self, other: &Self) -> Self {
        self.combined(other, self.set.intersection(&other.set))
    }

    fn contains(&self, version: &Version) -> bool {
        self.set.contains(version)
    }

    fn union(&self, other: &Self) -> Self {
        self.combined(other, self.set.union(&other.set))
    }

    fn is_disjoint(&self, other: &Self) -> bool {
        self.set.is_disjoint(&other.set)
    }

    fn subset_of(&self, other: &Self) -> bool {
        self.set.is_subset(&other.set)
    }
}
