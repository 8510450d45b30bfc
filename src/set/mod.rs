//! Sets of versions, in one canonical form. They know cuts, and nothing of any scheme.

mod cuts;
mod interval;
mod merge;
mod stored;

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::version::{Cut, Lane, Scheme, Side, Version};
pub(crate) use cuts::Cuts;
pub use interval::Interval;
pub(crate) use merge::{intersection_of, union_of};

/// A set of versions of one [`Scheme`], with exact answers.
///
/// SemVer's versions lie in two [lanes](Lane), plain and suffixed, because a range such as npm's
/// `^1.2.3` skips the pre-releases between its releases. Beside them stands a finite set of refs (`@main`).
///
/// Sets of different schemes share no member, but [`empty`](Self::empty) and [`full`](Self::full) fit
/// them all. A version of another scheme is read again from its text.
///
/// # Invariants
///
/// 1. A lane is a strictly increasing list of cuts. A version is a member when an odd number of its
///    lane's cuts are at or below it.
/// 2. Two different cuts of a lane have a version between them; its [`Scheme`] sees to that.
///
/// So each set has one representation: equal sets are `==` and hash alike, whatever their spelling
/// or dialect. `Display` uses the [scheme's dialect](Scheme::dialect), and `FromStr` the native one.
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
#[derive(Clone)]
pub struct VersionSet {
    /// A lane that the scheme lacks is empty.
    lanes: [Cuts; 2],
    /// Never an empty set. The pointer keeps the usual set small.
    refs: Option<Arc<BTreeSet<Box<str>>>>,
    /// `None` for [`empty`](Self::empty) and [`full`](Self::full), which fit every scheme.
    scheme: Option<Scheme>,
}

impl VersionSet {
    /// The set with no members.
    pub const fn empty() -> Self {
        Self { lanes: [Cuts::EMPTY, Cuts::EMPTY], refs: None, scheme: None }
    }

    /// Every numbered version, and no ref.
    pub const fn full() -> Self {
        Self { lanes: [Cuts::FULL, Cuts::FULL], refs: None, scheme: None }
    }

    /// This version alone. Unlike the constraint `=1.2.3`, it leaves out the revision `1.2.3.7`.
    pub fn singleton(version: &Version) -> Self {
        let only = Cuts::between(version.cut(Side::Below), version.cut(Side::Above));
        Self::in_lane(version.scheme(), version.0.lane(), only)
    }

    #[inline]
    pub(crate) const fn new(scheme: Scheme, lanes: [Cuts; 2]) -> Self {
        Self { lanes, refs: None, scheme: Some(scheme) }
    }

    #[inline]
    pub(crate) fn in_lane(scheme: Scheme, lane: Lane, cuts: Cuts) -> Self {
        Self::new(scheme, if lane == Lane::Plain { [cuts, Cuts::EMPTY] } else { [Cuts::EMPTY, cuts] })
    }

    /// Every version of a scheme.
    pub(crate) fn all(scheme: Scheme) -> Self {
        Self::new(scheme, [Cuts::EMPTY, Cuts::EMPTY]).complement()
    }

    pub(crate) fn with_refs<'a>(self, names: impl IntoIterator<Item = &'a str>) -> Self {
        let refs: BTreeSet<_> = names.into_iter().map(Box::from).collect();
        Self { refs: (!refs.is_empty()).then(|| Arc::new(refs)), ..self }
    }

    /// The scheme of its versions; `None` for [`empty`](Self::empty) and [`full`](Self::full).
    #[inline]
    pub fn scheme(&self) -> Option<Scheme> {
        self.scheme
    }

    #[inline]
    pub(crate) fn lane(&self, lane: Lane) -> &Cuts {
        &self.lanes[lane as usize]
    }

    #[inline]
    pub(crate) fn lane_mut(&mut self, lane: Lane) -> &mut Cuts {
        &mut self.lanes[lane as usize]
    }

    #[inline]
    pub(crate) fn lanes(&self) -> &[Cuts; 2] {
        &self.lanes
    }

    #[inline]
    pub(crate) fn plain(&self) -> &Cuts {
        self.lane(Lane::Plain)
    }

    #[inline]
    pub(crate) fn suffixed(&self) -> &Cuts {
        self.lane(Lane::Suffixed)
    }

    /// The plain lane alone.
    pub(crate) fn releases(&self) -> Self {
        Self::in_lane(self.scheme.unwrap_or_default(), Lane::Plain, self.plain().clone())
    }

    /// Whether `version` is a member. For one of the set's scheme, it never allocates.
    #[inline]
    pub fn contains(&self, version: &Version) -> bool {
        if self.scheme == Some(version.scheme()) { self.contains_own(version) } else { self.contains_foreign(version) }
    }

    /// As [`contains`](Self::contains), for a version of the set's scheme.
    #[inline]
    pub(crate) fn contains_own(&self, version: &Version) -> bool {
        self.lane(version.0.lane()).contains(&version.0)
    }

    #[cold]
    fn contains_foreign(&self, version: &Version) -> bool {
        match self.scheme {
            Some(scheme) => version.in_scheme(scheme).is_some_and(|version| self.contains(&version)),
            None => !self.is_empty(),
        }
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

    /// Whether it has every version of its scheme, and no ref.
    pub(crate) fn is_full(&self) -> bool {
        self.refs.is_none() && self.own_lanes().iter().all(|&lane| self.lane(lane).is_full())
    }

    fn own_lanes(&self) -> &'static [Lane] {
        self.scheme.map_or(&Lane::BOTH, |scheme| scheme.rules().lanes())
    }

    /// Both sets in one scheme, unless each has members of its own.
    fn aligned<'a>(&'a self, other: &'a Self) -> Option<[Cow<'a, Self>; 2]> {
        let fitted = |set: &Self, scheme: Option<Scheme>| match scheme? {
            _ if set.is_empty() => Some(Cow::Owned(Self { scheme, ..Self::empty() })),
            scheme if set.scheme.is_none() => Some(Cow::Owned(Self::all(scheme))),
            _ => None,
        };
        if self.scheme == other.scheme {
            Some([Cow::Borrowed(self), Cow::Borrowed(other)])
        } else if let Some(other) = fitted(other, self.scheme) {
            Some([Cow::Borrowed(self), other])
        } else {
            Some([fitted(self, other.scheme)?, Cow::Borrowed(other)])
        }
    }

    /// Whether every member is also in `other`.
    pub fn is_subset(&self, other: &Self) -> bool {
        let Some([a, b]) = self.aligned(other) else { return false };
        a.lanes.iter().zip(&b.lanes).all(|(a, b)| a.is_subset(b)) && a.refs().all(|name| b.contains_ref(name))
    }

    /// Whether no member is also in `other`.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        let Some([a, b]) = self.aligned(other) else { return true };
        a.lanes.iter().zip(&b.lanes).all(|(a, b)| a.is_disjoint(b)) && !a.refs().any(|name| b.contains_ref(name))
    }

    /// What is in both.
    #[must_use]
    #[inline]
    pub fn intersection(&self, other: &Self) -> Self {
        // The usual pair is eight integers, and this arm halves its time.
        match (&self.lanes, &other.lanes, &self.refs) {
            ([Cuts::Packed(..), Cuts::Packed(..)], [Cuts::Packed(..), Cuts::Packed(..)], None)
                if self.scheme == other.scheme =>
            {
                self.lanewise(other, Cuts::intersection)
            }
            _ => self.any_intersection(other),
        }
    }

    fn any_intersection(&self, other: &Self) -> Self {
        if self.scheme == other.scheme && self.refs.is_none() {
            return self.lanewise(other, Cuts::intersection);
        }
        let Some([a, b]) = self.aligned(other) else { return Self::empty() };
        a.lanewise(&b, Cuts::intersection).with_refs(a.refs().filter(|name| b.contains_ref(name)))
    }

    /// What is in either.
    ///
    /// # Panics
    /// If they have members of different schemes. [`checked_union`](Self::checked_union) does not.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        self.checked_union(other).expect("a set holds the versions of one scheme")
    }

    /// What is in either; `None` if they have members of different schemes.
    pub fn checked_union(&self, other: &Self) -> Option<Self> {
        let [a, b] = self.aligned(other)?;
        Some(a.lanewise(&b, Cuts::union).with_refs(a.refs().chain(b.refs())))
    }

    /// What is here and not in `other`.
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        let Some([a, b]) = self.aligned(other) else { return self.clone() };
        a.lanewise(&b, |a, b| a.intersection(&b.complement())).with_refs(a.refs().filter(|name| !b.contains_ref(name)))
    }

    /// Every numbered version that is not here. It holds no ref.
    #[must_use]
    pub fn complement(&self) -> Self {
        let mut others = Self { scheme: self.scheme, ..Self::empty() };
        for &lane in self.own_lanes() {
            *others.lane_mut(lane) = self.lane(lane).complement();
        }
        others
    }

    #[inline]
    fn lanewise(&self, other: &Self, combine: impl Fn(&Cuts, &Cuts) -> Cuts) -> Self {
        let lanes = [combine(self.plain(), other.plain()), combine(self.suffixed(), other.suffixed())];
        Self { lanes, refs: None, scheme: self.scheme }
    }

    /// The least numbered member, in [`Version`]'s own order. In a dense order there may be none:
    /// RubyGems' `> 1` has members ever closer to 1.
    pub fn least(&self) -> Option<Version> {
        let first = |lane| self.place(&self.lane(lane).first_from(&Cut::START)?.start, lane);
        let lanes =
            if self.scheme.unwrap_or_default().has_interleaved_lanes() { &Lane::BOTH[..] } else { &[Lane::Plain] };
        lanes
            .iter()
            .filter_map(|&lane| first(lane))
            .filter(|place| place.side == Side::Below)
            .map(|place| place.version)
            .min()
    }

    /// The highest member of a list that ascends in any dialect's order, by binary search.
    ///
    /// For a list that does not ascend, the answer is some member or none.
    pub fn highest_in_sorted<'a>(&self, mut ascending: &'a [Version]) -> Option<&'a Version> {
        while let Some((last, rest)) = ascending.split_last() {
            if self.contains(last) {
                return Some(last);
            }
            if self.scheme != Some(last.scheme()) {
                ascending = rest;
                continue;
            }
            let ceiling = self.lanes.iter().filter_map(|lane| lane.ceiling(last.0.head())).max()?;
            let skips = ceiling < last.0.head();
            ascending = if skips { &rest[..rest.partition_point(|version| version.0.head() <= ceiling)] } else { rest };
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

/// No version, and every version, are each one set whatever the scheme.
impl PartialEq for VersionSet {
    fn eq(&self, other: &Self) -> bool {
        if self.scheme == other.scheme {
            self.lanes == other.lanes && self.refs == other.refs
        } else {
            (self.is_empty() && other.is_empty()) || (self.is_full() && other.is_full())
        }
    }
}

impl Eq for VersionSet {}

impl Hash for VersionSet {
    fn hash<H: Hasher>(&self, state: &mut H) {
        if !self.is_full() {
            (&self.lanes, &self.refs).hash(state);
        }
    }
}
