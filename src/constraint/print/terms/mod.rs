//! The terms that might bound a set at a given place.

mod keyed;
mod semver;

use std::ops::Range;

use super::Target;
use crate::set::VersionSet;
use crate::version::{Cut, Lane};

/// For each lane, the first stretch that is not yet covered; `END..END` if all is.
pub(super) type Todo = [Range<Cut>; 2];

/// Proposes texts, the most idiomatic first. The parser says which of them the dialect can write.
pub(super) trait Terms {
    /// The lane whose uncovered stretch starts first, unless all is covered.
    fn first_lane(&self, todo: &Todo) -> Option<Lane>;

    /// Operands for `=` and `!=` that may stand for a stretch which starts at this cut.
    fn operands(&self, start: &Cut, lane: Lane) -> Vec<String>;

    /// Terms that bound both ends, and start at this cut.
    fn ranges(&self, start: &Cut, lane: Lane) -> Vec<String>;

    /// Comparisons that may start an alternative at this cut.
    fn lower_bounds(&self, start: &Cut, lane: Lane) -> Vec<String>;

    /// Comparisons that may end an alternative which starts in this lane.
    fn upper_bounds(&self, todo: &Todo, lane: Lane) -> Vec<String>;

    /// Whether no alternative that ends near `reach` can also take in what starts at `next`.
    fn is_clear(&self, reach: &Cut, next: &Cut) -> bool;

    /// After an alternative that finished no interval: how many more of its size it would take.
    fn steps_left(&self, before: &Todo, after: &Todo, lane: Lane) -> Option<u64>;
}

pub(super) fn terms_for<'a>(set: &'a VersionSet, target: Target<'a>) -> Box<dyn Terms + 'a> {
    match target.language.description.scheme {
        scheme if scheme.has_interleaved_lanes() => Box::new(semver::SemVerTerms { set, language: target.language }),
        scheme => Box::new(keyed::KeyedTerms { scheme, written: target.written }),
    }
}
