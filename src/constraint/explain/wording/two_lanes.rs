//! The words for SemVer, which has a lane for releases and one for the versions with a suffix.

use super::{Mark, Wording};
use crate::dialect::{Gate, Language};
use crate::set::{Interval, VersionSet};
use crate::syntax::ast::Expr;
use crate::version::{Lane, Order, Version};

pub(super) struct TwoLanes {
    pub language: Language,
}

impl TwoLanes {
    fn order(&self) -> Order {
        self.language.description.order
    }
}

impl Wording for TwoLanes {
    fn lanes(&self) -> Vec<(Lane, &'static str)> {
        vec![(Lane::Plain, "releases"), (Lane::Suffixed, suffixed(self.order()))]
    }

    fn drawn_lanes(&self) -> usize {
        2
    }

    /// The releases, and more if it names a suffix.
    fn clause(&self, node: &Expr, set: &VersionSet) -> String {
        let [plain, other] = Lane::BOTH.map(|lane| self.lane(set, lane));
        let missing = set.complement();
        match missing.intervals().collect::<Vec<_>>().as_slice() {
            [only] if is_single(only) => format!("any version but {}", only.start()),
            _ if set.is_empty() => "no version".to_owned(),
            _ if set.plain().is_empty() => other,
            _ if node.patterns().any(|it| it.suffix().is_some()) => {
                format!("{plain}; {}: {other}", suffixed(self.order()))
            }
            [] => "any version".to_owned(),
            _ if set.plain().is_full() => "any release".to_owned(),
            _ => plain,
        }
    }

    fn interval(&self, one: &Interval) -> String {
        interval(one, self.order())
    }

    fn remark(&self, set: &VersionSet, lane: Lane) -> String {
        let tool = self.language.grammar().tool;
        match (self.language.gate(), self.order()) {
            _ if lane == Lane::Plain => String::new(),
            (Gate::SameRelease, _) => {
                format!("In {tool}, one matches only if its alternative names a pre-release of the same X.Y.Z.")
            }
            (Gate::AnySuffix, _) => {
                format!("In {tool}, they match only in an alternative where some version has a suffix, such as -0.")
            }
            (Gate::Open, _) if set.suffixed().is_empty() => String::new(),
            (Gate::Open, Order::Revisions) => "A revision sorts just above its release.".to_owned(),
            (Gate::Open, Order::Levels) => "Here level-R is shown as level.R.".to_owned(),
            (Gate::Open, _) => "A pre-release sorts just below its release, and -0 is the lowest.".to_owned(),
        }
    }

    fn marks(&self, intervals: &[Interval], set: &VersionSet) -> Vec<Mark> {
        let mut marks: Vec<_> = intervals.iter().flat_map(|interval| marks_of(interval, set, self.order())).collect();
        marks.sort_by(|a, b| self.order().total(&a.at, &b.at));
        marks
    }
}

/// What versions with a suffix are called.
fn suffixed(order: Order) -> &'static str {
    match order {
        Order::Natural | Order::Branches => "pre-releases",
        Order::Revisions => "revisions",
        Order::Levels => "unstable",
    }
}

/// Whether it holds one version, the revisions of a three-part release aside.
fn is_single(interval: &Interval) -> bool {
    let (start, numbers) = (interval.start(), interval.start().0.numbers());
    interval.end().is_some_and(|end| match start.suffix() {
        Some(suffix) => end.0.numbers() == numbers && end.0.suffix().strip_suffix(".0") == Some(suffix),
        None => numbers.next(start.0.count()) == Some(end.0.numbers()),
    })
}

/// Whether no version of its lane lies below this one.
fn is_lowest(version: &Version) -> bool {
    version.0.is_zero() && version.suffix().is_none_or(|suffix| suffix == "0")
}

/// For the end of a stability level's interval, which no version of that dialect spells: the level.
fn ended_level(end: &Version, order: Order) -> Option<&str> {
    end.suffix()?.strip_suffix(".-").filter(|_| order == Order::Levels)
}

fn interval(interval: &Interval, order: Order) -> String {
    let (start, release) = (interval.start(), interval.start().release());
    // The cut after `rc.1` is `rc.1.0`, which nobody would say.
    let bound = |cut: &Version, [at, after]: [&str; 2]| match cut.suffix().and_then(|suffix| suffix.strip_suffix(".0"))
    {
        Some(last) if order != Order::Levels || last.contains('.') => format!("{after} {}-{last}", cut.release()),
        _ => format!("{at} {cut}"),
    };
    let lower = bound(start, ["at least", "above"]);
    // `<1.5.1` admits the pre-releases of 1.5.1, which "below 1.5.2-0" would hide.
    let upper = |end: &Version| match end.0.numbers().previous() {
        Some(last) if end.suffix() == Some("0") && last.revision.is_none() => format!("at most those of {last}"),
        _ => bound(end, ["below", "at most"]),
    };
    let ends_with_release =
        |end: &Version| end.suffix() == Some("0") && start.0.numbers().next(3) == Some(end.0.numbers());
    match interval.end() {
        _ if is_single(interval) => format!("exactly {start}"),
        Some(end) if start.next_revision().as_ref() == Ok(end) => format!("exactly {start} with no fourth number"),
        Some(end) if ended_level(end, order).is_some() => format!("{start} and later ones of that level"),
        Some(end) if ends_with_release(end) && start.suffix() == Some("0") => format!("those of {release}"),
        Some(end) if ends_with_release(end) => format!("those of {release} that are {lower}"),
        None if is_lowest(start) => "all".to_owned(),
        None => lower,
        Some(end) if is_lowest(start) => upper(end),
        Some(end) => format!("{lower} and {}", upper(end)),
    }
}

fn label(at: &Version, order: Order) -> String {
    ended_level(at, order).map_or_else(|| at.to_string(), |level| format!("{}-{level}.*", at.release()))
}

fn marks_of(interval: &Interval, set: &VersionSet, order: Order) -> Vec<Mark> {
    let lane = interval.lane();
    if is_single(interval) {
        return vec![Mark {
            label: label(interval.start(), order),
            at: interval.start().clone(),
            lane,
            closed: true,
            inside: false,
        }];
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
        Mark { label: label(&at, order), at, lane, closed, inside }
    };
    [mark(interval.start(), true)].into_iter().chain(interval.end().map(|end| mark(end, false))).collect()
}

/// Whether the release just before a start is all that is missing there.
fn is_hole(release: &Version, set: &VersionSet) -> bool {
    let cut = release.0.floor();
    set.plain().intervals().binary_search_by(|interval| interval.end.cmp(&cut)).is_ok()
}
