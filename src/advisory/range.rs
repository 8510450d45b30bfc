//! One range of a record: its events, swept into a set.

use std::ops::Bound::{Excluded, Included, Unbounded};

use super::ecosystem::{is_ordered, read};
use super::fault::Flaw;
use crate::dialect::Dialect;
use crate::set::{VersionSet, union_of};
use crate::version::Version;

/// A change along the line of versions. The events of a range may come in any order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Event<'a> {
    /// Affected from this version on. `0` is below every version.
    Introduced(&'a str),
    /// Not affected from this version on.
    Fixed(&'a str),
    /// Not affected above this version.
    LastAffected(&'a str),
    /// The range holds only what is below its highest limit. `*` is above every version.
    Limit(&'a str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Change {
    Start,
    Fix,
    Last,
}

/// An event with its version read.
struct Mark {
    change: Change,
    /// `None` is below every version.
    at: Option<Version>,
}

/// What a range says in one order.
#[derive(Default)]
pub(super) struct Swept {
    pub set: VersionSet,
    pub fixes: Vec<Version>,
    /// Its other bounds.
    pub bounds: Vec<Version>,
    pub flaws: Vec<Flaw>,
}

/// `ecosystem` names the dialect's versions in a message.
pub(super) fn sweep(events: &[Event<'_>], dialect: Dialect, ecosystem: &'static str) -> Swept {
    let mut flaws = Vec::new();
    let mut bound = |text: &str| {
        let version = read(dialect, text).filter(is_ordered);
        if version.is_none() {
            flaws.push(Flaw::Bound { text: text.to_owned(), ecosystem });
        }
        version
    };
    let (mut written, mut limits) = (Vec::with_capacity(events.len()), Vec::new());
    for event in events {
        match *event {
            Event::Introduced("0") => written.push((Change::Start, Some(None))),
            Event::Introduced(text) => written.push((Change::Start, bound(text).map(Some))),
            Event::Fixed(text) => written.push((Change::Fix, bound(text).map(Some))),
            Event::LastAffected(text) => written.push((Change::Last, bound(text).map(Some))),
            Event::Limit("*") => limits.push(dialect.between(..)),
            Event::Limit(text) => {
                limits.push(bound(text).map(|limit| dialect.between(..limit)).unwrap_or_default());
            }
        }
    }
    if !written.iter().any(|&(change, _)| change == Change::Start) {
        flaws.push(Flaw::NoStart);
    }

    let marks = readable(written);
    let mut set = affected(&marks, dialect);
    flaws.extend(disorder(&marks, &set, dialect));
    if !limits.is_empty() {
        set = set.intersection(&union_of(limits));
    }
    let mut swept = Swept { set, flaws, ..Swept::default() };
    for Mark { change, at } in marks {
        if change == Change::Fix { swept.fixes.extend(at) } else { swept.bounds.extend(at) }
    }
    swept
}

/// All the marks, if all could be read. Otherwise only the intervals that are written whole are certain.
fn readable(written: Vec<(Change, Option<Option<Version>>)>) -> Vec<Mark> {
    if written.iter().all(|(_, at)| at.is_some()) {
        return written.into_iter().filter_map(|(change, at)| Some(Mark { change, at: at? })).collect();
    }
    let mut marks = Vec::new();
    for pair in written.windows(2) {
        if let [(Change::Start, Some(start)), (change @ (Change::Fix | Change::Last), Some(end))] = pair
            && start <= end
        {
            marks.push(Mark { change: Change::Start, at: start.clone() });
            marks.push(Mark { change: *change, at: end.clone() });
        }
    }
    marks
}

/// The schema's evaluation. Events at one version take effect in their written order.
fn affected(marks: &[Mark], dialect: Dialect) -> VersionSet {
    let mut ascending: Vec<_> = marks.iter().collect();
    ascending.sort_by(|a, b| a.at.cmp(&b.at));
    let (mut intervals, mut open) = (Vec::new(), None);
    for tied in ascending.chunk_by(|a, b| a.at == b.at) {
        let Some(version) = &tied[0].at else {
            open = Some(Unbounded);
            continue;
        };
        let (mut is_hit, mut is_hit_above) = (open.is_some(), false);
        for mark in tied {
            is_hit_above = mark.change == Change::Start;
            is_hit = if mark.change == Change::Last { is_hit } else { is_hit_above };
        }
        let steps =
            [(is_hit, Included(version), Excluded(version)), (is_hit_above, Excluded(version), Included(version))];
        for (is_hit, start, end) in steps {
            if is_hit {
                open.get_or_insert(start);
            } else {
                intervals.extend(open.take().map(|start| dialect.between((start, end))));
            }
        }
    }
    intervals.extend(open.map(|start| dialect.between((start, Unbounded))));
    if intervals.len() == 1 { intervals.remove(0) } else { union_of(intervals) }
}

/// A sign that the evaluation is not what the author meant.
fn disorder(marks: &[Mark], affected: &VersionSet, dialect: Dialect) -> Option<Flaw> {
    let text = |mark: &Mark| mark.at.as_ref().map_or("0", Version::as_str).to_owned();
    let inverted =
        |start: &Mark, end: &Mark| (end.at < start.at).then(|| Flaw::Inverted { start: text(start), end: text(end) });
    let is_start = |mark: &&Mark| mark.change == Change::Start;

    let lowest_start = marks.iter().filter(is_start).min_by_key(|mark| &mark.at)?;
    if let Some(flaw) = marks.iter().filter(|mark| !is_start(mark)).find_map(|end| inverted(lowest_start, end)) {
        return Some(flaw);
    }
    // Only where starts and ends take turns is it plain which belong together.
    let is_in_pairs = marks.iter().enumerate().all(|(index, mark)| is_start(&mark) == (index % 2 == 0));
    if !is_in_pairs || marks.is_sorted_by_key(|mark| &mark.at) {
        return None;
    }
    let is_lost = |pair: &[Mark]| !self::affected(pair, dialect).is_subset(affected);
    let inversion = marks.chunks_exact(2).find_map(|pair| inverted(&pair[0], &pair[1]));
    inversion.or_else(|| marks.chunks(2).any(is_lost).then_some(Flaw::Overlap))
}
