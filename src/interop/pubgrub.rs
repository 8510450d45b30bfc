//! Sets for the pubgrub resolver.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::constraint::print::{Scope, Target};
use crate::constraint::written::Written;
use crate::{Constraint, Options, Scheme, Version, VersionSet};

/// A [`VersionSet`] as pubgrub's `VersionSet`, so that a resolver has each dialect's pre-release
/// rules exactly.
///
/// One that was made from a [`Constraint`] prints in that dialect, and so do the sets that pubgrub
/// derives from it. It leaves out the set's refs: pubgrub needs a complement that loses nothing.
///
/// Read all ranges and versions of one package in one dialect. A version of another scheme is in no
/// range here, and ranges of two schemes make [`VersionSet::union`] panic.
///
/// ```
/// use pubgrub::VersionSet as _;
/// use verset::{Dialect, ResolverSet};
///
/// let wanted = ResolverSet::from(Dialect::Npm.parse("^1.2.3")?);
/// assert!(wanted.complement().contains(&Dialect::Npm.parse_version("1.5.0-rc.1")?));
/// assert_eq!(wanted.to_string(), "^1.2.3 (npm)");
/// assert_eq!(format!("{wanted:#}"), "^1.2.3");
/// # Ok::<(), verset::Error>(())
/// ```
///
/// # Choosing a version
///
/// pubgrub's `OfflineDependencyProvider` takes the greatest member by `Ord`. That is not what every tool
/// does: pip passes over pre-releases, and NuGet takes the lowest. Nor is `Ord` Bitnami's order: it puts the
/// revision `1.2.3-1` below `1.2.3`. The sets are right all the same. In your own
/// `DependencyProvider::choose_version`, let a requirement on the package [pick](Constraint::pick) among
/// the members of pubgrub's range:
///
/// ```
/// use pubgrub::VersionSet as _;
/// use verset::{Dialect, ResolverSet};
///
/// let cases = [(Dialect::Pypi, ["2.0", "2.1b1"]), (Dialect::Bitnami, ["1.2.3-1", "1.2.3"])];
/// for (dialect, [wanted, other]) in cases {
///     let requirement = dialect.parse(">=1")?;
///     let range = ResolverSet::from(requirement.clone());
///     let available = [dialect.parse_version(wanted)?, dialect.parse_version(other)?];
///     let chosen = requirement.pick(available.iter().filter(|it| range.contains(it)))?;
///     assert_eq!(chosen.unwrap().as_str(), wanted);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct ResolverSet {
    set: VersionSet,
    /// The constraint and the single version that it stems from. Only `Display` heeds them.
    constraint: Option<Arc<Constraint>>,
    version: Option<Version>,
}

impl ResolverSet {
    fn combined(&self, other: &Self, set: VersionSet) -> Self {
        let constraint = self.constraint.as_ref().or(other.constraint.as_ref()).cloned();
        Self { set, constraint, version: self.version.as_ref().or(other.version.as_ref()).cloned() }
    }

    fn written(&self) -> Written {
        let written = self.constraint.as_deref().map(Constraint::written).unwrap_or_default();
        self.version.iter().fold(written, Written::with_version)
    }
}

impl From<VersionSet> for ResolverSet {
    fn from(set: VersionSet) -> Self {
        Self { set: set.with_refs([]), constraint: None, version: None }
    }
}

impl From<Constraint> for ResolverSet {
    fn from(constraint: Constraint) -> Self {
        let set = constraint.set().clone();
        Self { constraint: Some(constraint.into()), ..set.into() }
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
        let written = &self.written();
        if let Some(only) = self.set.only() {
            return written.spelling(only).fmt(f);
        }
        let Some(origin) = &self.constraint else { return f.pad(&self.set.shown(written)) };
        let (dialect, options) = (origin.dialect(), origin.options());
        let target = Target { language: origin.language(), scope: Scope::Everything, written };
        let Some(spelling) = target.spell(&self.set) else {
            return f.pad(&target.wanted(&self.set).as_ref().unwrap_or(&self.set).shown(written));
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
        Self { set: VersionSet::singleton(&version), constraint: None, version: Some(version) }
    }

    fn complement(&self) -> Self {
        self.combined(self, self.set.complement())
    }

    fn intersection(&self, other: &Self) -> Self {
        self.combined(other, self.set.intersection(&other.set))
    }

    fn contains(&self, version: &Version) -> bool {
        // pubgrub never ends if a range has a version, and not that version's singleton.
        self.set.scheme().is_none_or(|scheme| scheme == version.scheme()) && self.set.contains(version)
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
