//! Unions and intersections of many sets, with one sort instead of a merge for each.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Cuts, VersionSet};

#[inline]
pub(crate) fn union_of(sets: impl IntoIterator<Item = VersionSet>) -> VersionSet {
    let sets = sets.into_iter();
    let (mut plain, mut suffixed, mut refs) = (Vec::with_capacity(sets.size_hint().0), Vec::new(), None);
    for VersionSet { lanes: [a, b], refs: more } in sets {
        a.drain_into(&mut plain);
        b.drain_into(&mut suffixed);
        if let Some(more) = more {
            Arc::<BTreeSet<_>>::make_mut(refs.get_or_insert_default()).extend(more.iter().cloned());
        }
    }
    VersionSet { lanes: [Cuts::covering(plain), Cuts::covering(suffixed)], refs }
}

/// The intersection of no sets is every numbered version.
#[inline]
pub(crate) fn intersection_of(sets: impl IntoIterator<Item = VersionSet>) -> VersionSet {
    let mut sets = sets.into_iter();
    let mut common = sets.next().unwrap_or(VersionSet::full());
    // Sets with gaps would make `common` grow, so their gaps are gathered and cut out at once.
    let mut gaps = Vec::new();
    for set in sets {
        if common.lanes.iter().chain(&set.lanes).all(|lane| lane.intervals().len() <= 1) {
            common = common.intersection(&set);
        } else {
            let refs: Vec<_> = set.refs().filter(|name| common.contains_ref(name)).collect();
            common = common.with_refs(refs);
            gaps.push(set.complement());
        }
    }
    if gaps.is_empty() { common } else { common.difference(&union_of(gaps)) }
}
