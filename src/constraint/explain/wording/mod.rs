//! Sets in plain words.

mod one_line;
mod two_lanes;

use super::MAX_INTERVALS;
use crate::constraint::Constraint;
use crate::set::{Interval, VersionSet};
use crate::syntax::ast::Expr;
use crate::version::{Lane, Version};

pub(super) trait Wording {
    /// The lanes, and what their versions are called.
    fn lanes(&self) -> Vec<(Lane, &'static str)>;

    /// How many of those lie along the number line.
    fn drawn_lanes(&self) -> usize;

    /// What one comparator or range admits.
    fn clause(&self, node: &Expr, set: &VersionSet) -> String;

    fn interval(&self, interval: &Interval) -> String;

    /// What else a reader should know about a lane, if anything.
    fn remark(&self, set: &VersionSet, lane: Lane) -> String;

    /// The ends of these intervals, in the order of the number line.
    fn marks(&self, intervals: &[Interval], set: &VersionSet) -> Vec<Mark>;

    fn lane(&self, set: &VersionSet, lane: Lane) -> String {
        if set.lane(lane).is_empty() {
            "none".to_owned()
        } else {
            list(set.intervals_in(lane).map(|it| self.interval(&it)))
        }
    }
}

/// An interval's end on the number line.
pub(super) struct Mark {
    pub at: Version,
    pub label: String,
    pub lane: Lane,
    pub closed: bool,
    /// Whether the lane has members just after it.
    pub inside: bool,
}

pub(super) fn wording_for(constraint: &Constraint) -> Box<dyn Wording> {
    match constraint.scheme().unwrap_or_default() {
        scheme if scheme.has_interleaved_lanes() => Box::new(two_lanes::TwoLanes { language: constraint.language() }),
        scheme => Box::new(one_line::OneLine { scheme, written: constraint.written() }),
    }
}

/// A few phrases run on; more get a line each.
pub(super) fn list(mut phrases: impl Iterator<Item = String>) -> String {
    let shown: Vec<_> = phrases.by_ref().take(MAX_INTERVALS).collect();
    let text = shown.join(if shown.len() > 2 { ",\nor " } else { ", or " });
    match phrases.count() {
        0 => text,
        more => format!("{text},\nand {more} more"),
    }
}
