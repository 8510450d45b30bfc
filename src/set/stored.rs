//! The stored text of a set in a scheme other than SemVer: `pypi:[1, 2.dev0) || [3, ∞)`.
//!
//! Such a scheme's dialect cannot write every set, so the text is made of its intervals.

use std::ops::Range;

use super::{Cuts, VersionSet};
use crate::diagnostic::{Error, Mistake};
use crate::version::{Cut, Forms, Lane, Scheme, Side};

impl VersionSet {
    /// Its intervals, with `||` between them.
    pub(crate) fn interval_text(&self) -> String {
        self.intervals().map(|interval| interval.to_string()).collect::<Vec<_>>().join(" || ")
    }

    /// Reads what [`interval_text`](Self::interval_text) wrote.
    pub(crate) fn from_interval_text(text: &str, scheme: Scheme) -> Result<Self, Error> {
        let mut lanes = [Vec::new(), Vec::new()];
        for part in text.split_terminator(" || ") {
            let (lane, interval) = interval(part, scheme)?;
            lanes[lane as usize].push(interval);
        }
        Ok(Self::new(scheme, lanes.map(Cuts::covering)))
    }
}

fn bad(cause: &'static str) -> Error {
    Error::unplaced(Mistake::BadSet(cause))
}

fn interval(text: &str, scheme: Scheme) -> Result<(Lane, Range<Cut>), Error> {
    let inner = text.strip_prefix(['[', '(']).and_then(|it| it.strip_suffix([']', ')']));
    let (start, end) =
        inner.and_then(|it| it.split_once(", ")).ok_or_else(|| bad("an interval looks like `[1, 2)`"))?;
    let start = (start != "-∞").then(|| cut(start, text.starts_with('['), scheme)).transpose()?;
    let end = (end != "∞").then(|| cut(end, text.ends_with(')'), scheme)).transpose()?;
    let lane = match [&start, &end].map(|end| end.as_ref().map(|&(lane, _)| lane)) {
        [Some(a), Some(b)] if a != b => return Err(bad("the ends of an interval do not compare")),
        // Only a scheme's last lane can lack a least version.
        [a, b] => a.or(b).or(scheme.rules().lanes().last().copied()).unwrap_or(Lane::Plain),
    };
    let interval = start.map_or(Cut::START, |(_, cut)| cut)..end.map_or(Cut::END, |(_, cut)| cut);
    if interval.is_empty() { Err(bad("an interval is empty")) } else { Ok((lane, interval)) }
}

fn cut(text: &str, is_below: bool, scheme: Scheme) -> Result<(Lane, Cut), Error> {
    let (version, relatives) = text.split_once(" and ").map_or((text, None), |(version, words)| (version, Some(words)));
    let side = Side::PLAINEST_FIRST
        .into_iter()
        .find(|&side| side.relatives() == relatives && (side <= Side::Below) == is_below);
    let version = scheme.read(version, Forms::OWN, "")?;
    Ok((version.0.lane(), version.cut(side.ok_or_else(|| bad("the words after a version do not fit its bracket"))?)))
}
