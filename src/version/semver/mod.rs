//! SemVer, and the dialects' departures from it.
//!
//! npm's `^1.2.3` holds 1.2.3 and 1.2.4, but not 1.2.4-rc.1 between them. On one line that would be
//! endlessly many intervals, so plain versions and suffixed ones each have a lane. Every version has
//! a next one in its lane: `1.2.3` is followed by `1.2.3.0`, and the suffix `s` by `s.0`. So every
//! cut lies just below a version.

mod cuts;
mod foreign;
mod key;
mod literal;
mod numbers;
mod scan;
mod suffix;

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::ops::Range;

use super::{Anatomy, Cut, Flawed, Forms, KeyRange, Lane, Literal, Order, Place, Rules, Side, Version, digits};
pub(crate) use numbers::{Numbers, Packed};
pub(crate) use scan::{check_identifiers, read, scan};
pub use suffix::Identifier;

/// The lowest suffix. A cut that has it lies below every version with its numbers, in either lane.
const FLOOR: &str = "0";

pub(crate) struct SemVer;

impl Rules for SemVer {
    fn lanes(&self) -> &'static [Lane] {
        &Lane::BOTH
    }

    #[inline]
    fn read(&self, text: &str, forms: Forms, tool: &'static str) -> Result<Version, Box<Flawed>> {
        read(text, forms, tool)
    }

    fn anatomy<'a>(&self, version: &'a Literal) -> Anatomy<'a> {
        let suffix = version.is_suffixed().then(|| version.suffix());
        Anatomy { prefix: version.prefix(), core: version.core(), tail: version.tail(), suffix, build: version.build() }
    }

    fn number(&self, version: &Literal, index: usize) -> Option<u64> {
        let numbers = version.numbers();
        numbers.triple.into_iter().chain(numbers.revision).take(version.count()).nth(index)
    }

    fn fewest_numbers(&self) -> usize {
        3
    }

    fn is_prerelease(&self, version: &Literal) -> bool {
        version.is_suffixed()
    }

    fn normalized(&self, version: &Version) -> Version {
        Version(version.0.normalized())
    }

    fn untie(&self, a: &Literal, b: &Literal) -> Ordering {
        untie(a, b, Ordering::Less)
    }

    fn compare_tail(&self, version: &Literal, tail: &str) -> Ordering {
        key::compare_tail(version, tail)
    }

    fn hash_tail(&self, version: &Literal, mut state: &mut dyn Hasher) {
        (version.numbers(), version.suffix()).hash(&mut state);
    }

    fn cut(&self, version: &Literal, side: Side) -> Cut {
        match (version.lane(), side) {
            (Lane::Plain, Side::BelowPrereleases | Side::Below) => version.floor(),
            (Lane::Plain, _) => version.past(4),
            (Lane::Suffixed, Side::BelowPrereleases | Side::Below) => version.below_suffix(),
            (Lane::Suffixed, _) => version.above_suffix(),
        }
    }

    fn place(&self, cut: &Cut, lane: Lane) -> Option<Place> {
        Some(Place { version: cut.version(lane)?, side: Side::Below })
    }

    fn places(&self, cut: &Cut, lane: Lane) -> Vec<Place> {
        self.place(cut, lane).into_iter().collect()
    }

    fn witnesses(&self, interval: &Range<Cut>, lane: Lane, order: Order) -> Vec<Version> {
        let Some(start) = interval.start.version(lane) else { return Vec::new() };
        let (numbers, mut versions) = (start.0.numbers(), Vec::new());
        if let Some(next) = numbers.next(3).filter(|_| numbers.revision.is_some()) {
            versions = near(next, if lane == Lane::Suffixed { FLOOR } else { "" }, order);
        }
        versions.extend(near(numbers, start.0.suffix(), order));
        versions
    }

    fn is_ordinary(&self, version: &Literal) -> bool {
        version.count() < 4
    }

    fn sort_key(&self, version: &Literal, order: Order) -> String {
        key::sort_key(version, order)
    }

    fn sort_keys(&self, interval: &Range<Cut>, lane: Lane, order: Order) -> KeyRange {
        // `<` follows `;`, with which every key starts.
        let key = |cut: &Cut| cut.version(lane).map_or_else(|| "<".to_owned(), |it| key::sort_key(&it.0, order));
        KeyRange { start: key(&interval.start), end: key(&interval.end), last: Some((';', lane == Lane::Plain)) }
    }
}

/// As [`Rules::untie`], where a suffix marks a revision.
pub(super) fn untie_revisions(a: &Literal, b: &Literal) -> Ordering {
    untie(a, b, Ordering::Greater)
}

/// `suffixed` is how a version with a suffix stands to its release.
fn untie(a: &Literal, b: &Literal, suffixed: Ordering) -> Ordering {
    let numbers = if a.is_wide() { a.numbers().cmp(&b.numbers()) } else { Ordering::Equal };
    numbers.then_with(|| match (a.is_suffixed(), b.is_suffixed()) {
        (true, true) => suffix::compare(a.suffix(), b.suffix()),
        (true, false) => suffixed,
        (false, true) => suffixed.reverse(),
        (false, false) => Ordering::Equal,
    })
}

/// Versions at or soon after these numbers and this suffix, the most ordinary first.
fn near(numbers: Numbers, suffix: &str, order: Order) -> Vec<Version> {
    let mut suffixes = Vec::new();
    // The cut after `beta.2` is `beta.2.0`, where a person would say `beta.3`.
    if let Some(before) = suffix.strip_suffix(".0") {
        let (others, last) = before.split_at(before.rfind('.').map_or(0, |dot| dot + 1));
        suffixes.extend(digits::is_numeric(last).then(|| others.to_owned() + &digits::next(last)));
    }
    if suffix == FLOOR {
        suffixes.push(if order == Order::Revisions { "1" } else { "rc.1" }.to_owned());
    }
    suffixes.push(suffix.to_owned());
    if !suffix.is_empty() {
        suffixes.extend([format!("{suffix}.0"), "rc.1".to_owned()]);
    }
    suffixes.iter().map(|suffix| numbers.version(suffix)).collect()
}
