//! The number line: a row for each lane, and a column for each end of an interval. Distances are
//! not to scale, and a line that is too long for the width goes on in another band.

use super::words::{ended_level, is_single, suffixed};
use super::{MAX_INTERVALS, clip};
use crate::set::{Interval, VersionSet};
use crate::version::{Lane, Order, Version};

const MARGIN: usize = 14;

/// An interval's end on the line.
struct Mark {
    at: Version,
    lane: Lane,
    closed: bool,
    /// Whether the lane has members just after it.
    inside: bool,
}

pub(super) fn draw(set: &VersionSet, order: Order, width: usize) -> Vec<String> {
    let intervals = Lane::BOTH.into_iter().flat_map(|lane| set.intervals_in(lane).take(MAX_INTERVALS + 1));
    let mut marks: Vec<_> = intervals.flat_map(|interval| marks_of(&interval, set, order)).collect();
    marks.sort_by(|a, b| order.total(&a.at, &b.at));
    // Past the last interval that was taken from a longer lane, the picture would be wrong.
    let cut_off = Lane::BOTH.into_iter().filter_map(|lane| set.intervals_in(lane).nth(MAX_INTERVALS));
    let limit = cut_off.map(|first| first.start().clone()).min_by(|a, b| order.total(a, b));
    marks.retain(|mark| limit.as_ref().is_none_or(|limit| order.total(&mark.at, limit).is_lt()));

    let names = ["", "releases", suffixed(order)];
    let (mut bands, mut inside) = (Vec::<[String; 3]>::new(), [false; 2]);
    let stroke = |inside: bool| if inside { "━" } else { "─" };
    for column in marks.chunk_by(|a, b| a.at == b.at) {
        let label = clip(&label(&column[0].at, order), width - MARGIN - 4);
        let span = label.chars().count() + 2;
        if bands.last().is_none_or(|band| band[0].chars().count() + span >= width) {
            let leads = [" ", stroke(inside[0]), stroke(inside[1])];
            bands.push([0, 1, 2].map(|row| format!("{:MARGIN$}{}", names[row], leads[row])));
        }
        let Some([labels, rows @ ..]) = bands.last_mut() else { break };
        *labels += &format!("{label}  ");
        for (lane, (row, inside)) in Lane::BOTH.into_iter().zip(rows.iter_mut().zip(&mut inside)) {
            let mark = column.iter().rfind(|mark| mark.lane == lane);
            *row += mark.map_or(stroke(*inside), |mark| if mark.closed { "●" } else { "○" });
            *inside = mark.map_or(*inside, |mark| mark.inside);
            *row += &stroke(*inside).repeat(span - 1);
        }
    }
    let Some([_, rows @ ..]) = bands.last_mut() else { return Vec::new() };
    for (row, inside) in rows.iter_mut().zip(inside) {
        row.push(if limit.is_some() {
            '…'
        } else if inside {
            '▶'
        } else {
            '─'
        });
    }
    let bands = bands.into_iter().flat_map(|band| band.into_iter().chain([String::new()]));
    bands.chain(["● included  ○ not included".to_owned()]).collect()
}

fn label(at: &Version, order: Order) -> String {
    ended_level(at, order).map_or_else(|| at.to_string(), |level| format!("{}-{level}.*", at.release()))
}

fn marks_of(interval: &Interval, set: &VersionSet, order: Order) -> Vec<Mark> {
    let lane = interval.lane();
    if is_single(interval) {
        return vec![Mark { at: interval.start().clone(), lane, closed: true, inside: false }];
    }
    let mark = |cut: &Version, inside: bool| {
        // A cut just after a version that a person would name is drawn at that version.
        let numbers = cut.0.numbers();
        let previous = numbers.previous().map(|it| it.version(""));
        let (at, closed) = match (cut.suffix(), previous) {
            (Some("0"), _) if order == Order::Revisions => (cut.release(), false),
            (Some("0"), Some(previous)) => (previous, false),
            (Some(suffix), _) if suffix.ends_with(".0") => (numbers.version(&suffix[..suffix.len() - 2]), !inside),
            (None, Some(previous)) if inside && is_hole(&previous, set) => (previous, false),
            _ => (cut.clone(), inside),
        };
        Mark { at, lane, closed, inside }
    };
    [mark(interval.start(), true)].into_iter().chain(interval.end().map(|end| mark(end, false))).collect()
}

/// Whether the release just before a start is all that is missing there.
fn is_hole(release: &Version, set: &VersionSet) -> bool {
    let cut = release.0.floor();
    set.plain().intervals().binary_search_by(|interval| interval.end.cmp(&cut)).is_ok()
}
