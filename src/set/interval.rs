//! A set's intervals, as users see them.

use std::fmt;

use super::VersionSet;
use crate::version::{Cut, Lane, Place, Side, Version};

/// The versions of one lane between two ends. It prints as `[1.2.3, 2.0.0)`.
///
/// In SemVer, NuGet and Composer it always includes its start and never its end. The other orders are
/// dense, and there an end may also lie beyond a version's relatives: PEP 440's `>1.2` starts above
/// the post-releases of 1.2. Such an interval is not [exact](Self::is_exact), and prints as
/// `(1.2 and its post-releases, ∞)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Interval {
    lane: Lane,
    /// Without a lower end, the version 0 stands here.
    start: Place,
    has_start: bool,
    end: Option<Place>,
}

impl Interval {
    /// The lane whose versions it holds.
    pub fn lane(&self) -> Lane {
        self.lane
    }

    /// The version at its lower end, or 0 if it [has none](Self::has_start).
    pub fn start(&self) -> &Version {
        &self.start.version
    }

    /// The version at its upper end; `None` if it has none.
    pub fn end(&self) -> Option<&Version> {
        self.end.as_ref().map(|end| &end.version)
    }

    /// Whether it has a lower end. In a scheme with a least version, it always has.
    pub fn has_start(&self) -> bool {
        self.has_start
    }

    /// Whether it has a lower end, and [`start`](Self::start) lies on its inner side.
    pub fn includes_start(&self) -> bool {
        self.has_start && self.start.side <= Side::Below
    }

    /// Whether it has an upper end, and [`end`](Self::end) lies on its inner side.
    pub fn includes_end(&self) -> bool {
        self.end.as_ref().is_some_and(|end| end.side >= Side::Above)
    }

    /// Whether comparing a version with the two ends tells if it is inside.
    pub fn is_exact(&self) -> bool {
        self.places().into_iter().flatten().all(|place| place.side.relatives().is_none())
    }

    /// Where its lower end and its upper one lie.
    pub(crate) fn places(&self) -> [Option<&Place>; 2] {
        [Some(&self.start).filter(|_| self.has_start), self.end.as_ref()]
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let written = |place: &Place| match place.side.relatives() {
            Some(relatives) => format!("{} and {relatives}", place.version),
            None => place.version.to_string(),
        };
        let [start, end] = self.places().map(|place| place.map(written));
        let (open, close) =
            (if self.includes_start() { '[' } else { '(' }, if self.includes_end() { ']' } else { ')' });
        write!(f, "{open}{}, {}{close}", start.as_deref().unwrap_or("-∞"), end.as_deref().unwrap_or("∞"))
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
            let [start, end] = [&all[index].start, &all[index].end].map(|cut| self.place(cut, lane));
            let (has_start, zero) =
                (start.is_some(), || Some(Place { version: self.scheme?.version("0")?, side: Side::Below }));
            Some(Interval { lane, start: start.or_else(zero)?, has_start, end })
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
