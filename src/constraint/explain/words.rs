//! Sets in plain words.

use super::MAX_INTERVALS;
use crate::set::{Interval, VersionSet};
use crate::syntax::ast::Expr;
use crate::version::{Lane, Order, Version};

/// What versions with a suffix are called.
pub(super) fn suffixed(order: Order) -> &'static str {
    match order {
        Order::Natural => "pre-releases",
        Order::Revisions => "revisions",
        Order::Levels => "unstable",
    }
}

/// What one comparator or hyphen range admits: the releases, and more if it names a suffix.
pub(super) fn clause(node: &Expr, set: &VersionSet, order: Order) -> String {
    let [plain, other] = Lane::BOTH.map(|it| lane(set, it, order));
    let missing = set.complement();
    match missing.intervals().collect::<Vec<_>>().as_slice() {
        [only] if is_single(only) => format!("any version but {}", only.start()),
        _ if set.is_empty() => "no version".to_owned(),
        _ if set.plain().is_empty() => other,
        _ if node.patterns().iter().any(|it| it.suffix().is_some()) => format!("{plain}; {}: {other}", suffixed(order)),
        [] => "any version".to_owned(),
        _ if set.plain().is_full() => "any release".to_owned(),
        _ => plain,
    }
}

pub(super) fn lane(set: &VersionSet, lane: Lane, order: Order) -> String {
    if set.lane(lane).is_empty() {
        "none".to_owned()
    } else {
        list(set.intervals_in(lane).map(|it| interval(&it, order)))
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

/// Whether it holds one version, the revisions of a three-part release aside.
pub(super) fn is_single(interval: &Interval) -> bool {
    let (start, numbers) = (interval.start(), interval.start().0.numbers());
    interval.end().is_some_and(|end| match start.suffix() {
        Some(suffix) => end.0.numbers() == numbers && end.0.suffix().strip_suffix(".0") == Some(suffix),
        None => numbers.next(start.0.count()) == Some(end.0.numbers()),
    })
}

/// Whether no version of its lane lies below this one.
pub(super) fn is_lowest(version: &Version) -> bool {
    version.0.is_zero() && version.suffix().is_none_or(|suffix| suffix == "0")
}

/// For the end of a stability level's interval, which no version of that dialect spells: the level.
pub(super) fn ended_level(end: &Version, order: Order) -> Option<&str> {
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
