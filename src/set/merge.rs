//! Unions and intersections of many sets of one scheme, with one sort instead of a merge for each.

use std::collections::BTreeSet;

use super::{Cuts, VersionSet};
use crate::version::Scheme;

pub(crate) fn union_of(sets: impl IntoIterator<Item = VersionSet>) -> VersionSet {
    let (mut scheme, mut intervals, mut refs) = (None, [Vec::new(), Vec::new()], BTreeSet::new());
    for set in sets {
        scheme = scheme.or(set.scheme);
        refs.extend(set.refs().map(Box::from));
        for (lane, intervals) in set.lanes.into_iter().zip(&mut intervals) {
            lane.move_into(intervals);
        }
    }
    VersionSet { lanes: intervals.map(Cuts::covering), refs: (!refs.is_empty()).then(|| refs.into()), scheme }
}

/// The intersection of no sets is every version of the scheme.
#[inline]
pub(crate) fn intersection_of(scheme: Scheme, sets: impl IntoIterator<Item = VersionSet>) -> VersionSet {
    let mut sets = sets.into_iter();
    let mut common = sets.next().unwrap_or_else(|| VersionSet::all(scheme));
    // Sets with gaps would make `common` grow, so their gaps are gathered and cut out at once.
    let mut gaps = Vec::new();
    for set in sets {
        if common.lanes.iter().chain(&set.lanes).all(|lane| lane.len() <= 1) {
            common = common.intersection(&set);
        } else {
            let refs: Vec<_> = set.refs().filter(|name| common.contains_ref(name)).collect();
            common = common.with_refs(refs);
            gaps.push(set.complement());
        }
    }
    if gaps.is_empty() { common } else { common.difference(&union_of(gaps)) }
}
