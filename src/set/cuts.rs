//! The members of one lane.

use std::ops::{Deref, Range};

use crate::version::{Cut, Head, Literal};

/// A strictly increasing list of cuts, paired into half-open intervals.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Cuts {
    /// One interval between two cuts that their heads describe, as nearly every real lane is.
    /// No interval at all is `START..START`.
    Packed(Head, Head),
    /// Whatever `Packed` cannot hold.
    Listed(Vec<Range<Cut>>),
}

/// A lane's intervals as a slice, whichever way they are stored.
pub(crate) enum Intervals<'a> {
    Unpacked([Range<Cut>; 1]),
    Borrowed(&'a [Range<Cut>]),
}

impl Deref for Intervals<'_> {
    type Target = [Range<Cut>];

    #[inline]
    fn deref(&self) -> &Self::Target {
        match self {
            Self::Unpacked(one) => one,
            Self::Borrowed(all) => all,
        }
    }
}

impl Cuts {
    pub const EMPTY: Self = Self::Packed(Head::START, Head::START);
    pub const FULL: Self = Self::Packed(Head::START, Head::END);

    #[inline]
    pub fn packed(start: Head, end: Head) -> Self {
        if start < end { Self::Packed(start, end) } else { Self::EMPTY }
    }

    #[inline]
    pub fn between(start: Cut, end: Cut) -> Self {
        match (start.as_packed(), end.as_packed()) {
            (Some(start), Some(end)) => Self::packed(start, end),
            _ if start < end => Self::Listed(vec![start..end]),
            _ => Self::EMPTY,
        }
    }

    /// The union of any intervals that are not empty.
    pub fn covering(mut intervals: Vec<Range<Cut>>) -> Self {
        if !intervals.is_sorted_by(|a, b| a.end < b.start) {
            intervals.sort_by(|a, b| a.start.cmp(&b.start));
            intervals.dedup_by(|next, kept| {
                let joins = next.start <= kept.end;
                if joins && next.end > kept.end {
                    std::mem::swap(&mut kept.end, &mut next.end);
                }
                joins
            });
        }
        debug_assert!(intervals.iter().flat_map(|one| [&one.start, &one.end]).is_sorted_by(|a, b| a < b));
        let packed = match &intervals[..] {
            [] => return Self::EMPTY,
            [one] => one.start.as_packed().zip(one.end.as_packed()),
            _ => None,
        };
        packed.map_or(Self::Listed(intervals), |(start, end)| Self::Packed(start, end))
    }

    #[inline]
    pub fn intervals(&self) -> Intervals<'_> {
        match self {
            _ if self.is_empty() => Intervals::Borrowed(&[]),
            &Self::Packed(start, end) => Intervals::Unpacked([Cut::packed(start)..Cut::packed(end)]),
            Self::Listed(all) => Intervals::Borrowed(all),
        }
    }

    /// Adds its intervals to a list.
    pub fn move_into(self, list: &mut Vec<Range<Cut>>) {
        match self {
            Self::Packed(start, end) => list.extend((start < end).then(|| Cut::packed(start)..Cut::packed(end))),
            Self::Listed(all) => list.extend(all),
        }
    }

    /// How many intervals it has.
    #[inline]
    pub fn len(&self) -> usize {
        match self {
            Self::Packed(start, end) => usize::from(start < end),
            Self::Listed(all) => all.len(),
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Packed(_, Head::START))
    }

    pub fn is_full(&self) -> bool {
        *self == Self::FULL
    }

    #[inline]
    pub fn contains(&self, version: &Literal) -> bool {
        match self {
            &Self::Packed(start, end) => (start <= version.head()) & (version.head() < end),
            Self::Listed(all) => listed_contains(all, version),
        }
    }

    /// The part at or above `cut` of the first interval that has such a part.
    pub fn first_from(&self, cut: &Cut) -> Option<Range<Cut>> {
        let all = self.intervals();
        let found = ending_above(&all, cut)?;
        Some((&found.start).max(cut).clone()..found.end.clone())
    }

    /// A head that no member with one up to `head` exceeds; `None` if there is no such member.
    pub fn ceiling(&self, head: Head) -> Option<Head> {
        let all = self.intervals();
        let found = all[..all.partition_point(|one| one.start.head() <= head)].last()?;
        Some(found.end.head().min(head))
    }

    #[inline]
    pub fn intersection(&self, other: &Self) -> Self {
        match (self, other) {
            (&Self::Packed(a, b), &Self::Packed(c, d)) => Self::packed(a.max(c), b.min(d)),
            (Self::Packed(_, Head::START), _) | (_, Self::Packed(_, Head::START)) => Self::EMPTY,
            _ => self.overlap(other),
        }
    }

    fn overlap(&self, other: &Self) -> Self {
        let (a, b) = (self.intervals(), other.intervals());
        let (mut a, mut b, mut both) = (&a[..], &b[..], Self::EMPTY);
        while let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b) {
            if x.end <= y.start {
                a = a_rest;
            } else if y.end <= x.start {
                b = b_rest;
            } else {
                let end;
                (end, a, b) = if x.end < y.end { (&x.end, a_rest, b) } else { (&y.end, a, b_rest) };
                both.push((&x.start).max(&y.start).clone()..end.clone());
            }
        }
        both
    }

    /// Adds an interval that lies clear above all others.
    fn push(&mut self, interval: Range<Cut>) {
        debug_assert!(!interval.is_empty() && self.intervals().last().is_none_or(|last| last.end < interval.start));
        match self {
            Self::Packed(_, Head::START) => *self = Self::between(interval.start, interval.end),
            &mut Self::Packed(start, end) => *self = Self::Listed(vec![Cut::packed(start)..Cut::packed(end), interval]),
            Self::Listed(all) => all.push(interval),
        }
    }

    /// The same with each cut moved. No cut may pass another.
    pub fn moved(&self, moved: impl Fn(&Cut) -> Cut) -> Self {
        let intervals = self.intervals();
        Self::covering(
            intervals.iter().map(|one| moved(&one.start)..moved(&one.end)).filter(|one| !one.is_empty()).collect(),
        )
    }

    pub fn union(&self, other: &Self) -> Self {
        Self::covering([&*self.intervals(), &other.intervals()].concat())
    }

    pub fn complement(&self) -> Self {
        let (all, start, end) = (self.intervals(), Cut::START, Cut::END);
        let starts = [&start].into_iter().chain(all.iter().map(|one| &one.end));
        let ends = all.iter().map(|one| &one.start).chain([&end]);
        let gaps = starts.zip(ends).filter(|(start, end)| start < end);
        let mut complement = Self::EMPTY;
        gaps.for_each(|(start, end)| complement.push(start.clone()..end.clone()));
        complement
    }

    pub fn covers(&self, interval: &Range<Cut>) -> bool {
        let all = self.intervals();
        ending_above(&all, &interval.start)
            .is_some_and(|found| found.start <= interval.start && interval.end <= found.end)
    }

    pub fn meets(&self, interval: &Range<Cut>) -> bool {
        ending_above(&self.intervals(), &interval.start).is_some_and(|found| found.start < interval.end)
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.intervals().iter().all(|one| other.covers(one))
    }

    pub fn is_disjoint(&self, other: &Self) -> bool {
        !self.intervals().iter().any(|one| other.meets(one))
    }
}

fn listed_contains(all: &[Range<Cut>], version: &Literal) -> bool {
    let started = all.partition_point(|one| one.start.is_below(version));
    all[..started].last().is_some_and(|one| !one.end.is_below(version))
}

/// The first interval that ends above `cut`.
fn ending_above<'a>(all: &'a [Range<Cut>], cut: &Cut) -> Option<&'a Range<Cut>> {
    all.get(all.partition_point(|one| one.end <= *cut))
}
