//! Unions and intersections of many sets, with one sort instead of a merge for each.

use std::collections::BTreeSet;
use std::iter::once_with;
use std::ops::Range;
use std::sync::Arc;

use super::{Cut, Cuts, VersionSet};
use crate::version::Key;

#[inline]
pub(crate) fn union_of(sets: impl IntoIterator<Item = VersionSet>) -> VersionSet {
    let (mut plain, mut suffixed, mut refs) = (Union::new(), Union::new(), None);
    for VersionSet { lanes: [a, b], refs: more } in sets {
        plain.add(a);
        suffixed.add(b);
        if let Some(more) = more {
            Arc::<BTreeSet<_>>::make_mut(refs.get_or_insert_default()).extend(more.iter().cloned());
        }
    }
    VersionSet { lanes: [plain.finish(), suffixed.finish()], refs }
}

/// The union of lanes so far. Those that follow on, as in `^1 || ^2 || ^3`, need no list.
struct Union {
    latest: Range<Key>,
    others: Vec<Range<Cut>>,
}

impl Union {
    #[inline]
    fn new() -> Self {
        Self { latest: Key::ZERO..Key::ZERO, others: Vec::new() }
    }

    #[inline(always)]
    fn add(&mut self, lane: Cuts) {
        match lane {
            Cuts::Packed(_, Key::ZERO) => {}
            Cuts::Packed(start, end) if start == self.latest.end => self.latest.end = end,
            Cuts::Packed(start, end) => {
                self.list_latest();
                self.latest = start..end;
            }
            Cuts::Listed(all) if self.others.is_empty() => self.others = all,
            Cuts::Listed(all) => self.others.extend(all),
        }
    }

    #[inline(always)]
    fn list_latest(&mut self) {
        if !self.latest.is_empty() {
            // Unlike `push`, this builds the interval in its place.
            self.others.extend(once_with(|| Cut::packed(self.latest.start)..Cut::packed(self.latest.end)));
        }
    }

    #[inline(always)]
    fn finish(mut self) -> Cuts {
        if self.others.is_empty() {
            return Cuts::packed(self.latest.start, self.latest.end);
        }
        self.list_latest();
        Cuts::covering(self.others)
    }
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
