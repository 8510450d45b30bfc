//! All that one record says of one package.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::sync::OnceLock;

use super::Package;
use super::ecosystem::{Ecosystem, is_ordered, read};
use super::fault::{Fault, Flaw};
use super::range::{Event, sweep};
use crate::dialect::Dialect;
use crate::set::{VersionSet, union_of};
use crate::version::{Scheme, Version};

/// The versions of a package that a record affects: the union of its ranges and its listed versions.
///
/// A faulty record is evaluated as far as it can be, and says what is wrong in [`faults`](Self::faults).
#[derive(Clone, Debug)]
pub struct Affected {
    ecosystem: &'static Ecosystem,
    ranges: Vec<Range>,
    listed: Vec<Version>,
    /// The listed texts that are no versions.
    texts: Vec<String>,
    fixes: Vec<Version>,
    /// Those that it does not itself affect, ascending. They are found when one is first asked for.
    true_fixes: OnceLock<Vec<Version>>,
    /// The other bounds of its ranges.
    bounds: Vec<Version>,
    faults: Vec<Fault>,
}

#[derive(Clone, Debug)]
struct Range {
    /// In the ecosystem's order.
    set: VersionSet,
    /// In SemVer's, for a `SEMVER` range where that is another.
    by_semver: Option<VersionSet>,
}

impl Range {
    fn holds(&self, version: &Version) -> bool {
        let by_semver = |set: &VersionSet| read(Dialect::Native, version.as_str()).map(|it| set.contains(&it));
        self.by_semver.as_ref().and_then(by_semver).unwrap_or_else(|| self.set.contains(version))
    }

    /// The same versions in at most two ranges: one in a single order, and one in two.
    fn merged(ranges: &[Self]) -> Vec<Self> {
        let merge = |has_two_orders: bool| {
            let alike = ranges.iter().filter(|range| range.by_semver.is_some() == has_two_orders);
            let by_semver = has_two_orders.then(|| union_of(alike.clone().flat_map(|range| range.by_semver.clone())));
            Self { set: union_of(alike.map(|range| range.set.clone())), by_semver }
        };
        if ranges.len() <= 2 { ranges.to_vec() } else { vec![merge(false), merge(true)] }
    }
}

impl Affected {
    /// No version of this package.
    pub fn new(package: &Package) -> Self {
        let (ranges, listed, texts, fixes, true_fixes, bounds, faults) = Default::default();
        Self { ecosystem: package.ecosystem, ranges, listed, texts, fixes, true_fixes, bounds, faults }
    }

    /// Adds a range in the ecosystem's order.
    #[must_use]
    pub fn with_range(mut self, events: &[Event<'_>]) -> Self {
        self.add_range(events, false);
        self
    }

    /// Adds single versions. Each stands for all its spellings, as `1.0` does for `1.0.0`.
    #[must_use]
    pub fn with_versions(mut self, versions: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.add_versions(versions.into_iter());
        self
    }

    pub(super) fn add_range(&mut self, events: &[Event<'_>], is_semver: bool) {
        let Ecosystem { dialect, name, .. } = *self.ecosystem;
        let swept = sweep(events, dialect, name);
        let has_two_orders = is_semver && dialect.scheme() != Some(Scheme::SemVer);
        let by_semver = has_two_orders.then(|| sweep(events, Dialect::Native, name));
        let by_semver = by_semver.filter(|it| !it.flaws.iter().any(Flaw::leaves_a_gap)).map(|it| it.set);
        self.ranges.push(Range { set: swept.set, by_semver });
        self.fixes.extend(swept.fixes);
        self.true_fixes.take();
        self.bounds.extend(swept.bounds);
        swept.flaws.into_iter().for_each(|flaw| self.add_flaw(flaw));
    }

    pub(super) fn add_versions(&mut self, texts: impl Iterator<Item = impl AsRef<str>>) {
        self.true_fixes.take();
        self.listed.reserve(texts.size_hint().0);
        for text in texts {
            match read(self.ecosystem.dialect, text.as_ref()) {
                Some(version) => self.listed.push(version),
                None => self.texts.push(text.as_ref().to_owned()),
            }
        }
    }

    pub(super) fn add_flaw(&mut self, flaw: Flaw) {
        // Entries for several releases tend to repeat one mistake.
        if self.faults.last().is_none_or(|last| last.0 != flaw) {
            self.faults.push(Fault(flaw));
        }
    }

    /// Whether nothing at all was added.
    #[cfg(feature = "osv")]
    pub(super) fn is_blank(&self) -> bool {
        self.ranges.is_empty() && self.listed.is_empty() && self.texts.is_empty() && self.faults.is_empty()
    }

    /// Whether the version with this text is affected. It takes text, as a record may list some that is no version.
    ///
    /// `None` if that cannot be told: the version has no place in the ecosystem's order, or a part
    /// of the record that might hold it cannot be read.
    pub fn contains(&self, text: &str) -> Option<bool> {
        if self.texts.iter().any(|listed| listed == text) {
            return Some(true);
        }
        let version = read(self.ecosystem.dialect, text)?;
        if self.turns_on_build(&version) {
            return self.listed.iter().any(|listed| listed.as_str() == text).then_some(true);
        }
        if self.ranges.iter().any(|range| range.holds(&version)) || self.listed.contains(&version) {
            return Some(true);
        }
        (self.is_complete() && (is_ordered(&version) || self.ranges.is_empty())).then_some(false)
    }

    /// Whether only Pub's order of builds, which no scheme has, tells the version from one in the record.
    fn turns_on_build(&self, version: &Version) -> bool {
        let mut named = self.fixes.iter().chain(&self.bounds).chain(&self.listed);
        *self.ecosystem == Ecosystem::PUB && named.any(|it| it == version && it.build() != version.build())
    }

    /// Builds the set of the affected versions, in the ecosystem's scheme.
    ///
    /// It has even a `SEMVER` range in that scheme's order. It lacks what could not be read, so a
    /// constraint that misses it is safe only if it [is complete](Self::is_complete).
    pub fn set(&self) -> VersionSet {
        let alone = |version| match is_ordered(version) {
            true => self.ecosystem.dialect.between(version..=version),
            false => VersionSet::singleton(version),
        };
        union_of(self.ranges.iter().map(|range| range.set.clone()).chain(self.listed.iter().map(alone)))
    }

    /// Whether all that the record says of the package could be evaluated. If not, [`faults`](Self::faults) says why.
    pub fn is_complete(&self) -> bool {
        !self.faults.iter().any(|fault| fault.0.leaves_a_gap())
    }

    /// The lowest fix above `version`, as the record spells it. One that the record also affects is passed over.
    pub fn fix_above(&self, version: &Version) -> Option<&Version> {
        let fixes = self.true_fixes.get_or_init(|| self.find_true_fixes());
        let is_above = |fix: &Version| self.ecosystem.dialect.compare(fix, version).is_ok_and(Ordering::is_gt);
        fixes.get(fixes.partition_point(|fix| !is_above(fix)))
    }

    fn find_true_fixes(&self) -> Vec<Version> {
        let ranges = Range::merged(&self.ranges);
        // Unlike `collect`, this keeps the first of equal spellings.
        let mut fixes = BTreeSet::new();
        fixes.extend(self.fixes.iter().filter(|fix| !ranges.iter().any(|range| range.holds(fix))));
        for listed in &self.listed {
            fixes.remove(listed);
        }
        fixes.into_iter().cloned().collect()
    }

    /// What is wrong with the record.
    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }
}
