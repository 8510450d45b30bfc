//! The words for the schemes whose versions lie on one line.

use super::{Mark, Wording};
use crate::constraint::written::Written;
use crate::set::{Interval, VersionSet};
use crate::syntax::ast::Expr;
use crate::version::{Cut, Lane, Place, Scheme, Side};

pub(super) struct OneLine {
    pub scheme: Scheme,
    pub written: Written,
}

impl OneLine {
    /// The two ends in the constraint's own terms, and by the same version if they can be.
    fn ends(&self, interval: &Interval) -> [Option<Place>; 2] {
        let [starts, ends] = interval.places().map(|place| {
            let cut = place.map(|place| place.version.cut(place.side)).filter(|cut| *cut != Cut::START);
            cut.map(|cut| self.written.places(self.scheme, &cut, interval.lane())).unwrap_or_default()
        });
        let twin = |start: &Place| ends.iter().find(|end| end.version == start.version);
        let start = starts.iter().find(|start| twin(start).is_some()).or(starts.first());
        [start.cloned(), start.and_then(twin).or(ends.first()).cloned()]
    }
}

fn lower(Place { version, side }: &Place) -> String {
    match (side.relatives(), *side <= Side::Below) {
        (None, true) => format!("at least {version}"),
        (None, false) => format!("above {version}"),
        (Some(relatives), true) => format!("at least {version} (with {relatives})"),
        (Some(relatives), false) => format!("above {version} (and {relatives})"),
    }
}

fn upper(Place { version, side }: &Place) -> String {
    match (side.relatives(), *side <= Side::Below) {
        (None, true) => format!("below {version}"),
        (None, false) => format!("at most {version}"),
        (Some(relatives), true) => format!("below {version} (and {relatives})"),
        (Some(relatives), false) => format!("at most {version} (with {relatives})"),
    }
}

impl Wording for OneLine {
    fn lanes(&self) -> Vec<(Lane, &'static str)> {
        self.scheme.rules().lanes().iter().copied().zip(["versions", "branches"]).collect()
    }

    fn drawn_lanes(&self) -> usize {
        1
    }

    fn clause(&self, _: &Expr, set: &VersionSet) -> String {
        let missing: Vec<_> = set.complement().intervals().collect();
        match &missing[..] {
            [] => "any version".to_owned(),
            _ if set.is_empty() => "no version".to_owned(),
            [only] if set.plain().len() == 2 || only.lane() != Lane::Plain => {
                let words = self.interval(only);
                words
                    .strip_prefix("exactly ")
                    .map_or(format!("any version but those {words}"), |it| format!("any version but {it}"))
            }
            _ if set.plain().is_empty() => self.lane(set, Lane::Suffixed),
            _ => self.lane(set, Lane::Plain),
        }
    }

    fn interval(&self, interval: &Interval) -> String {
        match self.ends(interval) {
            [None, None] => "all".to_owned(),
            [Some(start), None] => lower(&start),
            [None, Some(end)] => upper(&end),
            [Some(start), Some(end)] if start.version == end.version && start.side == Side::Below => {
                match end.side.relatives() {
                    Some(relatives) => format!("exactly {} (with {relatives})", start.version),
                    None => format!("exactly {}", start.version),
                }
            }
            [Some(start), Some(end)] => format!("{} and {}", lower(&start), upper(&end)),
        }
    }

    /// Branches have no order, so the intervals between them say nothing.
    fn lane(&self, set: &VersionSet, lane: Lane) -> String {
        let list = |set: &VersionSet| super::list(set.intervals_in(lane).map(|interval| self.interval(&interval)));
        match set.lane(lane).intervals().first() {
            None => "none".to_owned(),
            Some(first) if lane != Lane::Plain && first.start == Cut::START && first.end != Cut::END => {
                format!("all but {}", list(&set.complement()).replace("exactly ", ""))
            }
            Some(_) => list(set),
        }
    }

    fn remark(&self, _: &VersionSet, _: Lane) -> String {
        String::new()
    }

    fn marks(&self, intervals: &[Interval], _: &VersionSet) -> Vec<Mark> {
        let mark = |Place { version, side }: Place, inside: bool| {
            let closed = (side <= Side::Below) == inside;
            Mark { label: version.to_string(), at: version, lane: Lane::Plain, closed, inside }
        };
        let ends = intervals.iter().flat_map(|interval| self.ends(interval).into_iter().zip([true, false]));
        ends.filter_map(|(place, inside)| Some(mark(place?, inside))).collect()
    }
}
