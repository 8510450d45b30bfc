//! Sets of versions, in one canonical form.

mod cut;
mod cuts;
mod edge;
mod interval;
mod merge;

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::version::{Key, Version};
pub(crate) use cut::Cut;
pub(crate) use cuts::Cuts;
pub(crate) use edge::Edge;
pub use interval::{Interval, Lane};
pub(crate) use merge::{intersection_of, union_of};

/// A set of versions and refs, with exact answers.
///
/// Versions lie in two [lanes](Lane), plain and suffixed, because a range such as npm's `^1.2.3`
/// skips the pre-releases between its releases. Beside them stands a finite set of refs (`@main`).
///
/// # Invariants
///
/// 1. A lane is a strictly increasing list of cuts. A version is a member when an odd number of its
///    lane's cuts are at or below it.
/// 2. A cut lies just below a version of its lane. Every version has a next one in its lane (`1.2.3`
///    is followed by `1.2.3.0`, and the suffix `s` by `s.0`), so every bound can be put that way.
///
/// So each set has one representation: equal sets are `==` and hash alike, whatever their spelling
/// or dialect. `Display` and `FromStr` use the native language, and round-trip.
///
/// ```
/// use verset::VersionSet;
///
/// let (a, b): (VersionSet, VersionSet) = ("^1.2".parse()?, "1.4.x".parse()?);
/// assert!(b.is_subset(&a));
/// assert_eq!(a.difference(&b).to_string(), ">=1.2 <1.4 || ^1.5");
/// assert_eq!(a.difference(&b).union(&b), a);
/// # Ok::<(), verset::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct VersionSet {
    /// The plain lane, then the suffixed one.
    pub(crate) lanes: [Cuts; 2],
    /// Never an empty set. The pointer keeps the usual set small.
    refs: Option<Arc<BTreeSet<Box<str>>>>,
}

impl VersionSet {
    /// The set with no members.
    pub const fn empty() -> Self {
        Self::of_lanes(Cuts::EMPTY, Cuts::EMPTY)
    }

    /// Every numbered version, and no ref.
    pub const fn full() -> Self {
        Self::of_lanes(Cuts::FULL, Cuts::FULL)
    }

    /// This version alone. Unlike the constraint `=1.2.3`, it leaves out the revision `1.2.3.7`.
    pub fn singleton(version: &Version) -> Self {
        let literal = &version.0;
        match version.is_suffixed() {
            true => Self::of_lanes(Cuts::EMPTY, Cuts::between(Cut::at(literal), Cut::after(literal))),
            false => Self::of_lanes(Cuts::between(Cut::floor(literal), Cut::past(literal, 4)), Cuts::EMPTY),
        }
    }

    #[inline]
    pub(crate) const fn of_lanes(plain: Cuts, suffixed: Cuts) -> Self {
        Self { lanes: [plain, suffixed], refs: None }
    }

    pub(crate) fn with_refs<'a>(self, names: impl IntoIterator<Item = &'a str>) -> Self {
        let refs: BTreeSet<_> = names.into_iter().map(Box::from).collect();
        Self { refs: (!refs.is_empty()).then(|| Arc::new(refs)), ..self }
    }

    /// The plain lane alone.
    pub(crate) fn releases(&self) -> Self {
        Self::of_lanes(self.plain().clone(), Cuts::EMPTY)
    }

    /// As [`releases`](Self::releases). The usual set is two keys, and has nothing to copy or drop.
    #[inline(always)]
    pub(crate) fn into_releases(self) -> Self {
        let (&[Cuts::Packed(start, end), Cuts::Packed(..)], None) = (&self.lanes, &self.refs) else {
            return self.releases();
        };
        std::mem::forget(self);
        Self::of_lanes(Cuts::packed(start, end), Cuts::EMPTY)
    }

    #[inline]
    pub(crate) fn plain(&self) -> &Cuts {
        &self.lanes[0]
    }

    #[inline]
    pub(crate) fn suffixed(&self) -> &Cuts {
        &self.lanes[1]
    }

    /// Whether `version` is a member. It never allocates.
    #[inline]
    pub fn contains(&self, version: &Version) -> bool {
        self.lanes[usize::from(version.is_suffixed())].contains(&version.0)
    }

    /// Whether the ref with this name, given without `@`, is a member.
    pub fn contains_ref(&self, name: &str) -> bool {
        self.refs.as_ref().is_some_and(|refs| refs.contains(name))
    }

    /// The names of the refs, in bytewise order.
    pub fn refs(&self) -> impl Iterator<Item = &str> {
        self.refs.iter().flat_map(|refs| refs.iter()).map(AsRef::as_ref)
    }

    /// Whether it has neither versions nor refs.
    pub fn is_empty(&self) -> bool {
        self.lanes.iter().all(Cuts::is_empty) && self.refs.is_none()
    }

    /// Whether every member is also in `other`.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.lanes.iter().zip(&other.lanes).all(|(a, b)| a.is_subset(b))
            && self.refs().all(|name| other.contains_ref(name))
    }

    /// Whether no member is also in `other`.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.lanes.iter().zip(&other.lanes).all(|(a, b)| a.is_disjoint(b))
            && !self.refs().any(|name| other.contains_ref(name))
    }

    /// What is in both.
    #[must_use]
    #[inline]
    pub fn intersection(&self, other: &Self) -> Self {
        match (&self.lanes, &other.lanes, &self.refs) {
            ([Cuts::Packed(..), Cuts::Packed(..)], [Cuts::Packed(..), Cuts::Packed(..)], None) => {
                self.lanewise(other, Cuts::intersection)
            }
            _ => self.unpacked_intersection(other),
        }
    }

    #[inline(never)]
    fn unpacked_intersection(&self, other: &Self) -> Self {
        let both = self.lanewise(other, Cuts::intersection);
        if self.refs.is_none() { both } else { both.with_refs(self.refs().filter(|name| other.contains_ref(name))) }
    }

    /// What is in either.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        self.lanewise(other, Cuts::union).with_refs(self.refs().chain(other.refs()))
    }

    /// What is here and not in `other`.
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        let refs = self.refs().filter(|name| !other.contains_ref(name));
        self.lanewise(other, |a, b| a.intersection(&b.complement())).with_refs(refs)
    }

    /// Every numbered version that is not here. It holds no ref.
    #[must_use]
    pub fn complement(&self) -> Self {
        Self::of_lanes(self.plain().complement(), self.suffixed().complement())
    }

    #[inline(always)]
    fn lanewise(&self, other: &Self, combine: impl Fn(&Cuts, &Cuts) -> Cuts) -> Self {
        Self::of_lanes(combine(self.plain(), other.plain()), combine(self.suffixed(), other.suffixed()))
    }

    /// The least numbered member, in [`Version`]'s own order.
    pub fn least(&self) -> Option<Version> {
        let first = |lane: Lane| self.lane(lane).from(&Cut::START)?.start.version(lane == Lane::Suffixed);
        Lane::BOTH.into_iter().filter_map(first).min()
    }

    /// The highest member of a list that ascends in any dialect's order, by binary search.
    ///
    /// For a list that does not ascend, the answer is some member or none.
    pub fn highest_in_sorted<'a>(&self, mut ascending: &'a [Version]) -> Option<&'a Version> {
        while let Some((last, rest)) = ascending.split_last() {
            if self.contains(last) {
                return Some(last);
            }
            let ceiling: Key = self.lanes.iter().filter_map(|lane| lane.ceiling(last.0.key())).max()?;
            let skips = ceiling < last.0.key();
            ascending = if skips { &rest[..rest.partition_point(|version| version.0.key() <= ceiling)] } else { rest };
        }
        None
    }
}

/// The empty set.
impl Default for VersionSet {
    fn default() -> Self {
        Self::empty()
    }
}
