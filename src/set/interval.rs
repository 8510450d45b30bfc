//! A set's intervals, as users see them.

use std::fmt;

use super::VersionSet;
use crate::version::{Cut, Lane, Place, Version};

/// The versions of one lane from `start` up to, and without, `end`. It prints as `[1.2.3, 2.0.0)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Interval {
    start: Version,
    end: Option<Version>,
}

impl Interval {
    /// The lane whose versions it holds.
    pub fn lane(&self) -> Lane {
        self.start.0.lane()
    }

    /// Its least member.
    pub fn start(&self) -> &Version {
        &self.start
    }

    /// The first version of the lane above it; `None` if it has no end.
    pub fn end(&self) -> Option<&Version> {
        self.end.as_ref()
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}, {})", self.start, self.end().map_or("∞", Version::as_str))
    }
}

impl VersionSet {
    /// The plain lane's intervals in ascending order, then the suffixed lane's.
    ///
    /// ```
    /// let set: verset::VersionSet = "^1.2.3".parse()?;
    /// let intervals: Vec<_> = set.intervals().map(|one| one.to_string()).collect();
    /// assert_eq!(intervals, ["[1.2.3, 2.0.0)", "[1.2.4-0, 2.0.0-0)"]);
    /// # Ok::<(), verset::Error>(())
    /// ```
    pub fn intervals(&self) -> impl Iterator<Item = Interval> {
        Lane::BOTH.into_iter().flat_map(|lane| self.intervals_in(lane))
    }

    pub(crate) fn intervals_in(&self, lane: Lane) -> impl Iterator<Item = Interval> {
        let all = self.lane(lane).intervals();
        (0..all.len()).filter_map(move |index| {
            let [start, end] = [&all[index].start, &all[index].end].map(|cut| Some(self.place(cut, lane)?.version));
            Some(Interval { start: start?, end })
        })
    }

    /// Where one of its cuts lies.
    pub(crate) fn place(&self, cut: &Cut, lane: Lane) -> Option<Place> {
        self.scheme.unwrap_or_default().rules().place(cut, lane)
    }
}

impl fmt::Debug for VersionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_set();
        for interval in self.intervals() {
            list.entry(&format_args!("{interval}"));
        }
        for name in self.refs() {
            list.entry(&format_args!("@{name}"));
        }
        list.finish()
    }
}
