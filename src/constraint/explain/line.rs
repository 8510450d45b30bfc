//! The number line: a row for each lane, and a column for each end of an interval. Distances are
//! not to scale, and a line that is too long for the width goes on in another band.

use super::wording::{Mark, Wording};
use super::{MAX_INTERVALS, clip};
use crate::set::VersionSet;
use crate::version::{Lane, Order};

const MARGIN: usize = 14;

/// A lane's row in the band that is being drawn.
struct Row {
    lane: Lane,
    name: &'static str,
    text: String,
    /// Whether the lane has members where the row ends.
    inside: bool,
}

impl Row {
    fn stroke(&self) -> &'static str {
        if self.inside { "━" } else { "─" }
    }

    fn start(&mut self) {
        self.text = format!("{:MARGIN$}{}", self.name, self.stroke());
    }

    fn draw(&mut self, column: &[Mark], width: usize) {
        let mark = column.iter().rfind(|mark| mark.lane == self.lane);
        self.text += mark.map_or(self.stroke(), |mark| if mark.closed { "●" } else { "○" });
        self.inside = mark.map_or(self.inside, |mark| mark.inside);
        self.text += &self.stroke().repeat(width - 1);
    }
}

pub(super) fn draw(set: &VersionSet, wording: &dyn Wording, order: Order, width: usize) -> Vec<String> {
    let lanes = &wording.lanes()[..wording.drawn_lanes()];
    let intervals: Vec<_> =
        lanes.iter().flat_map(|&(lane, _)| set.intervals_in(lane).take(MAX_INTERVALS + 1)).collect();
    let mut marks = wording.marks(&intervals, set);
    // Past the last interval that was taken from a longer lane, the picture would be wrong.
    let cut_off = lanes.iter().filter_map(|&(lane, _)| set.intervals_in(lane).nth(MAX_INTERVALS));
    let limit = cut_off.map(|first| first.start().clone()).min_by(|a, b| order.total(a, b));
    marks.retain(|mark| limit.as_ref().is_none_or(|limit| order.total(&mark.at, limit).is_lt()));
    if marks.is_empty() {
        return Vec::new();
    }

    let starts_inside =
        |lane| marks.iter().find(|mark| mark.lane == lane).is_some_and(|first| !first.inside && lanes.len() == 1);
    let row = |&(lane, name)| Row { lane, name, text: String::new(), inside: starts_inside(lane) };
    let mut rows: Vec<_> = lanes.iter().map(row).collect();
    let (mut lines, mut labels) = (Vec::new(), String::new());
    for column in marks.chunk_by(|a, b| a.at == b.at) {
        let label = clip(&column[0].label, width - MARGIN - 4);
        let span = label.chars().count() + 2;
        if !labels.is_empty() && labels.chars().count() + span >= width {
            finish_band(&mut lines, &mut labels, &rows);
        }
        if labels.is_empty() {
            labels = " ".repeat(MARGIN + 1);
            rows.iter_mut().for_each(Row::start);
        }
        labels += &format!("{label}  ");
        rows.iter_mut().for_each(|row| row.draw(column, span));
    }
    for row in &mut rows {
        row.text.push(match (&limit, row.inside) {
            (Some(_), _) => '…',
            (None, true) => '▶',
            (None, false) => '─',
        });
    }
    finish_band(&mut lines, &mut labels, &rows);
    lines.push("● included  ○ not included".to_owned());
    lines
}

fn finish_band(lines: &mut Vec<String>, labels: &mut String, rows: &[Row]) {
    lines.push(std::mem::take(labels));
    lines.extend(rows.iter().map(|row| row.text.clone()));
    lines.push(String::new());
}
