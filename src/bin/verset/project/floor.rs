//! The lowest release that a range admits, and how to raise it.

use verset::ast::ExprKind;
use verset::{Constraint, Strategy, Version, VersionSet};

/// The lowest release in a set. In a dense order, the next patch stands for "just above".
pub fn lowest_release(set: &VersionSet) -> Option<Version> {
    candidates(set).filter(|version| !version.is_prerelease()).min()
}

/// The same, but a pre-release will do.
pub fn lowest_version(set: &VersionSet) -> Option<Version> {
    candidates(set).min()
}

/// The members near the start of each interval that someone might publish.
fn candidates(set: &VersionSet) -> impl Iterator<Item = Version> {
    let near_starts = set.intervals().flat_map(|interval| {
        let (start, release) = (interval.start().clone(), interval.start().release());
        let next = release.next_patch().ok();
        [start, release].into_iter().chain(next)
    });
    near_starts.filter(|version| set.contains(version))
}

/// The constraint without the releases below `floor`, in its author's style if that can say it.
pub fn raised(constraint: &Constraint, floor: &Version) -> Option<String> {
    let dialect = constraint.dialect();
    let onwards = dialect.between(floor..);
    let wanted = constraint.set().intersection(&onwards);
    let parse = |text: &str| dialect.parse_with(text, constraint.options()).ok();
    let is_right = |new: &Constraint| {
        let strays = [new.set().difference(&wanted), wanted.difference(new.set())];
        new.matches(floor) && strays.iter().all(|set| lowest_release(set).is_none())
    };

    let rest = parse(without_lower_alternatives(constraint, &onwards))?;
    let bumped = || rest.update(floor, Strategy::Bump).ok().filter(is_right);
    let clause = format!(">={floor}");
    let bounded = || with_clause(rest.as_str(), &clause).iter().filter_map(|text| parse(text)).find(is_right);
    let respelled = || dialect.spell_releases(&wanted).ok().filter(is_right);
    // Beside a wildcard, as in `>=1.2.4 1.x`, a clause keeps no style worth its length.
    let is_wildcard = rest.as_str().starts_with(|c: char| c.is_ascii_digit() || c == '=');
    let new = bumped().or_else(|| match is_wildcard {
        true => bounded().into_iter().chain(respelled()).min_by_key(|new| new.as_str().len()),
        false => bounded().or_else(respelled),
    });
    new.map(|new| new.as_str().to_owned())
}

/// The text without those alternatives at its two ends that admit nothing of `wanted`.
fn without_lower_alternatives<'a>(constraint: &'a Constraint, wanted: &VersionSet) -> &'a str {
    let (text, tree) = (constraint.as_str(), constraint.ast());
    let ExprKind::Or(alternatives) = tree.kind() else { return text };
    let is_lower = |part| constraint.dialect().parse(part).is_ok_and(|part| part.set().is_disjoint(wanted));
    let mut kept = alternatives.iter().map(|it| it.span()).filter(|span| !is_lower(&text[span.clone()]));
    match (kept.next(), kept.next_back()) {
        (Some(first), Some(last)) => &text[first.start..last.end],
        (Some(only), None) => &text[only],
        (None, _) => text,
    }
}

/// Ways to add a lower bound to a text, of which the dialect may take one.
fn with_clause(text: &str, bound: &str) -> Vec<String> {
    if !text.contains(|c: char| c.is_ascii_digit()) {
        return vec![bound.to_owned()];
    }
    let is_spaced = text.trim_start_matches(['<', '>', '=', '~', '!', '^']).starts_with(' ');
    let bound = if is_spaced { bound.replace('=', "= ") } else { bound.to_owned() };
    let comma = if is_spaced || text.contains(", ") { ", " } else { "," };
    // `~> 6.1, >= 6.1.7` is the idiom, and so is `>=1.2, <2`.
    let parts = if text.starts_with(['~', '^']) { [text, &bound] } else { [&bound, text] };
    vec![parts.join(comma), parts.join(" ")]
}
