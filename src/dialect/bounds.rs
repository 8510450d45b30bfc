//! Sets from Rust's own ranges.

use std::ops::{Bound, RangeBounds};

use super::{Description, Dialect};
use crate::set::{Cuts, VersionSet};
use crate::version::{Cut, Forms, Lane, Order, Side, Version};

/// Making sets.
impl Dialect {
    /// The versions within `bounds`, by the dialect's order alone: `..2.0.0` holds `2.0.0-rc.1`, whatever
    /// the dialect's own `<2.0.0` does. [`spell`](Self::spell) writes a set as a constraint.
    ///
    /// A bound of another scheme is read again in this one. If it is no version here, or a branch, the
    /// set is empty.
    ///
    /// ```
    /// use verset::{Dialect, Version};
    ///
    /// let (introduced, fixed) = (Version::parse("1.2.0")?, Version::parse("1.4.2")?);
    /// let affected = Dialect::Npm.between(&introduced..&fixed);
    /// assert!(affected.contains(&"1.4.2-rc.1".parse()?) && !affected.contains(&fixed));
    ///
    /// // To Bitnami, a suffix is a revision above its release.
    /// assert!(!Dialect::Bitnami.between(..=fixed).contains(&"1.4.2-1".parse()?));
    /// # Ok::<(), verset::Error>(())
    /// ```
    pub fn between(self, bounds: impl RangeBounds<Version>) -> VersionSet {
        let first = [bounds.start_bound(), bounds.end_bound()].into_iter().find_map(version_of);
        let description = first.map_or(self, |version| self.reader_of(version)).description();
        let cut = |bound: Bound<&Version>, lane, included: Side, excluded: Side, unbounded: Cut| {
            let Some(version) = version_of(bound) else { return Some(unbounded) };
            let side = if matches!(bound, Bound::Included(_)) { included } else { excluded };
            cut_in(lane, version.in_scheme(description.scheme)?.as_ref(), side, description)
        };
        let mut set = VersionSet::new(description.scheme, [Cuts::EMPTY; 2]);
        // Composer's second lane holds its branches, which have no order.
        let lanes = if description.scheme.has_interleaved_lanes() { &Lane::BOTH[..] } else { &[Lane::Plain] };
        for &lane in lanes {
            let start = cut(bounds.start_bound(), lane, Side::Below, Side::Above, Cut::START);
            if let (Some(start), Some(end)) = (start, cut(bounds.end_bound(), lane, Side::Above, Side::Below, Cut::END))
            {
                *set.lane_mut(lane) = Cuts::between(start, end);
            }
        }
        set
    }
}

fn version_of(bound: Bound<&Version>) -> Option<&Version> {
    match bound {
        Bound::Included(version) | Bound::Excluded(version) => Some(version),
        Bound::Unbounded => None,
    }
}

/// Where one side of `version` falls in `lane`, if it has a place there.
fn cut_in(lane: Lane, version: &Version, side: Side, description: &Description) -> Option<Cut> {
    if !version.scheme().has_interleaved_lanes() {
        return (version.0.lane() == lane).then(|| version.cut(side));
    }
    // In a dialect without a fourth number, three take their revisions with them, as in its constraints.
    let depth = if description.versions.has(Forms::FOUR_PARTS) || version.revision().is_some() { 4 } else { 3 };
    let suffixes_are_lower = description.order != Order::Revisions;
    let is_past_numbers = match (version.0.lane(), lane) {
        (Lane::Suffixed, Lane::Suffixed) => return Some(version.cut(side)),
        (Lane::Plain, Lane::Plain) => side == Side::Above,
        (Lane::Plain, Lane::Suffixed) => suffixes_are_lower,
        (Lane::Suffixed, Lane::Plain) => !suffixes_are_lower,
    };
    Some(if is_past_numbers { version.0.past(depth) } else { version.0.floor() })
}
